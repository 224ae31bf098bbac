package dev.orbitsrs.engine.query;

import static dev.orbitsrs.engine.internal.memory.Numbering.first;
import static dev.orbitsrs.engine.internal.memory.Numbering.pair;
import static dev.orbitsrs.engine.internal.memory.Numbering.second;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.internal.memory.LeasedArrays;
import dev.orbitsrs.engine.internal.memory.Numbering;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts a set's palindromes by walking in from both ends at once. A step holds pairs of nodes, at
 * most the product of two widths, where an automaton would have to remember every first half.
 */
final class Palindromes {
  private static final int POLL_MASK = 0x3FF;

  private final WordSet set;
  private final Budget budget;

  /** The edges into a node, as a list through {@link #earlierEdge}; entries are raised by one. */
  private final int[] lastEdgeInto;

  private final int[] earlierEdge;
  private final int[] sources;

  private Palindromes(WordSet set, Budget budget, Budget.Lease lease) {
    this.set = set;
    this.budget = budget;
    int edges = set.firstEdge(set.nodes());
    lastEdgeInto = new int[LeasedArrays.length(set.nodes(), 0, Integer.BYTES, lease)];
    earlierEdge = new int[LeasedArrays.length(edges, 0, 2 * Integer.BYTES, lease)];
    sources = new int[edges];
    for (int node = 0; node < set.nodes(); node++) {
      for (int edge = set.firstEdge(node); edge < set.firstEdge(node + 1); edge++) {
        sources[edge] = node;
        earlierEdge[edge] = lastEdgeInto[set.target(edge)];
        lastEdgeInto[set.target(edge)] = edge + 1;
      }
    }
  }

  static BigInteger count(WordSet set, Budget budget) {
    try (Budget.Lease lease = budget.lease()) {
      Palindromes palindromes = new Palindromes(set, budget, lease);
      BigInteger total = BigInteger.ZERO;
      for (int length = 0; length <= set.maxLength(); length++) {
        if (!Listing.hasLength(set, length)) continue;
        try (Budget.Lease forLength = budget.lease()) {
          total = total.add(palindromes.count(length, forLength));
        }
      }
      return total;
    }
  }

  /** Returns the filter with every test for a palindrome answered in advance. */
  static Filter assuming(boolean palindrome, Filter filter) {
    if (filter instanceof Filter.Palindrome) {
      return palindrome ? Filter.all() : new Filter.Not(Filter.all());
    }
    if (filter instanceof Filter.Not not) return new Filter.Not(assuming(palindrome, not.filter()));
    if (filter instanceof Filter.And and) return new Filter.And(assuming(palindrome, and.parts()));
    if (filter instanceof Filter.Or or) return new Filter.Or(assuming(palindrome, or.parts()));
    return filter;
  }

  private static List<Filter> assuming(boolean palindrome, List<Filter> parts) {
    List<Filter> answered = new ArrayList<>();
    for (Filter part : parts) answered.add(assuming(palindrome, part));
    return answered;
  }

  static boolean occurIn(Filter filter) {
    if (filter instanceof Filter.Not not) return occurIn(not.filter());
    for (Filter part : Envelope.parts(filter)) {
      if (occurIn(part)) return true;
    }
    return filter instanceof Filter.Palindrome;
  }

  private BigInteger count(int length, Budget.Lease held) {
    Numbering pairs = new Numbering(held);
    Numbering coming = new Numbering(held);
    Counts counts = new Counts(held);
    for (int node = set.firstNode(length); node < set.firstNode(length + 1); node++) {
      if (set.accepts(node)) pairs.number(pair(0, node));
    }
    counts.open(pairs.size());
    for (int i = 0; i < pairs.size(); i++) counts.push(0, i);
    counts.advance(pairs.size());
    for (int step = 0; step < length / 2; step++) {
      budget.report("palindromes", 2.0 * step / length);
      stepIn(pairs, coming, counts);
      Numbering old = pairs;
      pairs = coming;
      coming = old;
    }
    BigInteger total = BigInteger.ZERO;
    for (int i = 0; i < pairs.size(); i++) {
      int left = first(pairs.key(i));
      int right = second(pairs.key(i));
      if (left == right) total = total.add(counts.pathsTo(i));
      // An odd length leaves a middle letter; at an even one no edge joins the two.
      for (int edge = set.firstEdge(left); edge < set.firstEdge(left + 1); edge++) {
        if (set.target(edge) == right) total = total.add(counts.pathsTo(i));
      }
    }
    return total;
  }

  /** Moves the left node of each pair on, and the right one back, by the same letter. */
  private void stepIn(Numbering pairs, Numbering coming, Counts counts) {
    coming.clear();
    // The first round finds the new pairs; only then is it known how much room their counts need.
    for (int round = 0; round < 2; round++) {
      if (round == 1) counts.open(coming.size());
      for (int i = 0; i < pairs.size(); i++) {
        if ((i & POLL_MASK) == 0) budget.poll();
        int edge = lastEdgeInto[second(pairs.key(i))] - 1;
        for (; edge >= 0; edge = earlierEdge[edge] - 1) {
          int left = set.next(first(pairs.key(i)), set.letter(edge));
          if (left < 0) continue;
          int target = coming.number(pair(left, sources[edge]));
          if (round == 1) counts.push(i, target);
        }
      }
    }
    counts.advance(coming.size());
  }
}
