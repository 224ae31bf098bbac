package dev.orbitsrs.engine.exact;

import dev.orbitsrs.engine.Budget;
import java.math.BigInteger;

/**
 * Counts the words of a set from the last layer to the first. A layer's counts lie side by side in
 * one array of 32-bit digits, which spares a {@code BigInteger} for every edge.
 */
final class PathCount {
  private static final int POLL_MASK = 0x3FFF;

  private int[] counts = {};
  private int stride = 1;

  /** How many of the {@code stride} digits the largest count of the layer uses. */
  private int digits = 1;

  private PathCount() {}

  static BigInteger of(WordSet set, Budget budget) {
    if (set.isEmpty()) return BigInteger.ZERO;
    PathCount count = new PathCount();
    try (Budget.Lease lease = budget.lease()) {
      for (int layer = set.maxLength(); layer >= 0; layer--) {
        lease.resize(4L * count.counts.length + 4L * set.width(layer) * (count.digits + 1));
        count.stepBack(set, layer, budget);
      }
    }
    byte[] magnitude = new byte[4 * count.digits];
    for (int i = 0; i < magnitude.length; i++) {
      magnitude[magnitude.length - 1 - i] = (byte) (count.counts[i / 4] >>> (8 * (i % 4)));
    }
    return new BigInteger(1, magnitude);
  }

  private void stepBack(WordSet set, int layer, Budget budget) {
    int first = set.firstNode(layer);
    int width = set.width(layer);
    int[] sums = new int[Math.multiplyExact(width, digits + 1)];
    boolean overflows = false;
    for (int i = 0; i < width; i++) {
      if ((i & POLL_MASK) == 0) budget.poll();
      overflows |= sum(set, first + i, first + width, sums, i * (digits + 1));
    }
    counts = sums;
    stride = digits + 1;
    if (overflows) digits++;
  }

  /** Adds up a node's targets, and returns whether the sum needs the spare digit. */
  private boolean sum(WordSet set, int node, int nextLayer, int[] sums, int at) {
    int start = set.firstEdge(node);
    int end = set.firstEdge(node + 1);
    long carry = start == end || set.accepts(node) ? 1 : 0;
    for (int digit = 0; digit < digits; digit++) {
      for (int edge = start; edge < end; edge++) {
        carry += counts[(set.target(edge) - nextLayer) * stride + digit] & 0xFFFFFFFFL;
      }
      sums[at + digit] = (int) carry;
      carry >>>= 32;
    }
    sums[at + digits] = (int) carry;
    return carry != 0;
  }
}
