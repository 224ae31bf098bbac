package dev.orbitsrs.engine.lengths;

import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.query.Language;
import java.math.BigInteger;
import java.util.Optional;

/**
 * What a {@link BoundedSearch} found.
 *
 * @param reached words that the start word reaches; those that pass the filter are the words found
 * @param size how many of them pass
 * @param bound the greatest length that was searched to its end; 0 if none was
 * @param method how they were found: "saturation", "grammar", "enumeration" or "pumping"
 * @param pump the proof, exactly if the set is {@link Extent#INFINITE}
 * @param interruption what ran out, if anything did
 */
public record Reach(
    Language reached,
    BigInteger size,
    Extent extent,
    int bound,
    String method,
    Optional<Pump> pump,
    Optional<BudgetExceededException> interruption) {

  /** How much of the set the words found are. */
  public enum Extent {
    /** All of it. */
    WHOLE,
    /** Its first words, by length and alphabet, and at least as many as were asked for. */
    FIRST_WORDS,
    /** A part of a set that is proved infinite. */
    INFINITE,
    /** Perhaps not all. */
    PART
  }
}
