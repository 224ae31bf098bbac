package dev.orbitsrs.engine.lengths;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Rule.Placement;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.internal.memory.LeasedArrays;
import java.util.BitSet;
import java.util.List;

/** What happens at the bound, to a set that is closed within it. */
enum Frontier {
  /** No move leads out of the bound, so the set is all that its words reach. */
  CLOSED,
  /** No move leads back from outside, so the set is all that they reach within the bound. */
  ONE_WAY,
  /** Longer words might lead to more short ones. */
  OPEN;

  static Frontier of(WordSet set, int bound, Moves moves, Budget budget) {
    int growth = moves.maxGrowth();
    if (set.maxLength() <= bound - growth) return CLOSED;
    Moves growing = moves.where(move -> move.growth() > 0);
    boolean leaves = false;
    BitSet outside = new BitSet();
    try (Budget.Lease lease = budget.lease()) {
      // longest(n): the length of the longest word whose path meets n.
      int[] longest = new int[LeasedArrays.length(set.nodes(), 0, Integer.BYTES, lease)];
      for (int layer = set.maxLength(); layer >= 0; layer--) {
        budget.poll();
        for (int node = set.firstNode(layer); node < set.firstNode(layer + 1); node++) {
          longest[node] = layer;
          for (int edge = set.firstEdge(node); edge < set.firstEdge(node + 1); edge++) {
            int length = longest[set.target(edge)];
            longest[node] = Math.max(longest[node], length);
            if (length <= bound - growth) continue;
            outside.set(set.letter(edge));
            List<Move> here = growing.startingWith(set.letter(edge));
            leaves = leaves || leadOut(here, set, node, layer, longest, bound);
          }
          leaves = leaves || leadOut(growing.insertions(), set, node, layer, longest, bound);
        }
      }
    }
    if (!leaves) return CLOSED;
    return moves.enabledBy(outside, budget).any(move -> move.growth() < 0) ? OPEN : ONE_WAY;
  }

  private static boolean leadOut(
      List<Move> moves, WordSet set, int node, int layer, int[] longest, int bound) {
    for (Move move : moves) {
      int end = move.placement() == Placement.START && layer > 0 ? -1 : node;
      for (int k = 0; k < move.from().length() && end >= 0; k++) {
        end = set.next(end, move.from().letter(k));
      }
      boolean atEnd = move.placement() == Placement.END;
      if (end < 0 || (atEnd && !set.accepts(end))) continue;
      int length = atEnd ? layer + move.from().length() : longest[end];
      if (length > bound - move.growth()) return true;
    }
    return false;
  }
}
