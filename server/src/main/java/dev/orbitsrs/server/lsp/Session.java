package dev.orbitsrs.server.lsp;

import com.google.gson.JsonObject;
import dev.orbitsrs.server.ide.EventLoop;
import dev.orbitsrs.server.ide.OpenDocument;
import dev.orbitsrs.server.ide.Refusal;
import dev.orbitsrs.server.ide.Workspace;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;

/** What {@code initialize} sets up. Only the event loop uses it. */
final class Session {
  final Features features;
  final Workspace workspace;
  final Publisher publisher;
  private final OrbitClient client;

  Session(OrbitClient client, Features features, EventLoop loop) {
    this.client = client;
    this.features = features;
    this.publisher = new Publisher(client, features, loop, this::cacheBytes);
    this.workspace = new Workspace(loop, publisher);
  }

  /** Applies settings. A bad one gets a warning and its default. */
  void configure(JsonObject json) {
    workspace.configure(
        new SettingsReader(
                json, text -> client.showMessage(new MessageParams(MessageType.Warning, text)))
            .read());
  }

  OpenDocument document(String uri) {
    return workspace.find(uri).orElseThrow(() -> new Refusal("No open document is named " + uri));
  }

  /** Ends all work. */
  void close() {
    for (OpenDocument document : workspace.documents()) document.stop();
  }

  private long cacheBytes() {
    return workspace.cacheBytes();
  }
}
