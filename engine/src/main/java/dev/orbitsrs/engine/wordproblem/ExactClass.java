package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The road by saturation. It cannot be resumed, so with a second thread it runs there without a
 * break, and otherwise starts afresh in each slice. One word's class may be narrow where the
 * other's is wide, so the second word gets a turn too.
 */
final class ExactClass implements Road {
  private static final Duration FIRST_TURN = Duration.ofSeconds(4);

  private record Built(boolean ofFirst, OrbitState state) {}

  private final Question question;
  private final KnownClasses known;
  private final AtomicBoolean news;
  private @Nullable FutureTask<Built> task;
  private @Nullable Thread thread;
  private @Nullable Budget threadBudget;
  // For the first and the second word: whether its class is too big for the memory.
  private final boolean[] tooWide = new boolean[2];
  private int turns;

  /** It sets {@code news} when its thread has finished. */
  ExactClass(Question question, KnownClasses known, AtomicBoolean news) {
    this.question = question;
    this.known = known;
    this.news = news;
  }

  @Override
  public void advance(Effort effort) {
    if (question.isDecided()) return;
    question.note(Method.SATURATION, Attempt.Ending.INTERRUPTED, 0, 0);
    Built built = effort.budget().threads() > 1 ? fromThread(effort) : build(effort.timed());
    OrbitState state = built.state;
    if (state.isComplete()) {
      known.add(built.ofFirst ? question.first : question.second, state);
      question.lookUp(Method.SATURATION, state.words(), built.ofFirst, effort.budget());
    } else if (joins(built)) {
      question.prove(Method.SATURATION);
    } else {
      throw tooWide[0] && tooWide[1] ? state.interruption().get() : new Effort.Pause();
    }
  }

  private boolean joins(Built built) {
    return built.state.words().contains(built.ofFirst ? question.second : question.first);
  }

  /** Takes one turn; every third is the second word's. */
  private Built build(Budget budget) {
    boolean ofFirst = tooWide[1] || (!tooWide[0] && turns % 3 != 1);
    turns++;
    Word word = ofFirst ? question.first : question.second;
    OrbitState state = OrbitState.of(question.moves.system(), word, budget);
    if (!state.isComplete() && state.interruption().get().limit() == Limit.MEMORY) {
      tooWide[ofFirst ? 0 : 1] = true;
    }
    return new Built(ofFirst, state);
  }

  private Built buildUntilDone(Budget budget) {
    while (true) {
      boolean hasRival = turns < 2 && !tooWide[0];
      Built built = build(hasRival ? budget.withTimeout(FIRST_TURN) : budget);
      if (built.state.isComplete() || joins(built) || (tooWide[0] && tooWide[1])) return built;
      budget.poll();
    }
  }

  private Built fromThread(Effort effort) {
    if (task == null) {
      Budget own = effort.budget().child();
      threadBudget = own;
      task =
          new FutureTask<>(() -> buildUntilDone(own)) {
            @Override
            protected void done() {
              news.set(true);
            }
          };
      thread = new Thread(task, "orbit-saturation");
      thread.setDaemon(true);
      thread.start();
    }
    try {
      if (!task.isDone()) throw new Effort.Pause();
      return task.get();
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException("a finished task does not wait", interrupted);
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof RuntimeException exception) throw exception;
      if (failed.getCause() instanceof Error error) throw error;
      throw new IllegalStateException(failed);
    }
  }

  @Override
  public void awaitNews() {
    if (thread != null) join(thread);
  }

  /** Stops the thread and waits for it, so that its memory is free for the next question. */
  @Override
  public void close() {
    if (thread == null || threadBudget == null) return;
    threadBudget.cancel();
    join(thread);
  }

  private static void join(Thread thread) {
    // The thread polls the budget, which is the one way to stop work.
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) Thread.currentThread().interrupt();
  }
}
