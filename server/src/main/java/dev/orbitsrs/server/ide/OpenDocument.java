package dev.orbitsrs.server.ide;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.LineMap;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.analysis.Diagnostic;
import dev.orbitsrs.server.cache.DocumentCache;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.questions.Evaluation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A text in the editor, with its analysis, runs and cache.
 *
 * <p>An edit only marks the analysis as old. Every reader goes through {@link #snapshot}, which
 * renews it first: nothing old can be read, and a burst of edits is analysed once.
 */
public final class OpenDocument {
  private static final Duration MOMENT = Duration.ofSeconds(2);

  private record Snapshot(Analysis analysis, List<Topic> topics) {}

  private final Workspace workspace;
  private final String uri;
  private final Runs runs;
  private final EventLoop.Timer analyse;

  /** Questions that stand nowhere in the text and are being answered. */
  private final List<Document> asked = new ArrayList<>();

  private final Pictures pictures;
  private DocumentCache cache;
  private String text;
  private int version;
  private @Nullable Snapshot snapshot;
  private Range visible = new Range(0, 0);
  private boolean closed;

  OpenDocument(Workspace workspace, String uri, int version, String text) {
    this.workspace = workspace;
    this.uri = uri;
    this.version = version;
    this.text = text;
    cache = workspace.pool().open();
    runs = new Runs(new Host(), workspace.scheduler, workspace.loop);
    pictures = new Pictures(workspace.scheduler, this::shortEvaluation);
    analyse = workspace.loop.timer(this::snapshot);
    analyse.start(Duration.ZERO);
  }

  /** Replaces the text. */
  public void edit(int newVersion, String newText) {
    version = newVersion;
    text = newText;
    snapshot = null;
    workspace.scheduler.keystroke();
    analyse.start(Duration.ZERO);
  }

  /** Returns the analysis of the present text. */
  public Analysis analysis() {
    return snapshot().analysis;
  }

  /** Returns where each question and named word stands now, in source order. */
  public List<Standing> standings() {
    return snapshot().topics.stream().map(this::standing).toList();
  }

  /** Returns the same for the topics on the lines of a range. */
  public List<Standing> standingsOn(Range range) {
    LineMap lines = analysis().document().lines();
    return snapshot().topics.stream()
        .filter(topic -> shareALine(lines, topic.range(), range))
        .map(this::standing)
        .toList();
  }

  static boolean shareALine(LineMap lines, Range one, Range other) {
    return lines.line(one.start()) <= lines.line(other.end())
        && lines.line(other.start()) <= lines.line(one.end());
  }

  /** Returns where a topic of the present text stands now. */
  public Standing standing(Topic topic) {
    Question question = topic.question();
    return new Standing(topic, question == null ? null : runs.find(question));
  }

  /** Returns the problems of the text, and those that its answers have brought to light. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> diagnostics = new ArrayList<>(analysis().diagnostics());
    for (Standing standing : standings()) standing.problem().ifPresent(diagnostics::add);
    return diagnostics;
  }

  /** Lets the topics in and near this range go first. */
  public void look(Range range) {
    visible = range;
    runs.rank(snapshot().topics, visible);
  }

  /** Answers a topic ahead of all others, within the short limit, unless it has been tried. */
  Run glance(Question question) {
    Run run = runs.ensure(question);
    run.rank(-1);
    return run;
  }

  /** Answers a topic within the long limit. */
  public Run click(Topic topic) {
    Question question = topic.question();
    if (question == null) {
      throw new Refusal("This cannot be answered until the error in it or its system is fixed.");
    }
    Run run = runs.ensure(question);
    run.click();
    return run;
  }

  /** Answers a question that is not in the text, until an edit changes what it means. */
  public Run ask(Document question) {
    List<Topic> topics = topicsOf(question);
    if (topics.size() != 1) throw Selections.unreadable(analysis().ask(question));
    asked.add(question);
    Run run = click(topics.get(0));
    var unused = run.end().thenRunAsync(() -> asked.remove(question), workspace.loop);
    return run;
  }

  /** Returns what a question that is not in the text means now; nothing, if it has an error. */
  public List<Topic> topicsOf(Document question) {
    return analysis().ask(question).inquiries().stream().map(Topic::of).toList();
  }

  /** Returns, once a run has ended, the first of some topics that still shows it. */
  public CompletableFuture<Optional<Standing>> whenEnded(Run run, Supplier<List<Topic>> topics) {
    Supplier<Optional<Standing>> showing =
        () ->
            topics.get().stream().map(this::standing).filter(s -> run.equals(s.run())).findFirst();
    return run.end()
        .thenApplyAsync(end -> closed ? Optional.empty() : showing.get(), workspace.loop);
  }

  /** Waits a moment for those of some topics that run by themselves; see {@link #await}. */
  public CompletableFuture<@Nullable Void> awaitCheap(List<Standing> standings) {
    List<Run> cheap = new ArrayList<>();
    for (Standing standing : standings) {
      Run run = standing.run();
      if (run != null && !run.wasClicked()) cheap.add(run);
    }
    return await(cheap, MOMENT);
  }

  /** Returns a future that completes on the event loop when some runs end or patience does. */
  CompletableFuture<@Nullable Void> await(List<Run> awaited, Duration patience) {
    if (awaited.stream().noneMatch(Run::isPending)) return completedFuture(null);
    return CompletableFuture.allOf(awaited.stream().map(Run::end).toArray(CompletableFuture[]::new))
        .completeOnTimeout(null, patience.toNanos(), TimeUnit.NANOSECONDS)
        .thenRunAsync(() -> {}, workspace.loop);
  }

  /** Returns the runs that are being worked on. */
  public List<Run> underWay() {
    return runs.all().stream().filter(run -> run.meter().isPresent()).toList();
  }

  /** Stops everything, also what still waits for its turn. */
  public void stop() {
    snapshot();
    runs.all().forEach(Run::stop);
    pictures.cancel();
  }

  /** Frees the prepared states, and the answers that the text does not show. */
  public void clearCache() {
    cache.clear();
    runs.dropOrphans();
    workspace.listener.ran(this);
  }

  /** Returns the name that the client gave it, unchanged. */
  public String uri() {
    return uri;
  }

  /** Returns the present text. */
  public String text() {
    return text;
  }

  /** Returns the client's number for the present text. */
  public int version() {
    return version;
  }

  /** Returns whether the editor has closed it. */
  public boolean isClosed() {
    return closed;
  }

  /** Returns the line, in the present text, on which a topic starts. */
  public int line(Topic topic) {
    return analysis().document().lines().line(topic.range().start());
  }

  /** Returns the panel's views of this document. */
  public Pictures pictures() {
    return pictures;
  }

  DocumentCache cache() {
    return cache;
  }

  void reconfigure() {
    if (!cache.pool().equals(workspace.pool())) {
      cache.close();
      cache = workspace.pool().open();
    }
    runs.dropIncomplete();
    snapshot = null;
    analyse.start(Duration.ZERO);
  }

  void close() {
    closed = true;
    analyse.cancel();
    runs.close();
    pictures.cancel();
    cache.close();
  }

  private Snapshot snapshot() {
    if (snapshot != null) return snapshot;
    Analysis analysis = Analysis.of(Parser.parse(text));
    Snapshot fresh = new Snapshot(analysis, Topics.of(analysis));
    snapshot = fresh;
    if (!closed) {
      follow(fresh);
      workspace.listener.edited(this);
    }
    return fresh;
  }

  /** Cancels what the text no longer asks, and queues what it newly does. */
  private void follow(Snapshot fresh) {
    Set<Question> wanted = new HashSet<>();
    int unresolved = 0;
    for (Topic topic : fresh.topics) {
      if (topic.question() != null) wanted.add(topic.question());
      else if (fresh.analysis.hasErrors()) unresolved++;
    }
    for (Document question : asked) {
      topicsOf(question).forEach(topic -> wanted.add(topic.question()));
    }
    runs.retain(wanted, unresolved);
    if (workspace.settings().auto().isZero()) return;
    for (Topic topic : fresh.topics) {
      if (topic.question() != null && topic.runsByItself()) runs.ensure(topic.question());
    }
    runs.rank(fresh.topics, visible);
  }

  private Evaluation shortEvaluation() {
    return new Evaluation(workspace.budget().withTimeout(workspace.settings().shortLimit()), cache);
  }

  private final class Host implements Run.Host {
    @Override
    public Evaluation evaluation(Question question, boolean clicked) {
      if (!clicked) return shortEvaluation();
      Duration timeout = workspace.settings().timeout();
      boolean endless = timeout.isZero() || question instanceof Question.Annealed;
      Budget budget = workspace.budget();
      return new Evaluation(endless ? budget : budget.withTimeout(timeout), cache);
    }

    @Override
    public boolean hasClassOf(Question question) {
      return StartClass.isCached(question, cache);
    }

    @Override
    public void completed() {
      runs.all().forEach(Run::retryIfClassArrived);
    }

    @Override
    public void changed() {
      workspace.listener.ran(OpenDocument.this);
    }
  }
}
