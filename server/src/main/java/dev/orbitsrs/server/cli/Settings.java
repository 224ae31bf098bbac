package dev.orbitsrs.server.cli;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.server.meaning.Question;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What the questions of one run may use.
 *
 * @param timeout for each question, if one was given
 * @param memory the bytes of the heap
 */
record Settings(@Nullable Duration timeout, long memory, int threads) {
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);

  /** Returns the budget that all work shares. A quarter of the heap is left for all else. */
  Budget budget() {
    return Budget.unlimited().withMemory(memory / 4 * 3).withThreads(threads);
  }

  /** Returns the time for a question, if it is limited. */
  @Nullable Duration timeFor(Question question) {
    return timeout == null && question instanceof Question.Annealed ? null : time();
  }

  /** Returns the time for any work but annealing. */
  Duration time() {
    return timeout == null ? DEFAULT_TIMEOUT : timeout;
  }
}
