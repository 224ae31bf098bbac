package dev.orbitsrs.server.lsp;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.orbitsrs.server.ide.EventLoop;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The server as lsp4j sees it: start, settings, commands and exit. */
final class Lifecycle implements LanguageServer {
  private final EventLoop loop;
  private final Requests requests;
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private volatile @Nullable OrbitClient client;

  // These two belong to the event loop.
  private @Nullable Session session;
  private boolean shutDown;

  Lifecycle(EventLoop loop) {
    this.loop = loop;
    this.requests = new Requests(loop, this::session);
  }

  void connect(OrbitClient newClient) {
    client = newClient;
  }

  int awaitExit() {
    return status.join();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    // A process that cannot be seen runs on another machine, or outside the server's container.
    Optional.ofNullable(params.getProcessId())
        .flatMap(ProcessHandle::of)
        .ifPresent(
            editor -> {
              var unused = editor.onExit().thenRun(this::exit);
            });
    return CompletableFuture.supplyAsync(() -> start(params), loop);
  }

  private InitializeResult start(InitializeParams params) {
    if (session != null) {
      throw Requests.error(ResponseErrorCode.InvalidRequest, "The server is initialized already.");
    }
    JsonObject options = SettingsReader.section(params.getInitializationOptions());
    boolean notifications = new JsonPrimitive(true).equals(options.get("notifications"));
    Features features = new Features(params.getCapabilities(), notifications);
    session = new Session(requireNonNull(client), features, loop);
    session.configure(options);
    String version = Lifecycle.class.getPackage().getImplementationVersion();
    return new InitializeResult(capabilities(), new ServerInfo("Orbit", version));
  }

  private static ServerCapabilities capabilities() {
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    offered.setHoverProvider(true);
    offered.setInlayHintProvider(true);
    offered.setCodeLensProvider(new CodeLensOptions(false));
    offered.setCompletionProvider(new CompletionOptions(false, List.of()));
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setRenameProvider(new RenameOptions(true));
    offered.setDocumentSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(SemanticTokensHandler.legend(), true));
    offered.setDocumentFormattingProvider(true);
    offered.setCodeActionProvider(true);
    offered.setExecuteCommandProvider(new ExecuteCommandOptions(CommandHandler.COMMANDS));
    return offered;
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    return requests.now(
        running -> {
          running.close();
          shutDown = true;
          return null;
        });
  }

  @Override
  public void exit() {
    loop.execute(
        () -> {
          try {
            if (session != null) session.close();
          } finally {
            status.complete(shutDown ? 0 : 1);
          }
        });
    // The loop may be stuck in a write that a dead editor will never read.
    var unused = status.completeOnTimeout(1, 2, TimeUnit.SECONDS);
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    requests.tell(running -> running.publisher.cancelProgress(params.getToken().get().toString()));
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // The server keeps no trace, and lsp4j's default throws.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return new DocumentRoutes(requests);
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceRoutes();
  }

  private Session session() {
    if (session == null) {
      throw Requests.error(ResponseErrorCode.ServerNotInitialized, "Send initialize first.");
    }
    if (shutDown) {
      throw Requests.error(ResponseErrorCode.InvalidRequest, "The server has shut down.");
    }
    return session;
  }

  private final class WorkspaceRoutes implements WorkspaceService {
    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
      return requests.later(running -> new CommandHandler(running, params).execute());
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
      if (!SettingsReader.concernsOrbit(params.getSettings())) return;
      requests.tell(running -> running.configure(SettingsReader.section(params.getSettings())));
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
      // The server reads no files.
    }
  }
}
