package dev.orbitsrs.engine.internal.tdvp;

import dev.orbitsrs.engine.internal.mps.Blocks;
import dev.orbitsrs.engine.internal.mps.SiteTensor;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The Laplacian as it acts on the entries of one site, the others being fixed:
 *
 * <pre>left(l', v, l) · operator(v, s', s, w) · x(l, s, r) · right(r', w, r) → y(l', s', r')</pre>
 *
 * <p>There may be thousands of blocks of a few entries each, so finding them would cost more than
 * multiplying them. They are found once and written down as a flat plan, which each Krylov step
 * replays with no look-up. The plan is ordered by block of y, so threads never share a result and
 * the one intermediate matrix stays in the cache.
 */
final class LocalLaplacian {
  /**
   * A sum is (offset in y, rows, columns, offset in right, its ket dimension, end of its terms).
   */
  private static final int SUM = 6;

  /** A term is (offset in left, offset in x, ket dimension of left), and has a weight. */
  private static final int TERM = 3;

  private final double[] left;
  private final double[] right;
  private final Workers workers;
  private final int[] sums;
  private final int[] terms;
  private final double[] weights;
  private final int[] firstSums;
  private final double[][] scratch;
  private final long cost;

  LocalLaplacian(
      Environment left, MpoSite operator, SiteTensor shape, Environment right, Workers workers) {
    this.left = left.data();
    this.right = right.data();
    this.workers = workers;
    Planner planner = new Planner(left, shape, right);
    for (int bra = 0; bra < shape.left().sectors(); bra++) {
      for (int letter = 0; letter < shape.letters(); letter++) {
        if (shape.target(bra, letter) < 0) continue;
        for (MpoSite.Bundle bundle : operator.bundles(letter)) planner.add(bra, letter, bundle);
        planner.endBlock();
      }
    }
    sums = planner.sums.elements();
    terms = planner.terms.elements();
    weights = planner.weights.elements();
    cost = planner.cost;
    firstSums = planner.shares(workers.threadsFor(cost));
    scratch = new double[firstSums.length - 1][shape.left().largest() * shape.right().largest()];
  }

  /** y = 𝓛·x. */
  void apply(double[] x, double[] y) {
    Arrays.fill(y, 0);
    if (scratch.length == 1) {
      replay(0, x, y);
    } else {
      workers.forEach(scratch.length, cost, share -> replay(share, x, y));
    }
  }

  private void replay(int share, double[] x, double[] y) {
    double[] partial = scratch[share];
    int term = firstSums[share] == 0 ? 0 : sums[firstSums[share] * SUM - 1];
    for (int at = firstSums[share] * SUM; at < firstSums[share + 1] * SUM; at += SUM) {
      int atY = sums[at];
      int rows = sums[at + 1];
      int columns = sums[at + 2];
      int atRight = sums[at + 3];
      int inner = sums[at + 4];
      int end = sums[at + 5];
      if (atRight == Environment.IDENTITY) {
        addTerms(term, end, x, y, atY, rows, inner);
      } else if (end == term + 1 && terms[term * TERM] == Environment.IDENTITY) {
        Blocks.multiplyTransposed(
            weights[term], x, terms[term * TERM + 1], right, atRight, y, atY, rows, columns, inner);
      } else {
        Arrays.fill(partial, 0, rows * inner, 0);
        addTerms(term, end, x, partial, 0, rows, inner);
        Blocks.multiplyTransposed(1, partial, 0, right, atRight, y, atY, rows, columns, inner);
      }
      term = end;
    }
  }

  private void addTerms(int from, int to, double[] x, double[] sum, int at, int rows, int columns) {
    for (int term = from; term < to; term++) {
      int atLeft = terms[term * TERM];
      int atX = terms[term * TERM + 1];
      if (atLeft == Environment.IDENTITY) {
        Blocks.add(weights[term], x, atX, sum, at, rows * columns);
      } else {
        int inner = terms[term * TERM + 2];
        Blocks.multiply(weights[term], left, atLeft, x, atX, sum, at, rows, columns, inner);
      }
    }
  }

  private static final class Planner {
    /** What starting a product costs, in multiplications. */
    private static final int OVERHEAD = 30;

    final IntArrayList sums = new IntArrayList();
    final IntArrayList terms = new IntArrayList();
    final DoubleArrayList weights = new DoubleArrayList();
    long cost;
    private final IntArrayList blockEnds = new IntArrayList();
    private final DoubleArrayList costsSoFar = new DoubleArrayList();
    private final Environment left;
    private final SiteTensor shape;
    private final Environment right;

    Planner(Environment left, SiteTensor shape, Environment right) {
      this.left = left;
      this.shape = shape;
      this.right = right;
    }

    void add(int bra, int letter, MpoSite.Bundle bundle) {
      int rightBra = shape.target(bra, letter);
      int rightKet = right.ket(rightBra, bundle.to());
      if (rightKet < 0) return;
      int rows = shape.left().dimension(bra);
      int inner = shape.right().dimension(rightKet);
      int before = weights.size();
      for (MpoSite.Entry entry : bundle.entries()) {
        int ket = left.ket(bra, entry.from());
        if (ket < 0 || shape.target(ket, entry.ket()) < 0) continue;
        terms.add(left.offset(bra, entry.from()));
        terms.add(shape.offset(ket, entry.ket()));
        terms.add(shape.left().dimension(ket));
        weights.add(entry.weight());
        cost += OVERHEAD + (long) rows * inner * shape.left().dimension(ket);
      }
      if (weights.size() == before) return;
      sums.add(shape.offset(bra, letter));
      sums.add(rows);
      sums.add(shape.right().dimension(rightBra));
      sums.add(right.offset(rightBra, bundle.to()));
      sums.add(inner);
      sums.add(weights.size());
      cost += OVERHEAD + (long) rows * inner * shape.right().dimension(rightBra);
    }

    void endBlock() {
      blockEnds.add(sums.size() / SUM);
      costsSoFar.add((double) cost);
    }

    /** Returns the bounds of runs of whole blocks that cost about the same. */
    int[] shares(int count) {
      int[] bounds = new int[count + 1];
      double before = 0;
      for (int block = 0; block < blockEnds.size(); block++) {
        double middle = (before + costsSoFar.getDouble(block)) / 2;
        int share = (int) (middle * count / (cost + 1));
        Arrays.fill(bounds, share + 1, count + 1, blockEnds.getInt(block));
        before = costsSoFar.getDouble(block);
      }
      return bounds;
    }
  }
}
