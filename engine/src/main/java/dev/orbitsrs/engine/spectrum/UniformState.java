package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.exact.WordSet;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The quantum state with equal amplitude on each word of a set; for a class, its orbit state. The
 * words must be equally long.
 */
public final class UniformState {
  private final WordSet words;

  private UniformState(WordSet words) {
    this.words = words;
  }

  /** Returns whether a set has a state: it holds a word, and none shorter than another. */
  public static boolean exists(WordSet words) {
    return !words.isEmpty()
        && IntStream.range(0, words.firstNode(words.maxLength())).noneMatch(words::accepts);
  }

  /**
   * Returns the state of a set.
   *
   * @throws IllegalArgumentException if none {@link #exists}
   */
  public static UniformState of(WordSet words) {
    if (!exists(words)) throw new IllegalArgumentException("a state needs words of one length");
    return new UniformState(words);
  }

  /** Returns the number of letters in each word. */
  public int length() {
    return words.maxLength();
  }

  /** Returns the entanglement between the first {@code cut} letters and the rest. */
  public SchmidtSpectrum schmidt(int cut, Budget budget) {
    Objects.checkIndex(cut, length() + 1);
    try (Budget.Lease lease = budget.lease()) {
      DensitySweep density = new DensitySweep(new Isometries(words, budget, lease), budget, lease);
      while (density.layer() > cut) {
        density.stepLeft();
        budget.report("entropy", (double) (length() - density.layer()) / (length() - cut));
      }
      return density.spectrum();
    }
  }

  /** Returns the von Neumann entropy in bits after 1, 2, …, {@code length() - 1} letters. */
  public double[] entropyProfile(Budget budget) {
    double[] entropies = new double[Math.max(length() - 1, 0)];
    try (Budget.Lease lease = budget.lease()) {
      DensitySweep density = new DensitySweep(new Isometries(words, budget, lease), budget, lease);
      for (int cut = length() - 1; cut >= 1; cut--) {
        density.stepLeft();
        entropies[cut - 1] = density.spectrum().entropy();
        budget.report("entropy profile", 1 - (double) words.firstNode(cut) / words.nodes());
      }
    }
    return entropies;
  }

  /**
   * Returns the real part of an expectation value.
   *
   * @param system gives the Laplacian its rules
   * @throws IllegalArgumentException as {@link Observable#expand} does
   */
  public double expectation(Observable observable, RewritingSystem system, Budget budget) {
    var products = observable.expand(system, length(), budget);
    try (Budget.Lease lease = budget.lease()) {
      return new ExpectationSweep(new Isometries(words, budget, lease), budget).of(products);
    }
  }

  /**
   * Returns the state as dense tensors, keeping the largest Schmidt values at each cut.
   *
   * @param letters the size of the alphabet
   * @param maxBond the largest bond dimension χ; {@code Integer.MAX_VALUE} loses nothing
   */
  public DenseMps compress(int letters, int maxBond, Budget budget) {
    if (maxBond < 1) throw new IllegalArgumentException("a bond has at least one dimension");
    try (Budget.Lease lease = budget.lease()) {
      return new Compression(new Isometries(words, budget, lease), letters, maxBond, budget)
          .run(lease);
    }
  }
}
