package dev.orbitsrs.engine.internal.tdvp;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.internal.mps.Blocks;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQREigenHelper_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;

/**
 * Applies exp(−t·H) to a vector by the Lanczos method, and scales the result to length 1. If the
 * iterations run out first, the result is the evolution within the Krylov space that they span,
 * which for t &gt; 0 still lowers the energy.
 *
 * @param tolerance the error at which to stop, for a vector of length 1
 * @param iterations the most products with H
 */
record KrylovExponential(double tolerance, int iterations) {
  /** Below this the Krylov space is closed under H, and further vectors would be noise. */
  private static final double BREAKDOWN = 1e-10;

  /** Evolves x in place; the symmetric {@code operator} writes H times one array into the other. */
  void apply(BiConsumer<double[], double[]> operator, double time, double[] x, Budget budget) {
    if (Blocks.normalise(x) == 0) return;
    double[][] basis = new double[iterations][];
    double[] diagonal = new double[iterations];
    double[] beside = new double[iterations];
    double[] next = x.clone();
    try (Budget.Lease lease = budget.lease()) {
      for (int size = 1; ; size++) {
        budget.poll();
        lease.add(8L * x.length);
        int last = size - 1;
        basis[last] = next;
        next = new double[x.length];
        operator.accept(basis[last], next);
        diagonal[last] = Blocks.dot(basis[last], 0, next, 0, x.length);
        Blocks.add(-diagonal[last], basis[last], 0, next, 0, x.length);
        if (last > 0) Blocks.add(-beside[last - 1], basis[last - 1], 0, next, 0, x.length);
        beside[last] = Blocks.normalise(next);
        boolean ended = size == Math.min(iterations, x.length) || beside[last] < BREAKDOWN;
        if (!ended && size % 3 != 0) continue;
        double[] y = firstColumn(diagonal, beside, size, time);
        if (ended || beside[last] * Math.abs(y[last]) * Math.min(1, Math.abs(time)) < tolerance) {
          Arrays.fill(x, 0);
          for (int k = 0; k < size; k++) Blocks.add(y[k], basis[k], 0, x, 0, x.length);
          Blocks.normalise(x);
          return;
        }
      }
    }
  }

  /** Returns the first column of exp(−t·T) for a tridiagonal T, scaled to length 1. */
  private static double[] firstColumn(double[] diagonal, double[] beside, int size, double time) {
    if (size == 1) return new double[] {1};
    DMatrixRMaj vectors = CommonOps_DDRM.identity(size);
    SymmetricQREigenHelper_DDRM rotations = new SymmetricQREigenHelper_DDRM();
    rotations.init(Arrays.copyOf(diagonal, size), Arrays.copyOf(beside, size - 1), size);
    rotations.setQ(vectors);
    SymmetricQrAlgorithm_DDRM eigen = new SymmetricQrAlgorithm_DDRM(rotations);
    if (!eigen.process(size, null, null)) {
      throw new ArithmeticException("the eigenvalues of a Krylov matrix did not converge");
    }
    // In logarithms, since a long step would overflow, or wipe out every component.
    double[] logs = new double[size];
    Arrays.setAll(logs, k -> Math.log(Math.abs(vectors.get(k, 0))) - time * eigen.getEigenvalue(k));
    double largest = Arrays.stream(logs).max().orElseThrow();
    double[] column = new double[size];
    for (int k = 0; k < size; k++) {
      double weight = Math.copySign(Math.exp(logs[k] - largest), vectors.get(k, 0));
      Blocks.add(weight, vectors.data, k * size, column, 0, size);
    }
    Blocks.normalise(column);
    return column;
  }
}
