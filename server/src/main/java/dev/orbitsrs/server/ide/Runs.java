package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.meaning.Question;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The runs of one document, by meaning. Text only ever shows the run of what it means now, so no
 * answer for old text can appear.
 *
 * <p>A run that the text no longer asks for is an orphan. Half-typed lines make orphans all the
 * time, and the next keystroke takes them back, so recent ones keep their answers.
 */
final class Runs {
  /** How long a clicked run survives as an orphan of a text with errors. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  private static final int SPARE_ORPHANS = 32;

  /** In the order in which they were last wanted. */
  private final Map<Question, Run> byMeaning = new LinkedHashMap<>();

  private final Run.Host host;
  private final Scheduler scheduler;
  private final EventLoop.Timer grace;
  private Set<Question> wanted = Set.of();

  Runs(Run.Host host, Scheduler scheduler, EventLoop loop) {
    this.host = host;
    this.scheduler = scheduler;
    this.grace = loop.timer(() -> discard(run -> isOrphan(run) && run.isPending()));
  }

  @Nullable Run find(Question question) {
    return byMeaning.get(question);
  }

  /** Returns the run of a question; a new one is queued. */
  Run ensure(Question question) {
    Run run = byMeaning.get(question);
    if (run == null) {
      run = new Run(question, host, scheduler);
      byMeaning.put(question, run);
      run.queue();
    }
    return run;
  }

  /**
   * Follows an edit.
   *
   * @param questions what the new text asks
   * @param unresolved how many more lines would ask something, were it not for errors
   */
  void retain(Set<Question> questions, int unresolved) {
    wanted = questions;
    for (Question question : questions) {
      Run run = byMeaning.remove(question);
      if (run != null) byMeaning.put(question, run);
    }
    boolean halfTyped = unresolved > 0;
    discard(run -> isOrphan(run) && run.isPending() && !(halfTyped && run.wasClicked()));
    if (halfTyped) grace.restart(GRACE);
    else grace.cancel();

    List<Run> orphans = all().stream().filter(run -> isOrphan(run) && !run.isPending()).toList();
    int excess = Math.max(0, orphans.size() - unresolved - SPARE_ORPHANS);
    orphans.subList(0, excess).forEach(run -> byMeaning.remove(run.question()));
  }

  /** Ranks each run by its distance from what is visible; the nearest of its lines counts. */
  void rank(List<Topic> topics, Range visible) {
    Map<Run, Integer> ranks = new HashMap<>();
    for (Topic topic : topics) {
      Run run = byMeaning.get(topic.question());
      Range range = topic.range();
      int distance = Math.max(visible.start() - range.end(), range.start() - visible.end());
      if (run != null) ranks.merge(run, Math.max(0, distance), Math::min);
    }
    ranks.forEach(Run::rank);
  }

  /** Drops the answers that the text does not show. */
  void dropOrphans() {
    discard(run -> isOrphan(run) && !run.isPending());
  }

  /** Drops what ran by itself under other limits and fell short, so that it is tried again. */
  void dropIncomplete() {
    discard(run -> !run.wasClicked() && !run.wasStopped() && !run.isComplete());
  }

  List<Run> all() {
    return new ArrayList<>(byMeaning.values());
  }

  void close() {
    grace.cancel();
    discard(run -> true);
  }

  private boolean isOrphan(Run run) {
    return !wanted.contains(run.question());
  }

  private void discard(Predicate<Run> unwanted) {
    for (Run run : all()) {
      if (unwanted.test(run)) {
        byMeaning.remove(run.question());
        run.discard();
      }
    }
  }
}
