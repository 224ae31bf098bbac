package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Lanczos' method on the vectors whose mean is zero on each component of a graph.
 *
 * <p>No basis is stored: the least Ritz value converges even as orthogonality is lost. A second
 * pass repeats the recurrence to build the Ritz vector, whose residual is then measured. If it is
 * too large, the search starts again from that vector.
 */
final class Lanczos {
  /** The residual aimed at, relative to the gap; the eigenvalue's error is about its square. */
  private static final double TOLERANCE = 1e-8;

  /** The least residual that rounding allows, relative to the Laplacian's norm. */
  private static final double FLOOR = 1e-13;

  private final ClassGraph graph;
  private final Budget budget;
  private final ZeroModes zeroModes;
  private double[] previous;
  private double[] current;

  /** The last step's entries of the tridiagonal matrix. */
  private double alpha;

  private double beta;
  private double norm;
  private int products;

  Lanczos(ClassGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    zeroModes = new ZeroModes(graph.components(budget));
    previous = new double[graph.size()];
    current = new double[graph.size()];
  }

  Gap run() {
    // A random start overlaps every eigenvector; a fixed seed makes answers repeatable.
    double[] vector = new SplittableRandom(1).doubles(graph.size(), -1, 1).toArray();
    while (true) {
      ritzVector(project(vector), vector);
      // One step from a unit vector v finds α = ⟨v|𝓛|v⟩ and β = ‖𝓛v − αv‖.
      begin(vector);
      step();
      if (beta <= 10 * target(alpha)) return new Gap(alpha, beta, products);
    }
  }

  private double target(double value) {
    return Math.max(TOLERANCE * value, FLOOR * norm);
  }

  private Tridiagonal project(double[] start) {
    Tridiagonal projection = new Tridiagonal();
    begin(start);
    for (int steps = 1, nextCheck = 1; ; steps++) {
      step();
      projection.add(alpha, beta);
      norm = Math.max(norm, alpha + beta);
      if (steps >= nextCheck || beta <= FLOOR * norm) {
        double value = projection.leastEigenvalue();
        double residual = beta * Math.abs(projection.eigenvector(value)[steps - 1]);
        if (residual <= target(value)) return projection;
        budget.report("Lanczos", progress(residual, value));
        nextCheck = steps + 1 + steps / 50;
      }
    }
  }

  /** The residual falls about geometrically, and the second pass is half of the work. */
  private double progress(double residual, double value) {
    return Math.max(0, Math.log(residual / value) / Math.log(target(value) / value) / 2);
  }

  /** Replaces the start vector by the Ritz vector. */
  private void ritzVector(Tridiagonal projection, double[] vector) {
    double[] weights = projection.eigenvector(projection.leastEigenvalue());
    begin(vector);
    Arrays.fill(vector, 0);
    for (int k = 0; k < weights.length; k++) {
      if (k > 0) step();
      double weight = weights[k];
      for (int i = 0; i < vector.length; i++) vector[i] += weight * current[i];
      if (k % 16 == 0) budget.report("Lanczos", 0.5 + 0.5 * k / weights.length);
    }
  }

  private void begin(double[] start) {
    System.arraycopy(start, 0, current, 0, start.length);
    // The second round mends what the first loses where the start lies near the null space.
    for (int round = 0; round < 2; round++) zeroModes.orthonormalise(current, 0, previous);
    beta = 0;
  }

  /** β′·next = 𝓛·current − α·current − β·previous, written over the previous vector. */
  private void step() {
    double[] next = previous;
    for (int i = 0; i < next.length; i++) next[i] *= -beta;
    alpha = graph.addLaplacian(current, next, budget);
    beta = zeroModes.orthonormalise(next, alpha, current);
    previous = current;
    current = next;
    products++;
  }
}
