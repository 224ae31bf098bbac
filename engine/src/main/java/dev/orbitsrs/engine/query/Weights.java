package dev.orbitsrs.engine.query;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.internal.memory.LeasedArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * For each node a weight W = mantissa · 2^exponent: the number of words below it, rounded up.
 *
 * <p>Rounding does not cost exactness. A walk takes an edge with probability exactly W(target) /
 * W(source), and starts afresh with the sliver that is left over. So each attempt draws each word
 * with probability 1 / W(root), and a node needs 12 bytes however long its true count is.
 */
final class Weights {
  /** The most bits that leave room to add two mantissas. */
  static final int FULL_PRECISION = 61;

  private static final int POLL_MASK = 0x3FFF;

  /** Stands where an edge would, for ending the word. */
  private static final int STOP = -1;

  private static final int START_AFRESH = -2;

  private final WordSet set;
  private final long[] mantissas;
  private final int[] exponents;

  /** Mantissas stay below 2^{@code bits}, which must be more than a node has edges, plus one. */
  Weights(WordSet set, int bits, Budget budget, Budget.Lease lease) {
    this.set = set;
    mantissas = new long[LeasedArrays.length(set.nodes(), 0, Long.BYTES + Integer.BYTES, lease)];
    exponents = new int[set.nodes()];
    for (int node = set.nodes() - 1; node >= 0; node--) {
      if ((node & POLL_MASK) == 0) budget.poll();
      weigh(node, 1L << bits);
    }
  }

  private void weigh(int node, long limit) {
    int from = set.firstEdge(node);
    int to = set.firstEdge(node + 1);
    int exponent = 0;
    for (int edge = from; edge < to; edge++) {
      exponent = Math.max(exponent, exponents[set.target(edge)]);
    }
    for (; ; exponent++) {
      long sum = set.accepts(node) ? 1 : 0;
      for (int edge = from; edge < to && sum < limit; edge++) {
        sum += units(set.target(edge), exponent);
      }
      if (sum < limit) {
        mantissas[node] = sum;
        exponents[node] = exponent;
        return;
      }
    }
  }

  /** Returns a node's weight in units of 2^exponent, rounded up. */
  private long units(int node, int exponent) {
    return ((mantissas[node] - 1) >> Math.min(exponent - exponents[node], 63)) + 1;
  }

  /** Returns a uniformly drawn word. The set must not be empty. */
  Word draw(SplittableRandom random) {
    Word word = attempt(random);
    while (word == null) word = attempt(random);
    return word;
  }

  private @Nullable Word attempt(SplittableRandom random) {
    int[] letters = new int[set.maxLength()];
    int node = 0;
    for (int length = 0; ; length++) {
      int edge = choose(node, random);
      if (edge == START_AFRESH) return null;
      if (edge == STOP) return Word.of(Arrays.copyOf(letters, length));
      letters[length] = set.letter(edge);
      node = set.target(edge);
    }
  }

  /** Draws one of the node's units, and then a point within it if that is partly left over. */
  private int choose(int node, SplittableRandom random) {
    int exponent = exponents[node];
    long unit = below(mantissas[node], random);
    for (int edge = set.firstEdge(node); edge < set.firstEdge(node + 1); edge++) {
      int target = set.target(edge);
      unit -= units(target, exponent);
      if (unit < -1) return edge;
      if (unit == -1) {
        boolean hit = fallsInLastUnit(mantissas[target], exponent - exponents[target], random);
        return hit ? edge : START_AFRESH;
      }
    }
    return fallsInLastUnit(1, exponent, random) ? STOP : START_AFRESH;
  }

  /** Draws how much of its last unit, of 2^shift, a mantissa fills. */
  private static boolean fallsInLastUnit(long mantissa, int shift, SplittableRandom random) {
    int low = Math.min(shift, 62);
    for (int high = shift - low; high > 0; high--) {
      if (random.nextLong() < 0) return false;
    }
    long mask = (1L << low) - 1;
    return (random.nextLong() & mask) <= ((mantissa - 1) & mask);
  }

  /** Uses only {@code nextLong()}, so that a seed means the same under every version of Java. */
  private static long below(long bound, SplittableRandom random) {
    long mask = Long.MAX_VALUE >> (Long.numberOfLeadingZeros(bound) - 1);
    long drawn = random.nextLong() & mask;
    while (drawn >= bound) drawn = random.nextLong() & mask;
    return drawn;
  }

  /** Returns, for each position and letter, the share of the words that have it there. */
  double[][] profile(int letters, Budget budget, Budget.Lease lease) {
    lease.add((long) set.maxLength() * (Double.BYTES * (letters + 3L)));
    double[][] profile = new double[set.maxLength()][letters];
    // through(n): the share of the words whose path meets n.
    double[] through = new double[LeasedArrays.length(set.nodes(), 0, Double.BYTES, lease)];
    through[0] = 1;
    for (int layer = 0; layer < profile.length; layer++) {
      budget.poll();
      for (int node = set.firstNode(layer); node < set.firstNode(layer + 1); node++) {
        spread(node, through, profile[layer]);
      }
    }
    return profile;
  }

  private void spread(int node, double[] through, double[] shares) {
    for (int edge = set.firstEdge(node); edge < set.firstEdge(node + 1); edge++) {
      int target = set.target(edge);
      double ratio = (double) mantissas[target] / mantissas[node];
      int shift = exponents[target] - exponents[node];
      double share = through[node] * (shift == 0 ? ratio : Math.scalb(ratio, shift));
      through[target] += share;
      shares[set.letter(edge)] += share;
    }
  }
}
