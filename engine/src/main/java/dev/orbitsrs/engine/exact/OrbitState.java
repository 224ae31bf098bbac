package dev.orbitsrs.engine.exact;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The class of a word, or as much of it as a budget allowed. Every word in it is truly in the
 * class, so its size is always a lower bound, and is the class's size if it is complete.
 */
public final class OrbitState {
  private final WordSet words;
  private final BigInteger size;
  private final @Nullable BudgetExceededException interruption;

  OrbitState(WordSet words, BigInteger size, @Nullable BudgetExceededException interruption) {
    this.words = words;
    this.size = size;
    this.interruption = interruption;
  }

  /** Builds one class of a system that keeps length; see {@link Saturation#orbit}. */
  public static OrbitState of(RewritingSystem system, Word word, Budget budget) {
    return new Saturation(system).orbit(word, budget);
  }

  /** Returns the words that were reached, among them the start word. */
  public WordSet words() {
    return words;
  }

  /** Returns how many words were reached. */
  public BigInteger size() {
    return size;
  }

  /** Returns whether the whole class was reached. */
  public boolean isComplete() {
    return interruption == null;
  }

  /** Returns what ended the build early, if anything did. */
  public Optional<BudgetExceededException> interruption() {
    return Optional.ofNullable(interruption);
  }

  /**
   * Returns the whole class.
   *
   * @throws BudgetExceededException if the build ended early
   */
  public WordSet wholeClass() {
    if (interruption != null) throw interruption;
    return words;
  }
}
