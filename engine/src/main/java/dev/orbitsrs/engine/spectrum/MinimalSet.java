package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.internal.memory.Numbering;

/**
 * Merges the nodes that have the same suffixes, in a set of equally long words. A filter leaves
 * many such nodes, and they would all fall into one block, whose cost is cubic in its size.
 */
final class MinimalSet {
  private MinimalSet() {}

  /** The set itself if it is minimal; a new one is charged to the lease. */
  static WordSet of(WordSet set, Budget budget, Budget.Lease lease) {
    try (Budget.Lease scratch = budget.lease()) {
      scratch.add(4L * set.nodes());
      int[] merged = new int[set.nodes()];
      Numbering steps = new Numbering(scratch);
      Numbering lists = new Numbering(scratch);
      Numbering nodes = new Numbering(scratch);
      boolean shrinks = set.width(set.maxLength()) > 1;
      for (int layer = set.maxLength() - 1; layer >= 0; layer--) {
        budget.poll();
        for (int node = set.firstNode(layer); node < set.firstNode(layer + 1); node++) {
          // A list of edges is numbered as the pair of its last edge and the list before that.
          int list = 0;
          for (int edge = set.firstEdge(node); edge < set.firstEdge(node + 1); edge++) {
            int step = steps.number(Numbering.pair(set.letter(edge), merged[set.target(edge)]));
            list = 1 + lists.number(Numbering.pair(list, step));
          }
          merged[node] = nodes.number(list);
        }
        shrinks |= nodes.size() < set.width(layer);
        steps.clear();
        lists.clear();
        nodes.clear();
      }
      if (!shrinks) return set;
      scratch.add(2 * set.bytes());
      WordSet minimal = rebuild(set, merged);
      lease.add(minimal.bytes());
      return minimal;
    }
  }

  /** Within a layer, merged nodes are numbered in the order of their first members. */
  private static WordSet rebuild(WordSet set, int[] merged) {
    WordSet.Builder minimal = new WordSet.Builder();
    for (int layer = 0; layer <= set.maxLength(); layer++) {
      minimal.layer();
      int written = 0;
      for (int node = set.firstNode(layer); node < set.firstNode(layer + 1); node++) {
        if (merged[node] < written) continue;
        written++;
        minimal.node(set.accepts(node));
        for (int edge = set.firstEdge(node); edge < set.firstEdge(node + 1); edge++) {
          minimal.edge(set.letter(edge), merged[set.target(edge)]);
        }
      }
    }
    return minimal.build();
  }
}
