package dev.orbitsrs.engine.spectrum;

import java.util.Arrays;

/** The entanglement across one cut of a state: the eigenvalues of one side's density matrix. */
public final class SchmidtSpectrum {
  private static final double LN_2 = Math.log(2);

  private final double[] weights;

  private SchmidtSpectrum(double[] weights) {
    this.weights = weights;
  }

  /**
   * Returns the spectrum with these squared Schmidt values, in any order and of any norm. Those
   * that are not positive are left out.
   *
   * @throws IllegalArgumentException if none is positive
   */
  public static SchmidtSpectrum ofWeights(double... squares) {
    double[] rising = Arrays.stream(squares).filter(square -> square > 0).sorted().toArray();
    if (rising.length == 0) throw new IllegalArgumentException("the zero vector has no spectrum");
    double total = Arrays.stream(rising).sum();
    double[] falling = new double[rising.length];
    Arrays.setAll(falling, i -> rising[rising.length - 1 - i] / total);
    return new SchmidtSpectrum(falling);
  }

  /** Returns the squared Schmidt values, largest first. They add up to 1. */
  public double[] weights() {
    return weights.clone();
  }

  /** Returns the von Neumann entropy −Σ p log₂ p, in bits. */
  public double entropy() {
    return Math.max(0, Arrays.stream(weights).map(p -> -p * Math.log(p)).sum() / LN_2);
  }

  /** Returns the Rényi entropy of order two, −log₂ Σ p², in bits. */
  public double renyi2() {
    return Math.max(0, -Math.log(Arrays.stream(weights).map(p -> p * p).sum()) / LN_2);
  }
}
