package dev.orbitsrs.server.lsp;

import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.server.ide.EventLoop;
import dev.orbitsrs.server.ide.OpenDocument;
import dev.orbitsrs.server.ide.Workspace;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** Tells the client what is new: diagnostics, states, the cache's size, and when to ask again. */
final class Publisher implements Workspace.Listener {
  /** A thousand cheap answers should not redraw the editor a thousand times. */
  private static final Duration BATCH = Duration.ofMillis(80);

  /** A file of another kind can have an error on every line, and they are sent at every key. */
  private static final int MOST_PROBLEMS = 1000;

  private record Sent(int version, List<Problem> problems, List<OrbitClient.Mark> marks) {}

  private final OrbitClient client;
  private final Features features;
  private final ProgressPublisher progress;
  private final LongSupplier cacheBytes;
  private final EventLoop.Timer batch;
  private final Set<OpenDocument> changed = new LinkedHashSet<>();
  private final Map<OpenDocument, Sent> sent = new HashMap<>();
  private long sentBytes;

  Publisher(OrbitClient client, Features features, EventLoop loop, LongSupplier cacheBytes) {
    this.client = client;
    this.features = features;
    this.cacheBytes = cacheBytes;
    this.progress = new ProgressPublisher(client, features, loop);
    this.batch = loop.timer(this::flush);
  }

  @Override
  public void edited(OpenDocument document) {
    publish(document);
  }

  @Override
  public void ran(OpenDocument document) {
    changed.add(document);
    batch.start(BATCH);
    progress.watch(document);
  }

  @Override
  public void closed(OpenDocument document) {
    sent.remove(document);
    client.publishDiagnostics(new PublishDiagnosticsParams(document.uri(), List.of()));
    batch.start(BATCH);
  }

  void cancelProgress(String token) {
    progress.cancel(token);
  }

  static Diagnostic diagnostic(Problem problem, Positions positions) {
    boolean error = problem.severity() == Problem.Severity.ERROR;
    return new Diagnostic(
        positions.range(problem.range()),
        problem.hint().isEmpty() ? problem.message() : problem.message() + "\n" + problem.hint(),
        error ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        "orbit",
        problem.code());
  }

  private void flush() {
    List<OpenDocument> documents = changed.stream().filter(each -> !each.isClosed()).toList();
    changed.clear();
    documents.forEach(this::publish);
    if (!documents.isEmpty()) {
      if (features.refreshesLenses()) {
        var unused = client.refreshCodeLenses();
      }
      if (features.refreshesHints()) {
        var unused = client.refreshInlayHints();
      }
    }
    long bytes = cacheBytes.getAsLong();
    if (features.notifications() && bytes != sentBytes) client.cache(new OrbitClient.Cache(bytes));
    sentBytes = bytes;
  }

  private void publish(OpenDocument document) {
    List<Problem> problems =
        document.diagnostics().stream().limit(MOST_PROBLEMS).map(each -> each.problem()).toList();
    Sent now = new Sent(document.version(), problems, marks(document));
    Sent last = sent.put(document, now);
    if (last == null || last.version != now.version || !last.problems.equals(problems)) {
      Positions positions = Positions.of(document);
      List<Diagnostic> diagnostics = problems.stream().map(p -> diagnostic(p, positions)).toList();
      client.publishDiagnostics(
          new PublishDiagnosticsParams(document.uri(), diagnostics, now.version));
    }
    if (features.notifications() && !now.equals(last)) {
      client.status(new OrbitClient.Status(document.uri(), now.version, now.marks));
    }
  }

  private List<OrbitClient.Mark> marks(OpenDocument document) {
    if (!features.notifications()) return List.of();
    return document.standings().stream()
        .filter(standing -> !standing.topic().isWord())
        .map(
            standing ->
                new OrbitClient.Mark(
                    document.line(standing.topic()),
                    standing.state().name().toLowerCase(Locale.ROOT)))
        .toList();
  }
}
