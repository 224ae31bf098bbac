package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.spectrum.Observable.Product;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMaps;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Comparator;
import java.util.List;

/**
 * Contracts ⟨ψ|product|ψ⟩ from the left, over pairs of a bra node and a ket node.
 *
 * <p>Left of a product's first matrix the pairs are the identity, since the tensors are isometries.
 * Right of its last, a pair of equal nodes is worth the probability of that node. The unequal pairs
 * of all products share one sweep to the end.
 */
final class ExpectationSweep {
  /** A sum below this share of its terms' sizes has cancelled. */
  private static final double ROUNDING = 1e-13;

  private static final long BYTES_PER_PAIR = 64;

  private final Isometries state;
  private final WordSet set;
  private final Budget budget;
  private double sum;
  private double magnitude;
  private int work;

  ExpectationSweep(Isometries state, Budget budget) {
    this.state = state;
    this.set = state.set;
    this.budget = budget;
  }

  double of(List<Product> products) {
    List<Product> ordered =
        products.stream().sorted(Comparator.comparingInt(ExpectationSweep::end)).toList();
    try (Budget.Lease forNodes = budget.lease()) {
      forNodes.add(8L * set.nodes());
      double[] probabilities = probabilities();
      Long2DoubleOpenHashMap open = new Long2DoubleOpenHashMap();
      int done = 0;
      for (int layer = 0; layer <= set.maxLength(); layer++) {
        if (layer > 0 && !open.isEmpty()) {
          Long2DoubleOpenHashMap moved = stepIdentity(open);
          open = new Long2DoubleOpenHashMap();
          settle(moved, probabilities, open);
        }
        for (; done < ordered.size() && end(ordered.get(done)) == layer; done++) {
          settle(contract(ordered.get(done)), probabilities, open);
          budget.report("expectation", (double) done / ordered.size());
        }
        forNodes.resize(8L * set.nodes() + BYTES_PER_PAIR * open.size());
      }
    }
    return Math.abs(sum) < ROUNDING * magnitude ? 0 : sum;
  }

  private static int end(Product product) {
    List<SiteMatrix> matrices = product.matrices();
    return matrices.isEmpty() ? 0 : matrices.get(matrices.size() - 1).site() + 1;
  }

  /** The share of the words that pass through each node. */
  private double[] probabilities() {
    double[] shares = new double[set.nodes()];
    int last = set.firstNode(set.maxLength());
    shares[last] = 1;
    for (int node = last - 1; node >= 0; node--) {
      for (int edge = set.firstEdge(node); edge < set.firstEdge(node + 1); edge++) {
        shares[node] += state.amplitude(edge) * state.amplitude(edge) * shares[set.target(edge)];
      }
    }
    return shares;
  }

  /** The pairs just after a product's last matrix. */
  private Long2DoubleOpenHashMap contract(Product product) {
    int layer = product.matrices().isEmpty() ? 0 : product.matrices().get(0).site();
    Long2DoubleOpenHashMap pairs = new Long2DoubleOpenHashMap(set.width(layer));
    for (int node = set.firstNode(layer); node < set.firstNode(layer + 1); node++) {
      pairs.put(pair(node, node), product.coefficient());
    }
    for (SiteMatrix matrix : product.matrices()) {
      for (; layer < matrix.site() && !pairs.isEmpty(); layer++) pairs = stepIdentity(pairs);
      pairs = stepMatrix(pairs, matrix);
      layer++;
    }
    return pairs;
  }

  private Long2DoubleOpenHashMap stepIdentity(Long2DoubleOpenHashMap pairs) {
    Long2DoubleOpenHashMap next = new Long2DoubleOpenHashMap(pairs.size());
    try (Budget.Lease lease = budget.lease()) {
      for (Long2DoubleMap.Entry pair : Long2DoubleMaps.fastIterable(pairs)) {
        int bra = bra(pair);
        for (int edge = set.firstEdge(bra); edge < set.firstEdge(bra + 1); edge++) {
          follow(edge, Ranking.edge(set, ket(pair), set.letter(edge)), pair.getDoubleValue(), next);
        }
        tick(lease, (long) pairs.size() + next.size());
      }
    }
    return next;
  }

  private Long2DoubleOpenHashMap stepMatrix(Long2DoubleOpenHashMap pairs, SiteMatrix matrix) {
    Long2DoubleOpenHashMap next = new Long2DoubleOpenHashMap(pairs.size());
    try (Budget.Lease lease = budget.lease()) {
      for (Long2DoubleMap.Entry pair : Long2DoubleMaps.fastIterable(pairs)) {
        for (SiteMatrix.Entry entry : matrix.entries()) {
          follow(
              Ranking.edge(set, bra(pair), entry.row()),
              Ranking.edge(set, ket(pair), entry.column()),
              entry.value() * pair.getDoubleValue(),
              next);
        }
        tick(lease, (long) pairs.size() + next.size());
      }
    }
    return next;
  }

  private void follow(int braEdge, int ketEdge, double weight, Long2DoubleOpenHashMap next) {
    if (braEdge < 0 || ketEdge < 0) return;
    next.addTo(
        pair(set.target(braEdge), set.target(ketEdge)),
        weight * state.amplitude(braEdge) * state.amplitude(ketEdge));
  }

  private void tick(Budget.Lease lease, long pairs) {
    if ((work++ & 0xFFF) != 0) return;
    budget.poll();
    lease.resize(BYTES_PER_PAIR * pairs);
  }

  private void settle(
      Long2DoubleOpenHashMap pairs, double[] probabilities, Long2DoubleOpenHashMap open) {
    // Copying between hash tables in slot order clusters them unless there is room beforehand.
    open.ensureCapacity(open.size() + pairs.size());
    for (Long2DoubleMap.Entry pair : Long2DoubleMaps.fastIterable(pairs)) {
      if (bra(pair) == ket(pair)) add(pair.getDoubleValue() * probabilities[bra(pair)]);
      else open.addTo(pair.getLongKey(), pair.getDoubleValue());
    }
  }

  private void add(double term) {
    sum += term;
    magnitude += Math.abs(term);
  }

  private static long pair(int bra, int ket) {
    return (long) bra << 32 | ket;
  }

  private static int bra(Long2DoubleMap.Entry pair) {
    return (int) (pair.getLongKey() >>> 32);
  }

  private static int ket(Long2DoubleMap.Entry pair) {
    return (int) pair.getLongKey();
  }
}
