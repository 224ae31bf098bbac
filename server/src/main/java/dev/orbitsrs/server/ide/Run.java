package dev.orbitsrs.server.ide;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.ProgressMeter;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.questions.Evaluation;
import dev.orbitsrs.server.questions.Evaluators;
import dev.orbitsrs.server.questions.InvalidQuestionException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The work on one question, and its result. It belongs to the question's meaning and not to a line,
 * so it outlives every edit that keeps the meaning.
 */
public final class Run {
  /** What a run needs of its document. */
  interface Host {
    /** Returns a fresh budget, with the document's cache. */
    Evaluation evaluation(Question question, boolean clicked);

    /** Returns whether the class that a question is about is in the cache. */
    boolean hasClassOf(Question question);

    /** Hears that a run has a complete answer, and so may have left a class in the cache. */
    void completed();

    /** Hears that a run has started or ended. */
    void changed();
  }

  /** The result of one attempt: an answer, or why no budget could give one. */
  private record Result(@Nullable Answer answer, @Nullable String refusal) {}

  private final Question question;
  private final Host host;
  private final Scheduler scheduler;
  private final Scheduler.Job job = new Background();
  private CompletableFuture<@Nullable Void> end = CompletableFuture.completedFuture(null);
  private @Nullable Attempt attempt;
  private Result result = new Result(null, null);
  private Duration took = Duration.ZERO;
  private boolean clicked;
  private boolean stopped;
  private boolean lackedClass;
  private int rank;

  Run(Question question, Host host, Scheduler scheduler) {
    this.question = question;
    this.host = host;
    this.scheduler = scheduler;
  }

  /** Queues the question, to run within the short limit. */
  void queue() {
    end = new CompletableFuture<>();
    scheduler.add(job);
  }

  /** Runs the question now within the long limit, unless more time could not improve its answer. */
  void click() {
    if (clicked && isPending() && !stopped) return;
    clicked = true;
    if (!isComplete()) {
      stopped = false;
      abandonAttempt();
      if (!isPending()) end = new CompletableFuture<>();
      begin();
    }
    host.changed();
  }

  /** Queues it again if it fell short while building a class that another run has since built. */
  void retryIfClassArrived() {
    if (lackedClass && !clicked && !stopped && !isPending() && host.hasClassOf(question)) queue();
  }

  /** Ends the run with what it has reached. */
  public void stop() {
    if (!isPending()) return;
    stopped = true;
    if (attempt == null) finish();
    else attempt.budget.cancel();
    host.changed();
  }

  /** Ends the run at once, without a result: nobody wants it any more. */
  void discard() {
    if (!isPending()) return;
    abandonAttempt();
    finish();
  }

  void rank(int newRank) {
    rank = newRank;
  }

  /** Returns a future that completes, on the event loop, when the run is no longer pending. */
  public CompletableFuture<@Nullable Void> end() {
    return end.copy();
  }

  /** Returns whether it runs or waits for its turn. */
  public boolean isPending() {
    return !end.isDone();
  }

  /** Returns how far the work has come, if it is under way. */
  public Optional<ProgressMeter> meter() {
    return Optional.ofNullable(attempt).map(running -> running.meter);
  }

  /** Returns whether it has a result that no limit cut short. */
  boolean isComplete() {
    return result.refusal != null || (result.answer != null && result.answer.limit() == null);
  }

  boolean wasClicked() {
    return clicked;
  }

  boolean wasStopped() {
    return stopped;
  }

  Question question() {
    return question;
  }

  /** Returns the best answer so far. */
  @Nullable Answer answer() {
    return result.answer;
  }

  @Nullable String refusal() {
    return result.refusal;
  }

  Duration took() {
    return took;
  }

  private void begin() {
    Evaluation evaluation = host.evaluation(question, clicked);
    Attempt started = new Attempt(evaluation.budget());
    attempt = started;
    scheduler.offload(
        () -> evaluate(evaluation.within(started.budget)), reached -> accept(started, reached));
  }

  private Result evaluate(Evaluation evaluation) {
    try {
      return new Result(Evaluators.answer(question, evaluation), null);
    } catch (InvalidQuestionException invalid) {
      return new Result(null, invalid.reason());
    } catch (RuntimeException | AssertionError | LinkageError fault) {
      EventLoop.log(fault);
      return new Result(null, "Orbit failed on this question; the server's log has the details");
    }
  }

  private void accept(Attempt ended, Result reached) {
    if (!ended.equals(attempt)) return;
    attempt = null;
    took = ended.meter.elapsed();
    Answer earlier = result.answer;
    result = reached;
    if (earlier != null && reached.answer != null) {
      result = new Result(earlier.orBetter(reached.answer), null);
    }
    lackedClass = !isComplete() && !host.hasClassOf(question);
    finish();
    if (isComplete()) host.completed();
  }

  private void abandonAttempt() {
    scheduler.remove(job);
    if (attempt != null) attempt.budget.cancel();
    attempt = null;
  }

  private void finish() {
    scheduler.remove(job);
    end.complete(null);
    host.changed();
  }

  private static final class Attempt {
    final ProgressMeter meter = new ProgressMeter();
    final Budget budget;

    Attempt(Budget parent) {
      budget = parent.withProgress(meter::accept);
    }
  }

  private final class Background implements Scheduler.Job {
    @Override
    public int rank() {
      return rank;
    }

    @Override
    public void start() {
      begin();
      host.changed();
    }

    @Override
    public boolean interrupt() {
      // A stopped run is about to end, and must not start again.
      if (stopped) return false;
      if (attempt != null) attempt.budget.cancel();
      attempt = null;
      return true;
    }
  }
}
