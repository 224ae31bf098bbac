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
  private static final int SAMPLES = 8000;

  /** With so many samples in common, their share is known to about 3%. */
  private static final int FEWEST_HITS = 1000;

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
    boolean confirmed =
        left.logCount() <= right.logCount()
            ? isConfirmed(logCommon, left, right, budget)
            : isConfirmed(logCommon, right, left, budget);
    if (confirmed) return new Overlap(fidelity, common);
    throw new UnresolvedException(
        "the overlap is too small to be told from the errors of the two states");
  }

  /** Judges an estimate by the exact classes if both are at hand, and else by samples. */
  private static boolean isConfirmed(
      double logCommon, AnnealedSet small, AnnealedSet large, Budget budget) {
    boolean none = AnnealedSet.exp(logCommon).signum() == 0;
    Language first = small.judge().exact();
    Language second = large.judge().exact();
    if (first != null && second != null) {
      BigInteger known = first.countCommon(second, budget);
      if (known.signum() == 0) return none;
      return Outcome.movement(Judge.log(known), logCommon) <= Outcome.ERROR_LIMIT;
    }
    int hits = hits(small, large, budget);
    if (hits == 0) return none && small.showsSingleWords();
    double logSampled = Math.log((double) hits / SAMPLES) + small.logCount();
    return hits >= FEWEST_HITS && Outcome.movement(logSampled, logCommon) <= Outcome.ERROR_LIMIT;
  }

  /** Returns how many samples of the smaller set are in the larger. */
  private static int hits(AnnealedSet small, AnnealedSet large, Budget budget) {
    int[] letters = small.lettersIn(large);
    Membership inLarge = large.judge().membership(budget);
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
}
