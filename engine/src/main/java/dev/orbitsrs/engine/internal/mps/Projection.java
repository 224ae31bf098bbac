package dev.orbitsrs.engine.internal.mps;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.exact.WordSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** A state together with a set of words: both are walked at once, by pairs (node, sector). */
public final class Projection {
  private Projection() {}

  /** Returns the sum of all amplitudes: the overlap with the uniform state, before its scaling. */
  public static Scaled sum(Mps state, Budget budget) {
    return sum(state, (node, letter) -> 0, budget);
  }

  /** Returns the sum of the amplitudes of a set of words that are all as long as the state. */
  public static Scaled sum(Mps state, WordSet words, Budget budget) {
    return words.isEmpty() ? Scaled.ZERO : sum(state, words::next, budget);
  }

  private static Scaled sum(Mps state, IntBinaryOperator automaton, Budget budget) {
    Long2ObjectMap<double[]> rows = new Long2ObjectLinkedOpenHashMap<>();
    rows.put(0, new double[] {1});
    double log = -Math.log(state.squaredNorm()) / 2;
    for (int at = 0; at < state.length(); at++) {
      SiteTensor site = state.site(at);
      Long2ObjectMap<double[]> next = new Long2ObjectLinkedOpenHashMap<>();
      try (Budget.Lease lease = budget.lease()) {
        for (Long2ObjectMap.Entry<double[]> row : rows.long2ObjectEntrySet()) {
          budget.poll();
          int sector = sector(row.getLongKey());
          for (int letter = 0; letter < site.letters(); letter++) {
            int node = automaton.applyAsInt(node(row.getLongKey()), letter);
            int target = site.target(sector, letter);
            if (node < 0 || target < 0) continue;
            double[] sum = next.get(pair(node, target));
            if (sum == null) {
              lease.add(8L * site.right().dimension(target) + 64);
              sum = new double[site.right().dimension(target)];
              next.put(pair(node, target), sum);
            }
            site.advance(row.getValue(), sector, letter, sum);
          }
        }
      }
      rows = next;
      double squares = 0;
      for (double[] row : rows.values()) squares += Blocks.dot(row, 0, row, 0, row.length);
      if (squares == 0) return Scaled.ZERO;
      for (double[] row : rows.values()) Blocks.scale(row, 1 / Math.sqrt(squares));
      log += Math.log(squares) / 2;
    }
    return Scaled.of(rows.values().stream().mapToDouble(row -> row[0]).sum(), log);
  }

  /**
   * Returns the part of a state on a set of words, which must not be empty and must all be as long
   * as the state. Its sectors are the pairs, so several may have one charge.
   */
  public static Mps onto(Mps state, WordSet words, Budget budget) {
    if (state.length() == 0) return state;
    List<SiteTensor> sites = new ArrayList<>();
    LongArrayList pairs = LongArrayList.of(0);
    Bond left = state.site(0).left();
    try (Budget.Lease lease = budget.lease()) {
      for (int at = 0; at < state.length(); at++) {
        budget.poll();
        SiteTensor site = state.site(at);
        int letters = site.letters();
        boolean last = at == state.length() - 1;
        LongArrayList next = last ? LongArrayList.of(0) : new LongArrayList();
        Long2IntOpenHashMap known = new Long2IntOpenHashMap();
        int[] targets = new int[pairs.size() * letters];
        for (int slot = 0; slot < targets.length; slot++) {
          long from = pairs.getLong(slot / letters);
          int node = words.next(node(from), slot % letters);
          int target = site.target(sector(from), slot % letters);
          if (node < 0 || target < 0) {
            targets[slot] = -1;
          } else if (!last) {
            targets[slot] = number(pair(node, target), known, next);
          }
        }
        Bond right =
            new Bond(
                next.longStream().map(pair -> site.right().charge(sector(pair))).toArray(),
                next.longStream().mapToInt(pair -> site.right().dimension(sector(pair))).toArray());
        SiteTensor part = new SiteTensor(left, letters, targets, right, budget);
        // Twice, for the Gram matrices to come.
        lease.add(2 * part.bytes());
        for (int slot = 0; slot < targets.length; slot++) {
          if (targets[slot] < 0) continue;
          System.arraycopy(
              site.data(),
              site.offset(sector(pairs.getLong(slot / letters)), slot % letters),
              part.data(),
              part.offset(slot / letters, slot % letters),
              left.dimension(slot / letters) * right.dimension(targets[slot]));
        }
        sites.add(part);
        pairs = next;
        left = right;
      }
      return Mps.of(sites, budget);
    }
  }

