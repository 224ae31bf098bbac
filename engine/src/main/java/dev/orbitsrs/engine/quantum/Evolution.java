package dev.orbitsrs.engine.quantum;

import dev.orbitsrs.engine.Budget;

/**
 * Runs schedules on the words of one class. A vector holds the real and the imaginary part of each
 * amplitude side by side.
 *
 * <p>A term's exponential multiplies (|u⟩−|v⟩)/√2 by e^(−2iβ) and leaves all else alone. So it
 * mixes the two ends of each of its edges, and a Trotter step is one pass over a list of edges.
 */
final class Evolution {
  /** A step's sines and cosines take about as long as this many edges. */
  private static final int STEP_OVERHEAD = 30;

  private static final int POLL_EVERY = 1 << 18;

  private final int words;
  private final int start;

  /** The vector offsets of both ends of each edge, in the order of the terms. */
  private final int[] ends;

  Evolution(int words, int startVertex, int[] ends) {
    this.words = words;
    this.start = 2 * startVertex;
    this.ends = ends;
  }

  /** The work of one step, in edges. */
  long stepCost() {
    return ends.length / 2L + STEP_OVERHEAD;
  }

  long bytes() {
    return 4L * ends.length;
  }

  double[] run(Schedule schedule, Budget budget) {
    double[] state = new double[2 * words];
    state[start] = 1;
    long stride = Math.max(1, POLL_EVERY / stepCost());
    for (int step = 0; step < schedule.steps(); step++) {
      if (step % stride == 0) {
        budget.poll();
        budget.report("real-time anneal", (double) step / schedule.steps());
      }
      double beta = schedule.beta(step);
      double re = (Math.cos(2 * beta) - 1) / 2;
      double im = -Math.sin(2 * beta) / 2;
      for (int at = 0; at < ends.length; at += 2) mix(state, ends[at], ends[at + 1], re, im);
      turnStart(state, schedule.alpha(step));
    }
    return state;
  }

  /** Adds c·(a − b) to a and takes it from b, where c = re + i·im = (e^(−2iβ) − 1)/2. */
  private static void mix(double[] vector, int a, int b, double re, double im) {
    double x = vector[a] - vector[b];
    double y = vector[a + 1] - vector[b + 1];
    double real = re * x - im * y;
    double imaginary = re * y + im * x;
    vector[a] += real;
    vector[a + 1] += imaginary;
    vector[b] -= real;
    vector[b + 1] -= imaginary;
  }

  private void turnStart(double[] vector, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double real = vector[start];
    vector[start] = cos * real - sin * vector[start + 1];
    vector[start + 1] = sin * real + cos * vector[start + 1];
  }

  /** The Dirichlet energy: the sum of |ψ(a) − ψ(b)|² over the edges. */
  double energy(double[] state) {
    double energy = 0;
    for (int at = 0; at < ends.length; at += 2) {
      double x = state[ends[at]] - state[ends[at + 1]];
      double y = state[ends[at] + 1] - state[ends[at + 1] + 1];
      energy += x * x + y * y;
    }
    return energy;
  }

  /**
   * The energy's derivatives, in the order of {@link Schedule#angles}. The state ψ and λ = 𝓛ψ are
   * run backwards together, and a gate exp(−iθK) adds 2·Im⟨λ|K|ψ⟩ to the derivative by θ.
   */
  double[] gradient(Schedule schedule, Budget budget) {
    double[] state = run(schedule, budget);
    double[] adjoint = laplacian(state);
    double[] gradient = new double[2 * schedule.steps()];
    for (int step = schedule.steps() - 1; step >= 0; step--) {
      budget.poll();
      gradient[2 * step + 1] =
          -2 * (adjoint[start] * state[start + 1] - adjoint[start + 1] * state[start]);
      turnStart(state, -schedule.alpha(step));
      turnStart(adjoint, -schedule.alpha(step));
      gradient[2 * step] = undoRules(schedule.beta(step), state, adjoint);
    }
    return gradient;
  }

  private double undoRules(double beta, double[] state, double[] adjoint) {
    double re = (Math.cos(2 * beta) - 1) / 2;
    double im = Math.sin(2 * beta) / 2;
    double derivative = 0;
    for (int at = ends.length - 2; at >= 0; at -= 2) {
      int a = ends[at];
      int b = ends[at + 1];
      derivative += (adjoint[a] - adjoint[b]) * (state[a + 1] - state[b + 1]);
      derivative -= (adjoint[a + 1] - adjoint[b + 1]) * (state[a] - state[b]);
      mix(state, a, b, re, im);
      mix(adjoint, a, b, re, im);
    }
    return 2 * derivative;
  }

  private double[] laplacian(double[] state) {
    double[] result = new double[state.length];
    for (int at = 0; at < ends.length; at += 2) {
      for (int part = 0; part < 2; part++) {
        double difference = state[ends[at] + part] - state[ends[at + 1] + part];
        result[ends[at] + part] += difference;
        result[ends[at + 1] + part] -= difference;
      }
    }
    return result;
  }
}
