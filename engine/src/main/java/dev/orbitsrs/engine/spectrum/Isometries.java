package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.exact.WordSet;
import java.util.Arrays;

/**
 * A set's minimal automaton as a left-canonical matrix product state. The prefixes that lead to
 * different nodes are disjoint, so the tensors are isometries once each edge has the amplitude
 * √(prefixes of its source / prefixes of its target). No amplitude exceeds 1, however many words
 * there are.
 */
final class Isometries {
  final WordSet set;
  private final double[] amplitudes;

  Isometries(WordSet words, Budget budget, Budget.Lease lease) {
    set = MinimalSet.of(words, budget, lease);
    int edges = set.firstEdge(set.nodes());
    lease.add(8L * edges);
    amplitudes = new double[edges];
    Counts prefixes = new Counts(1);
    prefixes.add(0, 1, 0);
    for (int layer = 0; layer < set.maxLength(); layer++) {
      budget.poll();
      prefixes = scaleEdges(layer, prefixes);
    }
  }

  private Counts scaleEdges(int layer, Counts prefixes) {
    int first = set.firstNode(layer);
    int next = set.firstNode(layer + 1);
    Counts longer = new Counts(set.width(layer + 1));
    for (int node = first; node < next; node++) {
      for (int edge = set.firstEdge(node); edge < set.firstEdge(node + 1); edge++) {
        longer.add(set.target(edge) - next, prefixes, node - first);
      }
    }
    for (int node = first; node < next; node++) {
      for (int edge = set.firstEdge(node); edge < set.firstEdge(node + 1); edge++) {
        amplitudes[edge] = Math.sqrt(prefixes.ratio(node - first, longer, set.target(edge) - next));
      }
    }
    return longer;
  }

  double amplitude(int edge) {
    return amplitudes[edge];
  }

  /** Numbers of the form mantissa · 2^exponent: counts in one layer may differ by any factor. */
  private static final class Counts {
    private final double[] mantissas;
    private final int[] exponents;

    Counts(int size) {
      mantissas = new double[size];
      exponents = new int[size];
      Arrays.fill(exponents, -1);
    }

    void add(int at, Counts other, int from) {
      add(at, other.mantissas[from], other.exponents[from]);
    }

    void add(int at, double mantissa, int exponent) {
      int common = Math.max(exponents[at], exponent);
      double sum =
          Math.scalb(mantissas[at], exponents[at] - common)
              + Math.scalb(mantissa, exponent - common);
      int carry = Math.getExponent(sum);
      mantissas[at] = Math.scalb(sum, -carry);
      exponents[at] = common + carry;
    }

    double ratio(int at, Counts other, int by) {
      return Math.scalb(mantissas[at] / other.mantissas[by], exponents[at] - other.exponents[by]);
    }
  }
}
