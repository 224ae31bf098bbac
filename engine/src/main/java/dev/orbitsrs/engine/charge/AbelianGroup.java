package dev.orbitsrs.engine.charge;

import dev.orbitsrs.engine.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The abelian group that some slots generate, kept as a product of cyclic groups while equations
 * are added. A slot's coordinates in the factors are its weights in a basis of the charges.
 *
 * <p>An equation touches few factors, so only that small block is diagonalised. Methods throw
 * {@link ArithmeticException} once an integer weight passes 2²⁴.
 */
final class AbelianGroup {
  private static final int LARGEST_WEIGHT = 1 << 24;
  private static final int MOST_FACTORS_TO_SHORTEN = 12;
  private static final int[] NONE = {};

  private final int modulus;
  private final Budget budget;
  private final Budget.Lease lease;
  // For each slot, pairs of a factor and the slot's coordinate there.
  private final int[][] coordinates;
  // For each factor, the slots that have a pair for it, and its order: 0 is infinite, 1 is gone.
  private final int[][] users;
  private final int[] userCount;
  private final int[] order;
  private final long[] sum;
  private int work;

  /** Starts with independent slots, each of order {@code modulus}, or infinite if that is 0. */
  AbelianGroup(long slots, int modulus, Budget budget, Budget.Lease lease) {
    lease.add(slots > Integer.MAX_VALUE / 2 ? Long.MAX_VALUE : 128 * slots);
    this.modulus = modulus;
    this.budget = budget;
    this.lease = lease;
    int size = (int) slots;
    coordinates = new int[size][];
    users = new int[size][];
    userCount = new int[size];
    order = new int[size];
    sum = new long[size];
    for (int slot = 0; slot < size; slot++) {
      tick();
      coordinates[slot] = new int[] {slot, 1};
      users[slot] = new int[] {slot};
      userCount[slot] = 1;
      order[slot] = modulus;
    }
  }

  /** Demands that two lists of slots have the same sum. */
  void equate(int[] left, int[] right) {
    tick();
    for (int slot : left) accumulate(slot, 1);
    for (int slot : right) accumulate(slot, -1);
    int[] factors = NONE;
    long[] equation = {};
    for (int k = 0; k < left.length + right.length; k++) {
      int[] pairs = coordinates[k < left.length ? left[k] : right[k - left.length]];
      for (int at = 0; at < pairs.length; at += 2) {
        long value = nearestZero(sum[pairs[at]], order[pairs[at]]);
        sum[pairs[at]] = 0;
        if (value == 0) continue;
        factors = Arrays.copyOf(factors, factors.length + 1);
        equation = Arrays.copyOf(equation, factors.length);
        factors[factors.length - 1] = pairs[at];
        equation[factors.length - 1] = value;
      }
    }
    if (factors.length == 0) return;
    List<long[]> block = new ArrayList<>();
    block.add(equation);
    for (int k = 0; k < factors.length; k++) {
      if (order[factors[k]] == modulus) continue;
      long[] torsion = new long[factors.length];
      torsion[k] = order[factors[k]];
      block.add(torsion);
      order[factors[k]] = modulus;
    }
    diagonalise(block, factors);
  }

  private void accumulate(int slot, int sign) {
    int[] pairs = coordinates[slot];
    for (int at = 0; at < pairs.length; at += 2) sum[pairs[at]] += (long) sign * pairs[at + 1];
  }

  /** Euclid's algorithm on rows and columns; a change of columns is a change of factors. */
  private void diagonalise(List<long[]> block, int[] factors) {
    while (true) {
      tick();
      int row = -1;
      int column = -1;
      long least = Long.MAX_VALUE;
      for (int r = 0; r < block.size(); r++) {
        for (int c = 0; c < factors.length; c++) {
          // Of equal entries, the factor with the fewest users is the cheapest to replace.
          long size = Math.abs(block.get(r)[c]);
          if (size == 0 || size > least) continue;
          if (size == least && !cheaper(factors[c], factors[column])) continue;
          least = size;
          row = r;
          column = c;
        }
      }
      if (row < 0) return;
      if (clear(block, factors, block.get(row), column)) {
        block.remove(row);
        setOrder(factors[column], gcd(least, modulus));
      }
    }
  }

  private boolean cheaper(int factor, int other) {
    return userCount[factor] != userCount[other]
        ? userCount[factor] < userCount[other]
        : factor > other;
  }

  /** Reduces the pivot's column and row by it, and returns whether it is now alone in both. */
  private boolean clear(List<long[]> block, int[] factors, long[] pivotRow, int column) {
    long pivot = pivotRow[column];
    boolean alone = true;
    for (long[] row : block) {
      if (row == pivotRow) continue;
      long times = row[column] / pivot;
      for (int c = 0; times != 0 && c < row.length; c++) row[c] = less(row[c], times, pivotRow[c]);
      alone &= row[column] == 0;
    }
    for (int c = 0; c < factors.length; c++) {
      if (c == column) continue;
      long times = pivotRow[c] / pivot;
      if (times != 0) {
        for (long[] row : block) row[c] = less(row[c], times, row[column]);
        subtract(factors[c], times, factors[column]);
      }
      alone &= pivotRow[c] == 0;
    }
    return alone;
  }

