package dev.orbitsrs.server.cli;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import dev.orbitsrs.engine.Progress;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.server.analysis.Diagnostic;
import dev.orbitsrs.server.analysis.Inquiry;
import dev.orbitsrs.server.analysis.NamedSystem;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.ProgressMeter;
import dev.orbitsrs.server.questions.Evaluation;
import dev.orbitsrs.server.questions.Evaluators;
import dev.orbitsrs.server.questions.InvalidQuestionException;
import java.time.Duration;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The work on one question, which a worker thread runs once, or twice if memory was short. */
final class Attempt {
  /** How long past its deadline work may take to notice it, before it is left behind. */
  private static final long GRACE_NANOS = 850_000_000;

  final Inquiry inquiry;

  /** Whether other work drew on the memory meanwhile. */
  boolean crowded;

  @Nullable Outcome outcome;

  private final @Nullable Duration timeout;
  private final ProgressMeter meter = new ProgressMeter();
  private long started;
  private long spent;

  Attempt(Inquiry inquiry, @Nullable Duration timeout) {
    this.inquiry = inquiry;
    this.timeout = timeout;
  }

  /** Starts the clock, and returns a budget with what is left of the question's time. */
  Budget start(Budget shared, BiConsumer<Inquiry, Progress> watcher) {
    started = System.nanoTime() - spent;
    Budget budget =
        shared.withProgress(
            news -> {
              meter.accept(news);
              watcher.accept(inquiry, news);
            });
    if (timeout == null) return budget;
    return budget.withTimeout(timeout.minusMillis(Math.min(spent / 1_000_000, timeout.toMillis())));
  }

  boolean sharesASystemWith(Attempt other) {
    for (NamedSystem own : inquiry.systems()) {
      for (NamedSystem theirs : other.inquiry.systems()) {
        if (own.name().equals(theirs.name())) return true;
      }
    }
    return false;
  }

  long nanos() {
    return System.nanoTime() - started;
  }

  /** Returns a text such as "12 s, annealing, 40%, about 18 s left". */
  String progress() {
    String spentSoFar = ProgressMeter.duration(Math.round(nanos() / 1e9));
    return spentSoFar + meter.reading().map(reading -> ", " + reading.text()).orElse("");
  }

  Outcome run(Evaluation evaluation) {
    try {
      return answered(Evaluators.answer(inquiry.question(), evaluation));
    } catch (InvalidQuestionException invalid) {
      return new Outcome(inquiry, null, inquiry.refusal(invalid.reason()), 0);
    } catch (RuntimeException | Error fault) {
      Problem problem = Problem.error(inquiry.range(), "internal", Outcome.describe(fault), "");
      return new Outcome(inquiry, null, Diagnostic.of(problem), 0);
    }
  }

  private Outcome answered(Answer answer) {
    return new Outcome(inquiry, answer, null, nanos() / 1_000_000);
  }

  /** Stops the clock, and returns whether the question deserves a second run on its own. */
  boolean finish(Outcome result) {
    spent = nanos();
    Answer first = outcome == null ? null : outcome.answer();
    Answer answer = result.answer();
    outcome = first == null || answer == null ? result : answered(first.orBetter(answer));
    return first == null && crowded && answer != null && answer.limit() == Limit.MEMORY;
  }

  boolean isOverdue() {
    return timeout != null && Duration.ofNanos(nanos() - GRACE_NANOS).compareTo(timeout) > 0;
  }

  Outcome timedOut() {
    return answered(
        Answer.unknown("none", "the time limit ran out; allow more time (--timeout)")
            .limitedBy(Limit.TIME));
  }
}
