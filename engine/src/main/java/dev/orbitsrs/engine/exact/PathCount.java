package dev.orbitsrs.engine.exact;

import dev.orbitsrs.engine.Budget;
import java.math.BigInteger;

/**
 * Counts the words of a set from the last layer to the first. A layer's counts lie side by side in
 * one array of 62-bit digits, which spares a {@code BigInteger} for every edge.
 */
final class PathCount {
  private static final int BITS = 62;
  private static final long DIGIT = (1L << BITS) - 1;
  private static final int POLL_MASK = 0xFFF;

  private long[] counts = {};
  private long[] sums = {};
  private int stride = 1;

  /** How many of the {@code stride} digits the largest count of the layer uses. */
  private int digits = 1;

  private PathCount() {}

  static BigInteger of(WordSet set, Budget budget) {
    if (set.isEmpty()) return BigInteger.ZERO;
    PathCount count = new PathCount();
    try (Budget.Lease lease = budget.lease()) {
      for (int layer = set.maxLength(); layer >= 0; layer--) {
        count.makeRoom(set.width(layer), lease);
        count.stepBack(set, layer, budget);
      }
    }
    return count.number(0, count.digits);
  }

  private void makeRoom(int width, Budget.Lease lease) {
    long needed = width * (digits + 1L);
    if (needed <= sums.length) return;
    long length = needed + needed / 4;
    lease.resize(length > Meter.MAX_ARRAY ? Long.MAX_VALUE : 8 * (length + counts.length));
    sums = new long[(int) length];
  }

  private void stepBack(WordSet set, int layer, Budget budget) {
    int first = set.firstNode(layer);
    int width = set.width(layer);
    long spare = 0;
    for (int i = 0; i < width; i++) {
      if ((i & POLL_MASK) == 0) budget.poll();
      spare |= sum(set, first + i, first + width, i * (digits + 1));
    }
    long[] old = counts;
    counts = sums;
    sums = old;
    stride = digits + 1;
    if (spare != 0) digits++;
  }

  /** Adds up a node's targets, and returns the sum's one spare digit. */
  private long sum(WordSet set, int node, int nextLayer, int at) {
    int start = set.firstEdge(node);
    int end = set.firstEdge(node + 1);
    for (int digit = 0; digit <= digits; digit++) sums[at + digit] = 0;
    if (set.accepts(node)) sums[at] = 1;
    for (int edge = start; edge < end; edge++) {
      int from = (set.target(edge) - nextLayer) * stride;
      long carry = 0;
      for (int digit = 0; digit < digits; digit++) {
        carry += sums[at + digit] + counts[from + digit];
        sums[at + digit] = carry & DIGIT;
        carry >>>= BITS;
      }
      sums[at + digits] += carry;
    }
    return sums[at + digits];
  }

  private BigInteger number(int from, int to) {
    if (to - from == 1) return BigInteger.valueOf(counts[from]);
    int middle = (from + to) / 2;
    return number(middle, to).shiftLeft(BITS * (middle - from)).or(number(from, middle));
  }
}
