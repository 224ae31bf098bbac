package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.server.cache.DocumentCache;

/** What the work on one question may use. */
public record Evaluation(Budget budget, DocumentCache cache) {
  /**
   * Returns the class of a word in a system that keeps length, or what the budget allowed of it.
   */
  public OrbitState orbit(RewritingSystem system, Word word) {
    return cache.orbit(system, word, budget);
  }

  /** Returns the same cache under another budget, such as a child of this one. */
  public Evaluation within(Budget other) {
    return new Evaluation(other, cache);
  }
}
