package dev.orbitsrs.engine.spectrum;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;

/**
 * Lanczos' projection of a Laplacian: α on the diagonal and β beside it. Its least eigenpair takes
 * time linear in its size, where a full decomposition of thousands of rows would take cubic time.
 */
final class Tridiagonal {
  private static final int INVERSE_ITERATIONS = 3;

  private final DoubleArrayList alphas = new DoubleArrayList();
  private final DoubleArrayList betas = new DoubleArrayList();

  /** Adds a row; its β couples it to the row that comes next. */
  void add(double alpha, double beta) {
    alphas.add(alpha);
    betas.add(beta);
  }

  private double alpha(int row) {
    return alphas.getDouble(row);
  }

  private double beta(int row) {
    return betas.getDouble(row);
  }

  /** Bisects for the largest shift that leaves the matrix positive definite. */
  double leastEigenvalue() {
    double[] pivots = new double[alphas.size()];
    double high = alpha(0);
    double low = -high;
    for (int halving = 0; halving < 64; halving++) {
      double middle = (low + high) / 2;
      if (factor(middle, pivots)) low = middle;
      else high = middle;
    }
    return low;
  }

  /** The unit eigenvector for what {@link #leastEigenvalue} returned, by inverse iteration. */
  double[] eigenvector(double eigenvalue) {
    int size = alphas.size();
    double[] pivots = new double[size];
    factor(eigenvalue, pivots);
    double[] vector = new double[size];
    // No β is negative, so the least eigenvector alternates in sign.
    Arrays.setAll(vector, row -> row % 2 == 0 ? 1 : -1);
    for (int round = 0; round < INVERSE_ITERATIONS; round++) {
      for (int i = 1; i < size; i++) vector[i] -= beta(i - 1) / pivots[i - 1] * vector[i - 1];
      for (int i = size - 1; i >= 0; i--) {
        vector[i] = (vector[i] - (i + 1 < size ? beta(i) * vector[i + 1] : 0)) / pivots[i];
      }
      double norm = Math.sqrt(Arrays.stream(vector).map(entry -> entry * entry).sum());
      Arrays.setAll(vector, row -> vector[row] / norm);
    }
    return vector;
  }

  /** Finds D in T − shift = L·D·Lᵀ, and returns whether all of it is positive. */
  private boolean factor(double shift, double[] pivots) {
    for (int i = 0; i < pivots.length; i++) {
      pivots[i] = alpha(i) - shift - (i == 0 ? 0 : beta(i - 1) * beta(i - 1) / pivots[i - 1]);
      if (pivots[i] <= 0) return false;
    }
    return true;
  }
}
