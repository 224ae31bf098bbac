package dev.orbitsrs.server.lsp;

import dev.orbitsrs.server.answer.ProgressMeter;
import dev.orbitsrs.server.answer.ProgressMeter.Reading;
import dev.orbitsrs.server.ide.EventLoop;
import dev.orbitsrs.server.ide.Excerpt;
import dev.orbitsrs.server.ide.OpenDocument;
import dev.orbitsrs.server.ide.Run;
import dev.orbitsrs.server.ide.Standing;
import dev.orbitsrs.server.ide.Topic;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Reports the progress of long runs. It samples them while any is under way, and else sleeps. */
final class ProgressPublisher {
  private static final Duration INTERVAL = Duration.ofMillis(200);

  /** A progress bar for less than this would only flicker. */
  private static final Duration LONG = Duration.ofMillis(400);

  private final OrbitClient client;
  private final Features features;
  private final EventLoop loop;
  private final EventLoop.Timer tick;
  private final Set<OpenDocument> busy = new HashSet<>();
  private final Map<Run, Bar> bars = new HashMap<>();
  private long tokens;

  ProgressPublisher(OrbitClient client, Features features, EventLoop loop) {
    this.client = client;
    this.features = features;
    this.loop = loop;
    this.tick = loop.timer(this::sample);
  }

  void watch(OpenDocument document) {
    busy.add(document);
    tick.start(INTERVAL);
  }

  /** Stops the run whose progress has this token. */
  void cancel(String token) {
    for (Bar bar : bars.values()) {
      if (bar.token.equals(token)) bar.run.stop();
    }
  }

  private void sample() {
    Set<Run> seen = new HashSet<>();
    busy.removeIf(document -> document.underWay().isEmpty());
    for (OpenDocument document : busy) {
      for (Run run : document.underWay()) {
        seen.add(run);
        run.meter().ifPresent(meter -> report(document, run, meter));
      }
    }
    bars.values().stream().filter(bar -> !seen.contains(bar.run)).forEach(Bar::end);
    bars.keySet().retainAll(seen);
    if (!busy.isEmpty()) tick.start(INTERVAL);
  }

  private void report(OpenDocument document, Run run, ProgressMeter meter) {
    Bar bar = bars.computeIfAbsent(run, Bar::new);
    if (features.showsProgress() && meter.elapsed().compareTo(LONG) >= 0) bar.show(document);
    Reading reading = meter.reading().orElse(null);
    if (reading == null || reading.equals(bar.reading)) return;
    bar.reading = reading;
    bar.update();
    if (!features.notifications()) return;
    for (Topic topic : topicsOf(document, run)) {
      client.progress(progress(document, document.line(topic), reading));
    }
  }

  private static List<Topic> topicsOf(OpenDocument document, Run run) {
    return document.standings().stream()
        .filter(standing -> run.equals(standing.run()))
        .map(Standing::topic)
        .toList();
  }

  private static OrbitClient.Progress progress(OpenDocument document, int line, Reading reading) {
    double fraction = reading.progress().fraction();
    // JSON has no NaN.
    Map<String, Double> measures = new HashMap<>(reading.progress().measures());
    measures.values().removeIf(value -> !Double.isFinite(value));
    return new OrbitClient.Progress(
        document.uri(),
        line,
        reading.progress().stage(),
        Double.isFinite(fraction) ? fraction : null,
        reading.secondsLeft().isPresent() ? reading.secondsLeft().getAsLong() : null,
        measures);
  }

  /** The work-done progress of one run. Nothing may be sent before the client has its token. */
  private final class Bar {
    final Run run;
    final String token = "orbit-" + ++tokens;
    @Nullable Reading reading;
    private boolean requested;
    private boolean begun;
    private boolean ended;

    Bar(Run run) {
      this.run = run;
    }

    void show(OpenDocument document) {
      if (requested) return;
      requested = true;
      String title =
          topicsOf(document, run).stream()
              .map(topic -> Excerpt.of(document.analysis().document(), topic.range()))
              .findFirst()
              .orElse("Orbit");
      var unused =
          client
              .createProgress(new WorkDoneProgressCreateParams(Either.forLeft(token)))
              .thenRunAsync(() -> begin(title), loop);
    }

    void update() {
      if (!begun || reading == null) return;
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setCancellable(true);
      report.setMessage(reading.text());
      if (Double.isFinite(reading.progress().fraction())) report.setPercentage(reading.percent());
      send(report);
    }

    void end() {
      ended = true;
      if (begun) send(new WorkDoneProgressEnd());
    }

    private void begin(String title) {
      WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
      begin.setTitle(title);
      begin.setCancellable(true);
      begin.setPercentage(0);
      send(begin);
      begun = true;
      if (ended) end();
      else update();
    }

    private void send(WorkDoneProgressNotification notification) {
      client.notifyProgress(
          new ProgressParams(Either.forLeft(token), Either.forLeft(notification)));
    }
  }
}
