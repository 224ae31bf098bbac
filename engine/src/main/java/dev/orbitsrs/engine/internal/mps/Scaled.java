package dev.orbitsrs.engine.internal.mps;

/**
 * A real number as its sign and the natural logarithm of its size. Amplitudes and their sums leave
 * the range of a double at a few thousand letters.
 */
public record Scaled(double sign, double log) {
  /** The number 0. */
  public static final Scaled ZERO = new Scaled(0, Double.NEGATIVE_INFINITY);

  /** Returns value·exp(log). */
  public static Scaled of(double value, double log) {
    return new Scaled(Math.signum(value), Math.log(Math.abs(value)) + log);
  }
}
