package dev.orbitsrs.engine.query;

import dev.orbitsrs.engine.Word;
import java.math.BigInteger;
import java.util.Optional;

/**
 * How two sets lie to each other.
 *
 * @param common the number of words in both
 * @param onlyLeft the least word that only the left set holds, in the left alphabet
 * @param onlyRight the least word that only the right set holds, in the right alphabet
 */
public record Comparison(BigInteger common, Optional<Word> onlyLeft, Optional<Word> onlyRight) {
  /** What the left set is to the right one. */
  public enum Relation {
    /** Both hold the same words. */
    EQUAL,
    /** The right set holds all of the left, and more. */
    SUBSET,
    /** The left set holds all of the right, and more. */
    SUPERSET,
    /** Neither is empty and they share no word. */
    DISJOINT,
    /** They share words and each has its own. */
    OVERLAPPING
  }

  /** Returns the one relation that holds. */
  public Relation relation() {
    if (onlyLeft.isEmpty()) return onlyRight.isEmpty() ? Relation.EQUAL : Relation.SUBSET;
    if (onlyRight.isEmpty()) return Relation.SUPERSET;
    return common.signum() == 0 ? Relation.DISJOINT : Relation.OVERLAPPING;
  }
}