  private long less(long value, long times, long other) {
    return nearestZero(Math.subtractExact(value, Math.multiplyExact(times, other)), modulus);
  }

  /** Takes a multiple of one factor's weights from another's. */
  private void subtract(int factor, long times, int other) {
    for (int k = 0; k < userCount[other]; k++) {
      tick();
      int slot = users[other][k];
      int weight = weight(slot, other);
      if (weight == 0) continue;
      int at = find(slot, factor);
      if (at < 0) at = addPair(slot, factor);
      coordinates[slot][at + 1] = small(less(coordinates[slot][at + 1], times, weight));
    }
  }

  private int addPair(int slot, int factor) {
    int at = coordinates[slot].length;
    coordinates[slot] = Arrays.copyOf(coordinates[slot], at + 2);
    coordinates[slot][at] = factor;
    if (userCount[factor] == users[factor].length) {
      if (userCount[factor] >= 8) lease.add(24L * userCount[factor]);
      users[factor] = Arrays.copyOf(users[factor], 2 * userCount[factor]);
    }
    users[factor][userCount[factor]++] = slot;
    return at;
  }

  private void setOrder(int factor, long value) {
    order[factor] = small(value);
    if (value != 1) return;
    for (int k = 0; k < userCount[factor]; k++) {
      int slot = users[factor][k];
      int[] pairs = coordinates[slot];
      System.arraycopy(pairs, pairs.length - 2, pairs, find(slot, factor), 2);
      coordinates[slot] = pairs.length == 2 ? NONE : Arrays.copyOf(pairs, pairs.length - 2);
    }
    users[factor] = NONE;
    userCount[factor] = 0;
  }

  /** Returns a charge for each factor, those of infinite order first. */
  List<Charge> charges(int letters, boolean positional) {
    List<Integer> infinite = new ArrayList<>();
    List<Charge> charges = new ArrayList<>();
    for (int factor = 0; factor < order.length; factor++) {
      if (order[factor] == 0) infinite.add(factor);
    }
    if (infinite.size() <= MOST_FACTORS_TO_SHORTEN) shorten(infinite);
    for (int factor : infinite) charges.add(charge(factor, letters, positional));
    for (int factor = 0; factor < order.length; factor++) {
      if (order[factor] > 1) charges.add(charge(factor, letters, positional));
    }
    return charges;
  }

  /** Gauss's pairwise reduction, which turns the weights (1 − i, i) into (1, i − L/2). */
  private void shorten(List<Integer> factors) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int other : factors) {
        double norm = dot(other, other);
        for (int factor : factors) {
          double share = factor == other ? 0 : dot(factor, other) / norm;
          if (Math.abs(share) < 0.51) continue;
          subtract(factor, Math.round(share), other);
          changed = true;
        }
      }
    }
  }

  private double dot(int factor, int other) {
    double dot = 0;
    for (int k = 0; k < userCount[other]; k++) {
      tick();
      dot += (double) weight(users[other][k], factor) * weight(users[other][k], other);
    }
    return dot;
  }

  private Charge charge(int factor, int letters, boolean positional) {
    tick();
    int[] slots = Arrays.copyOf(users[factor], userCount[factor]);
    Arrays.sort(slots);
    int[] weights = new int[slots.length];
    int kept = 0;
    int sign = 0;
    for (int slot : slots) {
      int weight = (int) nearestZero(weight(slot, factor), order[factor]);
      if (weight == 0) continue;
      if (sign == 0) sign = Integer.signum(weight);
      slots[kept] = slot;
      weights[kept++] = (int) nearestZero((long) sign * weight, order[factor]);
    }
    return new Charge(
        letters,
        positional,
        order[factor],
        Arrays.copyOf(slots, kept),
        Arrays.copyOf(weights, kept));
  }

  private int weight(int slot, int factor) {
    int at = find(slot, factor);
    return at < 0 ? 0 : coordinates[slot][at + 1];
  }

  private int find(int slot, int factor) {
    int[] pairs = coordinates[slot];
    for (int at = 0; at < pairs.length; at += 2) {
      if (pairs[at] == factor) return at;
    }
    return -1;
  }

  private void tick() {
    if ((++work & 255) == 0) budget.poll();
  }

  private static int small(long value) {
    if (Math.abs(value) > LARGEST_WEIGHT) throw new ArithmeticException("a weight is too large");
    return (int) value;
  }

  private static long nearestZero(long value, long by) {
    if (by == 0) return value;
    long rest = Math.floorMod(value, by);
    return 2 * rest > by ? rest - by : rest;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
