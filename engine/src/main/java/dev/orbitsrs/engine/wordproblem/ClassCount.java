package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.Word;
import java.math.BigInteger;
import java.util.Optional;
import java.util.SortedMap;

/**
 * How many classes hold a word of some set.
 *
 * @param classes their number; only a lower bound, perhaps 0, unless the count is exact
 * @param exact whether the count was finished
 * @param method what counted them
 * @param sizes the sizes of the whole classes, if rules keep length and they were cheap to find
 * @param interruption what ended the count early, unless every method gave up by itself
 */
public record ClassCount(
    BigInteger classes,
    boolean exact,
    Method method,
    Optional<Sizes> sizes,
    Optional<BudgetExceededException> interruption) {

  /**
   * The sizes of some classes.
   *
   * @param histogram for each size, how many classes have it
   * @param leastOfLargest the least word that lies in a class of the greatest size
   */
  public record Sizes(SortedMap<BigInteger, Long> histogram, Word leastOfLargest) {}
}