  /**
   * Returns the same state with one sector for each charge. Only then are the states to the right
   * of different sectors orthogonal.
   */
  static Mps merged(Mps state, Budget budget) {
    if (state.length() == 0) return state;
    List<SiteTensor> sites = new ArrayList<>();
    Merger left = new Merger(state.site(0).left());
    try (Budget.Lease lease = budget.lease()) {
      for (int at = 0; at < state.length(); at++) {
        budget.poll();
        Merger right = new Merger(state.site(at).right());
        sites.add(merged(state.site(at), left, right, budget));
        lease.add(2 * sites.get(at).bytes());
        left = right;
      }
      return Mps.of(sites, budget);
    }
  }

  private static SiteTensor merged(SiteTensor site, Merger left, Merger right, Budget budget) {
    int letters = site.letters();
    int[] targets = new int[left.bond.sectors() * letters];
    Arrays.fill(targets, -1);
    for (int slot = 0; slot < site.left().sectors() * letters; slot++) {
      int target = site.stacks().target(slot);
      if (target < 0) continue;
      targets[left.groups[slot / letters] * letters + slot % letters] = right.groups[target];
    }
    SiteTensor merged = new SiteTensor(left.bond, letters, targets, right.bond, budget);
    for (int slot = 0; slot < site.left().sectors() * letters; slot++) {
      int target = site.stacks().target(slot);
      if (target < 0) continue;
      int sector = slot / letters;
      int columns = site.right().dimension(target);
      int width = right.bond.dimension(right.groups[target]);
      int corner = merged.offset(left.groups[sector], slot % letters) + right.starts[target];
      for (int row = 0; row < site.left().dimension(sector); row++) {
        System.arraycopy(
            site.data(),
            site.offset(sector, slot % letters) + row * columns,
            merged.data(),
            corner + (left.starts[sector] + row) * width,
            columns);
      }
    }
    return merged;
  }

  /** The direct sum of a bond's sectors of equal charge, and where each of them lies in it. */
  private static final class Merger {
    final Bond bond;
    final int[] groups;
    final int[] starts;

    Merger(Bond split) {
      groups = new int[split.sectors()];
      starts = new int[split.sectors()];
      int[] dimensions = new int[split.sectors()];
      LongArrayList charges = new LongArrayList();
      Long2IntOpenHashMap known = new Long2IntOpenHashMap();
      for (int sector = 0; sector < groups.length; sector++) {
        groups[sector] = number(split.charge(sector), known, charges);
        starts[sector] = dimensions[groups[sector]];
        dimensions[groups[sector]] += split.dimension(sector);
      }
      bond = new Bond(charges.toLongArray(), Arrays.copyOf(dimensions, charges.size()));
    }
  }

  /** Returns the index of a key in a list, to which it is added when it is first seen. */
  private static int number(long key, Long2IntOpenHashMap known, LongArrayList keys) {
    if (!known.containsKey(key)) {
      known.put(key, keys.size());
      keys.add(key);
    }
    return known.get(key);
  }

  private static long pair(int node, int sector) {
    return (long) node << 32 | sector;
  }

  private static int node(long pair) {
    return (int) (pair >>> 32);
  }

  private static int sector(long pair) {
    return (int) pair;
  }
}
