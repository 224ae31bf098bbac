package dev.orbitsrs.engine.anneal;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.query.Language;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The estimated overlap of two sets C and D.
 *
 * @param fidelity |C∩D|² / (|C|·|D|)
 * @param common |C∩D|
 */
public record Overlap(double fidelity, BigInteger common) {
  /** Samples of the smaller set; a tenth of it in common is then known to 5%. */
  private static final int SAMPLES = 4000;

  /** The fewest samples in common that can confirm an overlap. */
  private static final int FEWEST_HITS = 100;

  static Overlap of(AnnealedSet left, AnnealedSet right, Budget budget) {
    if (left.length() != right.length()) return new Overlap(0, BigInteger.ZERO);
    // Common is made from both counts, so each must be sound.
    BigInteger leftCount = left.count();
    BigInteger rightCount = right.count();
    double fidelity = left.fidelity(right, budget);
    double logCommon = (Math.log(fidelity) + left.logCount() + right.logCount()) / 2;
    BigInteger common = AnnealedSet.exp(logCommon).min(leftCount).min(rightCount);
    if (left.isClassBeside(right)) {
      return new Overlap(fidelity, fidelity > 0.5 ? common : BigInteger.ZERO);
    }
    boolean leftSmaller = left.logCount() <= right.logCount();
    AnnealedSet small = leftSmaller ? left : right;
    AnnealedSet large = leftSmaller ? right : left;
    int hits = hits(small, large, budget);
    if (hits == 0 && common.signum() == 0 && areDisjoint(small, large, budget)) {
      return new Overlap(fidelity, common);
    }
    if (hits >= FEWEST_HITS) {
      double share = (double) hits / SAMPLES;
      double noise = Math.sqrt((1 - share) / hits);
      double error = Outcome.movement(Math.log(share) + small.logCount(), logCommon);
      if (error <= Outcome.ERROR_AIM + 3 * noise) return new Overlap(fidelity, common);
    }
    throw new UnresolvedException(
        "the overlap is too small to be told from the errors of the two states");
  }

  /** Returns how many samples of the smaller set are in the larger. */
  private static int hits(AnnealedSet small, AnnealedSet large, Budget budget) {
    int[] letters = small.lettersIn(large);
    Judge.Membership inLarge = large.judge().membership(budget);
    int hits = 0;
    for (Word word : small.sample(SAMPLES, 0, budget)) {
      int[] spelled = Arrays.stream(word.toArray()).map(letter -> letters[letter]).toArray();
      if (Arrays.stream(spelled).anyMatch(letter -> letter < 0)) continue;
      if (large.passesFilter(Word.of(spelled)) && inLarge.test(Word.of(spelled))) hits++;
    }
    if (inLarge.undecided() > 0) {
      throw new UnresolvedException(
          "the sampled words could not all be placed in or out of a class");
    }
    return hits;
  }

  /** Returns whether samples that all miss the larger set can be believed. */
  private static boolean areDisjoint(AnnealedSet small, AnnealedSet large, Budget budget) {
    Language first = small.judge().exact();
    Language second = large.judge().exact();
    if (first == null || second == null) return small.showsSingleWords();
    return first.countCommon(second, budget).signum() == 0;
  }
}
