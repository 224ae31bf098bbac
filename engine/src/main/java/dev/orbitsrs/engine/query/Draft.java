package dev.orbitsrs.engine.query;

import static dev.orbitsrs.engine.internal.memory.LeasedArrays.withRoom;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.internal.memory.LeasedArrays;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Every layer of a {@link Product}, numbered as in a {@link WordSet} but still with nodes that lead
 * to no word. Words may be struck out before it is trimmed to a set.
 */
final class Draft {
  private static final int POLL_MASK = 0x3FFF;
  private static final int STRUCK = -1;

  private final Budget budget;
  private final Budget.Lease lease;
  private final BitSet accepting = new BitSet();
  private int[] states = {};
  private int[] firstEdge = {0};
  private int[] letters = {};
  private int[] targets = {};
  private int nodes;

  Draft(WordSet set, Dfa dfa, Budget budget, Budget.Lease lease) {
    this.budget = budget;
    this.lease = lease;
    for (Product at = new Product(set, dfa, budget, lease); at.width() > 0; at.advance()) copy(at);
  }

  /** Returns the words of a set that an automaton accepts. */
  static WordSet select(WordSet set, Dfa dfa, Budget budget) {
    try (Budget.Lease lease = budget.lease()) {
      return new Draft(set, dfa, budget, lease).trim();
    }
  }

  private void copy(Product layer) {
    int width = layer.width();
    int edges = firstEdge[nodes];
    int more = layer.firstEdge(width);
    states = withRoom(states, (long) nodes + width, lease);
    firstEdge = withRoom(firstEdge, nodes + width + 1L, lease);
    letters = withRoom(letters, (long) edges + more, lease);
    targets = withRoom(targets, (long) edges + more, lease);
    for (int node = 0; node < width; node++) {
      if (layer.accepts(node)) accepting.set(nodes + node);
      states[nodes + node] = layer.state(node);
      firstEdge[nodes + node + 1] = edges + layer.firstEdge(node + 1);
    }
    nodes += width;
    for (int edge = 0; edge < more; edge++) {
      letters[edges + edge] = layer.letter(edge);
      targets[edges + edge] = nodes + layer.target(edge);
    }
  }

  /**
   * Strikes out all but the cheapest words and returns their cost. The draft must be of a set that
   * is not empty and of these factors, so that every node leads to a word.
   */
  long keepCheapest(Factors factors) {
    // cost(n): the least that a word can gain from its arrival at n onwards.
    long[] cost = new long[LeasedArrays.length(nodes, 0, Long.BYTES, lease)];
    for (int node = nodes - 1; node >= 0; node--) {
      if ((node & POLL_MASK) == 0) budget.poll();
      long best = accepting.get(node) ? 0 : Long.MAX_VALUE;
      for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        best = Math.min(best, cost[targets[edge]]);
      }
      for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        if (cost[targets[edge]] > best) targets[edge] = STRUCK;
      }
      if (best < 0) accepting.clear(node);
      cost[node] = best + factors.gain(states[node]);
    }
    return cost[0];
  }

  /** Returns the words that are left. */
  WordSet trim() {
    if (nodes == 0 || !strikeDeadEnds()) return WordSet.EMPTY;
    // A builder may take three times the bytes of its set, and is copied as it grows.
    lease.add(20L * nodes + 28L * firstEdge[nodes]);
    int[] place = states;
    Arrays.fill(place, -1);
    int[] queue = new int[nodes];
    WordSet.Builder set = new WordSet.Builder();
    for (int head = 0, tail = 1; head < tail; ) {
      set.layer();
      for (int nextLayer = tail; head < nextLayer; head++) {
        if ((head & POLL_MASK) == 0) budget.poll();
        int node = queue[head];
        set.node(accepting.get(node));
        for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
          int target = targets[edge];
          if (target == STRUCK) continue;
          if (place[target] < 0) {
            place[target] = tail - nextLayer;
            queue[tail++] = target;
          }
          set.edge(letters[edge], place[target]);
        }
      }
    }
    return set.build();
  }

  /** Strikes out the edges that lead to no word, and returns whether any word is left. */
  private boolean strikeDeadEnds() {
    boolean[] live = new boolean[LeasedArrays.length(nodes, 0, 1, lease)];
    for (int node = nodes - 1; node >= 0; node--) {
      if ((node & POLL_MASK) == 0) budget.poll();
      live[node] = accepting.get(node);
      for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        if (targets[edge] != STRUCK && live[targets[edge]]) live[node] = true;
        else targets[edge] = STRUCK;
      }
    }
    return live[0];
  }
}
