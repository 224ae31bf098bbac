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
  private final int[] componentOf;
  private final int[] componentSizes;
  private double[] previous;
  private double[] current;
  private double[] next;
  private double norm;
  private int products;

  Lanczos(ClassGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    Components components = graph.components(budget);
    componentOf = components.labels();
    componentSizes = new int[components.count()];
    for (int component : componentOf) componentSizes[component]++;
    previous = new double[graph.size()];
    current = new double[graph.size()];
    next = new double[graph.size()];
  }

  Gap run() {
    // A random start overlaps every eigenvector; a fixed seed makes answers repeatable.
    double[] vector = new SplittableRandom(1).doubles(graph.size(), -1, 1).toArray();
    while (true) {
      scale(vector, 1 / deflate(vector));
      Tridiagonal projection = project(vector);
      ritzVector(projection, vector);
      scale(vector, 1 / deflate(vector));
      applyLaplacian(vector);
      double value = dot(vector, next);
      subtract(value, vector, 0, vector);
      double residual = Math.sqrt(dot(next, next));
      if (residual <= 10 * target(value)) return new Gap(value, residual, products);
    }
  }

  private double target(double value) {
    return Math.max(TOLERANCE * value, FLOOR * norm);
  }

  private Tridiagonal project(double[] start) {
    Tridiagonal projection = new Tridiagonal();
    begin(start);
    double beta = 0;
    for (int steps = 1, nextCheck = 1; ; steps++) {
      applyLaplacian(current);
      double alpha = dot(current, next);
      subtract(alpha, current, beta, previous);
      beta = deflate(next);
      projection.add(alpha, beta);
      norm = Math.max(norm, alpha + beta);
      if (steps >= nextCheck || beta <= FLOOR * norm) {
        double value = projection.leastEigenvalue();
        double residual = beta * Math.abs(projection.eigenvector(value)[steps - 1]);
        if (residual <= target(value)) return projection;
        budget.report("Lanczos", progress(residual, value));
        nextCheck = steps + 1 + steps / 50;
      }
      advance(beta);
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
    scale(vector, weights[0]);
    for (int step = 1; step < weights.length; step++) {
      applyLaplacian(current);
      double beta = step == 1 ? 0 : projection.beta(step - 2);
      subtract(projection.alpha(step - 1), current, beta, previous);
      advance(deflate(next));
      for (int i = 0; i < vector.length; i++) vector[i] += weights[step] * current[i];
      if (step % 16 == 0) budget.report("Lanczos", 0.5 + 0.5 * step / weights.length);
    }
  }

  private void begin(double[] start) {
    Arrays.fill(previous, 0);
    System.arraycopy(start, 0, current, 0, start.length);
  }

  private void applyLaplacian(double[] vector) {
    graph.applyLaplacian(vector, next, budget);
    products++;
  }

  private void subtract(double alpha, double[] first, double beta, double[] second) {
    double[] result = next;
    for (int i = 0; i < result.length; i++) result[i] -= alpha * first[i] + beta * second[i];
  }

  private void advance(double beta) {
    scale(next, 1 / beta);
    double[] spare = previous;
    previous = current;
    current = next;
    next = spare;
  }

  /** Removes the zero modes, which rounding keeps bringing back, and returns the norm. */
  private double deflate(double[] vector) {
    double[] means = new double[componentSizes.length];
    for (int i = 0; i < vector.length; ) {
      int component = componentOf[i];
      double sum = 0;
      for (; i < vector.length && componentOf[i] == component; i++) sum += vector[i];
      means[component] += sum / componentSizes[component];
    }
    double squares = 0;
    for (int i = 0; i < vector.length; i++) {
      vector[i] -= means[componentOf[i]];
      squares += vector[i] * vector[i];
    }
    return Math.sqrt(squares);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) sum += a[i] * b[i];
    return sum;
  }

  private static void scale(double[] vector, double factor) {
    for (int i = 0; i < vector.length; i++) vector[i] *= factor;
  }
}
