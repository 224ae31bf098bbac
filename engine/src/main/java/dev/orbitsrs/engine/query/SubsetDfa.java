package dev.orbitsrs.engine.query;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An automaton whose states are sets. A key is a set's number. */
abstract class SubsetDfa extends LazyDfa {
  private static final int BYTES_BESIDE_BITS = 128;

  private final Map<BitSet, Integer> keys = new HashMap<>();
  private final List<BitSet> sets = new ArrayList<>();

  SubsetDfa(Scope scope) {
    super(scope);
  }

  /** Returns the key of a set, which must not change afterwards. */
  final long keyOf(BitSet set) {
    Integer known = keys.get(set);
    if (known != null) return known;
    scope.lease().add(BYTES_BESIDE_BITS + set.size() / 8);
    keys.put(set, sets.size());
    sets.add(set);
    return sets.size() - 1L;
  }

  final BitSet setOf(long key) {
    return sets.get((int) key);
  }
}
