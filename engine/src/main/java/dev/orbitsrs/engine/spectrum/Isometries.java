package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.exact.WordSet;
import java.util.Arrays;

/**
 * A set's automaton as a left-canonical matrix product state. The prefixes that lead to different
 * nodes are disjoint, so the tensors are isometries once each edge has the amplitude √(prefixes of
 * its source / prefixes of its target). No amplitude exceeds 1, however many words there are.
 */
final class Isometries {
  final WordSet set;
  private final double[] amplitudes;
  private final double[] ending;

  Isometries(WordSet set, Budget budget, Budget.Lease lease) {
    this.set = set;
    int edges = set.firstEdge(set.nodes());
    lease.add(8L * edges);
    amplitudes = new double[edges];
    Counts prefixes = new Counts(1);
    prefixes.add(0, 1, 0);
    for (int layer = 0; layer < set.maxLength(); layer++) {
      budget.poll();
      prefixes = scaleEdges(layer, prefixes);
    }
    ending = new double[set.width(set.maxLength())];
    Counts total = new Counts(1);
    for (int i = 0; i < ending.length; i++) total.add(0, prefixes, i);
    for (int i = 0; i < ending.length; i++) ending[i] = Math.sqrt(prefixes.ratio(i, total, 0));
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

  /** The unit vector that closes the last bond; it has one entry if the automaton is minimal. */
  double[] ending() {
    return ending.clone();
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
