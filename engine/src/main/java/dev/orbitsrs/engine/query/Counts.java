package dev.orbitsrs.engine.query;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.internal.memory.LeasedArrays;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The number of paths to each node of a layer, pushed on to the next. Numbers lie side by side as
 * 32-bit digits in 64-bit places, so an edge costs a few additions and carries wait for the layer.
 */
final class Counts {
  private final Budget.Lease lease;
  private long[] current = {1, 0};
  private long[] coming = {};
  private int stride = 2;
  private int digits = 1;

  /** Starts with one path to node 0. */
  Counts(Budget.Lease lease) {
    this.lease = lease;
  }

  /** Starts a next layer of so many nodes, with no path yet. */
  void open(int width) {
    long places = (long) width * (digits + 1);
    if (places <= coming.length) Arrays.fill(coming, 0, (int) places, 0);
    else coming = new long[LeasedArrays.length(places * 3 / 2, coming.length, Long.BYTES, lease)];
  }

  /** Extends the paths to a node by an edge to a node of the next layer. */
  void push(int source, int target) {
    int from = source * stride;
    int to = target * (digits + 1);
    for (int digit = 0; digit < digits; digit++) coming[to + digit] += current[from + digit];
  }

  /** Makes the next layer the current one. */
  void advance(int width) {
    stride = digits + 1;
    long spare = 0;
    for (int node = 0; node < width; node++) spare |= carry(node * stride);
    if (spare != 0) digits++;
    long[] old = current;
    current = coming;
    coming = old;
  }

  private long carry(int from) {
    for (int place = from; place < from + digits; place++) {
      coming[place + 1] += coming[place] >>> 32;
      coming[place] &= 0xFFFFFFFFL;
    }
    return coming[from + digits];
  }

  BigInteger pathsTo(int node) {
    byte[] magnitude = new byte[4 * digits];
    for (int i = 0; i < magnitude.length; i++) {
      magnitude[magnitude.length - 1 - i] =
          (byte) (current[node * stride + i / 4] >>> (8 * (i % 4)));
    }
    return new BigInteger(1, magnitude);
  }
}
