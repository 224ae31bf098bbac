package dev.orbitsrs.engine.query;

import static dev.orbitsrs.engine.internal.memory.LeasedArrays.withRoom;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.internal.memory.Numbering;
import java.math.BigInteger;

/**
 * Walks a set and an automaton together, one layer at a time. A node of the product is a node of
 * the set with a state of the automaton; nodes and edges count from 0 within their layer.
 */
final class Product {
  private static final int POLL_MASK = 0xFFF;

  private final WordSet set;
  private final Dfa dfa;
  private final Budget budget;
  private final Budget.Lease lease;
  private Numbering nodes;
  private Numbering coming;
  private int layer;
  private int[] firstEdge = {};
  private int[] letters = {};
  private int[] targets = {};

  /** Stands at the first layer, with its edges laid. */
  Product(WordSet set, Dfa dfa, Budget budget, Budget.Lease lease) {
    this.set = set;
    this.dfa = dfa;
    this.budget = budget;
    this.lease = lease;
    nodes = new Numbering(lease);
    coming = new Numbering(lease);
    int start = dfa.start();
    if (!set.isEmpty() && start != Dfa.DEAD) nodes.number(Numbering.pair(0, start));
    layEdges();
  }

  /** Returns how many words of a set an automaton accepts. It holds two layers at a time. */
  static BigInteger count(WordSet set, Dfa dfa, Budget budget) {
    try (Budget.Lease lease = budget.lease()) {
      Counts counts = new Counts(lease);
      BigInteger total = BigInteger.ZERO;
      for (Product at = new Product(set, dfa, budget, lease); at.width() > 0; at.advance()) {
        counts.open(at.coming.size());
        for (int node = 0; node < at.width(); node++) {
          if (at.accepts(node)) total = total.add(counts.pathsTo(node));
          for (int edge = at.firstEdge[node]; edge < at.firstEdge[node + 1]; edge++) {
            counts.push(node, at.targets[edge]);
          }
        }
        counts.advance(at.coming.size());
      }
      return total;
    }
  }

  /** Returns the number of nodes in this layer; 0 past the last. */
  int width() {
    return nodes.size();
  }

  boolean accepts(int node) {
    return set.accepts(Numbering.first(nodes.key(node))) && dfa.accepts(state(node));
  }

  int state(int node) {
    return Numbering.second(nodes.key(node));
  }

  int firstEdge(int node) {
    return firstEdge[node];
  }

  int letter(int edge) {
    return letters[edge];
  }

  int target(int edge) {
    return targets[edge];
  }

  void advance() {
    Numbering old = nodes;
    nodes = coming;
    coming = old;
    coming.clear();
    if (++layer % 16 == 0) budget.report("filtering", layer / (set.maxLength() + 1.0));
    layEdges();
  }

  private void layEdges() {
    int width = width();
    firstEdge = withRoom(firstEdge, width + 1, lease);
    for (int node = 0; node < width; node++) {
      if ((node & POLL_MASK) == 0) budget.poll();
      firstEdge[node + 1] = layEdges(nodes.key(node), firstEdge[node]);
    }
  }

  private int layEdges(long pair, int laidBefore) {
    int from = set.firstEdge(Numbering.first(pair));
    int to = set.firstEdge(Numbering.first(pair) + 1);
    int laid = laidBefore;
    if (laid + to - from > letters.length) {
      letters = withRoom(letters, laid + to - from, lease);
      targets = withRoom(targets, letters.length, lease);
    }
    for (int edge = from; edge < to; edge++) {
      int state = dfa.next(Numbering.second(pair), set.letter(edge));
      if (state == Dfa.DEAD) continue;
      letters[laid] = set.letter(edge);
      targets[laid++] = coming.number(Numbering.pair(set.target(edge), state));
    }
    return laid;
  }
}
