package dev.orbitsrs.engine.quantum;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * The angles of a preparation from the word w. Step i applies exp(−iβᵢ·term) for each term of the
 * Laplacian, and then exp(iαᵢ|w⟩⟨w|).
 */
public final class Schedule {
  private final int steps;
  private final double time;
  private final IntToDoubleFunction beta;
  private final IntToDoubleFunction alpha;

  private Schedule(int steps, double time, IntToDoubleFunction beta, IntToDoubleFunction alpha) {
    if (steps < 1 || !Double.isFinite(time)) {
      throw new IllegalArgumentException("a schedule needs a step and a finite time");
    }
    this.steps = steps;
    this.time = time;
    this.beta = beta;
    this.alpha = alpha;
  }

  /** Returns the anneal under H = s·𝓛 − (1−s)·|w⟩⟨w| with s = t/τ, taken at mid-step. */
  public static Schedule linear(double tau, int steps) {
    return anneal(tau, steps, t -> t);
  }

  /** The anneal in which s crosses equal intervals in times proportional to these durations. */
  static Schedule piecewise(double tau, int steps, double[] durations) {
    double total = Arrays.stream(durations).sum();
    double[] shares = Arrays.stream(durations).map(duration -> duration / total).toArray();
    return anneal(
        tau,
        steps,
        t -> {
          int piece = 0;
          double rest = t;
          while (piece < shares.length - 1 && rest > shares[piece]) rest -= shares[piece++];
          return (piece + rest / shares[piece]) / shares.length;
        });
  }

  private static Schedule anneal(double tau, int steps, DoubleUnaryOperator s) {
    double dt = tau / steps;
    return new Schedule(
        steps,
        tau,
        i -> dt * s.applyAsDouble((i + 0.5) / steps),
        i -> dt * (1 - s.applyAsDouble((i + 0.5) / steps)));
  }

  /** Free angles, in the order β₀, α₀, β₁, α₁, … */
  static Schedule ofAngles(double[] angles) {
    double[] copy = angles.clone();
    double time = Arrays.stream(copy).map(Math::abs).sum();
    return new Schedule(copy.length / 2, time, i -> copy[2 * i], i -> copy[2 * i + 1]);
  }

  /** The angles in the order of {@link #ofAngles}. */
  double[] angles() {
    double[] angles = new double[2 * steps];
    Arrays.setAll(angles, k -> k % 2 == 0 ? beta(k / 2) : alpha(k / 2));
    return angles;
  }

  /** Returns the number of Trotter steps or QAOA layers. */
  public int steps() {
    return steps;
  }

  /** Returns Σ |αᵢ| + |βᵢ|, which for an anneal is τ. */
  public double time() {
    return time;
  }

  /** Returns the angle of the rules in a step. */
  public double beta(int step) {
    return beta.applyAsDouble(step);
  }

  /** Returns the angle of the start word's projector in a step. */
  public double alpha(int step) {
    return alpha.applyAsDouble(step);
  }
}
