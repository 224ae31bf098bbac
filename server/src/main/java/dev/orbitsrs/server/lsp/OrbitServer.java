package dev.orbitsrs.server.lsp;

import dev.orbitsrs.server.ide.EventLoop;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.launch.LSPLauncher;

/** Serves one editor. */
public final class OrbitServer {
  /** It warns of each cancellation that comes after its answer, which is routine while typing. */
  private static final Logger ENDPOINT_LOG = Logger.getLogger(RemoteEndpoint.class.getName());

  private OrbitServer() {}

  /**
   * Speaks the protocol on two streams until the editor says {@code exit}, closes the input or
   * dies. The caller must keep all other output away from {@code out}.
   *
   * @return the exit status: 0 after a {@code shutdown} request, and else 1
   */
  public static int serve(InputStream in, OutputStream out) {
    ENDPOINT_LOG.setLevel(Level.SEVERE);
    ExecutorService messages = Executors.newSingleThreadExecutor(OrbitServer::messageThread);
    try (EventLoop loop = new EventLoop()) {
      Lifecycle server = new Lifecycle(loop);
      Launcher<OrbitClient> launcher =
          new LSPLauncher.Builder<OrbitClient>()
              .setLocalService(server)
              .setRemoteInterface(OrbitClient.class)
              .setInput(in)
              .setOutput(out)
              .setExecutorService(messages)
              .setExceptionHandler(Requests::reply)
              .create();
      server.connect(launcher.getRemoteProxy());
      var unused = launcher.startListening();
      // The one thread comes to this when the listener has read the end of the input.
      messages.execute(server::exit);
      return server.awaitExit();
    } finally {
      messages.shutdown();
    }
  }

  private static Thread messageThread(Runnable task) {
    return EventLoop.daemon(task, "orbit-messages");
  }
}
