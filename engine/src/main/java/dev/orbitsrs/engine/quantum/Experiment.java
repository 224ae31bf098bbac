package dev.orbitsrs.engine.quantum;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.quantum.PreparedState.Amplitude;
import java.util.Optional;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.random.MersenneTwister;

/** A measurement with two outcomes, whose frequency estimates the overlap F of two orbit states. */
public final class Experiment {
  /** The greatest chance that {@link #sameClass} is wrong. */
  public static final double RISK = 1e-6;

  /**
   * What a number of shots gave.
   *
   * @param hits the shots in which the swap test read 0, or the echo ended in the second word
   * @param overlap the estimate of F, held between 0 and 1
   * @param standardError the spread of that estimate from the shots alone; see {@link #bias}
   */
  public record Outcome(int shots, int hits, double overlap, double standardError) {}

  /** The chance of a hit where F = 0; it rises in proportion to 1 at F = 1. */
  private final double baseline;

  private final double measured;
  private final double ideal;

  /** The sum of the angles between the prepared states and their orbit states. */
  private final double angle;

  private Experiment(double baseline, double measured, double ideal, double angle) {
    this.baseline = baseline;
    this.measured = Math.min(1, measured);
    this.ideal = ideal;
    this.angle = angle;
  }

  /** Returns the swap test, which reads 0 with probability (1 + |⟨ψ|φ⟩|²)/2. */
  public static Experiment swap(PreparedState first, PreparedState second, Budget budget) {
    return between(first, second, true, budget);
  }

  /**
   * Returns the annealer's echo: the first schedule from the first word, then the second schedule
   * backwards, and a look for the second word. An annealer cannot change the sign of H, so the way
   * back is the transpose of the way there, not its inverse, and the probability is |Σ ψ(x)·φ(x)|²
   * with no conjugate.
   */
  public static Experiment echo(PreparedState first, PreparedState second, Budget budget) {
    return between(first, second, false, budget);
  }

  /** Returns the swap test against the uniform state of all words: F is the class's share. */
  public static Experiment swapWithAllWords(PreparedState state) {
    double all = state.allWords();
    return new Experiment(0.5, state.sum().squared() / all, state.size() / all, angle(state));
  }

  private static Experiment between(
      PreparedState first, PreparedState second, boolean swap, Budget budget) {
    int[] vertices = first.verticesIn(second, budget);
    Amplitude sum = Amplitude.ZERO;
    double common = 0;
    for (int vertex = 0; vertex < vertices.length; vertex++) {
      if (vertices[vertex] < 0) continue;
      Amplitude other = second.at(vertices[vertex]);
      sum = sum.plus(first.at(vertex).times(swap ? other.conjugate() : other));
      common++;
    }
    double ideal = common / first.size() * common / second.size();
    return new Experiment(swap ? 0.5 : 0, sum.squared(), ideal, angle(first) + angle(second));
  }

  private static double angle(PreparedState state) {
    return Math.acos(Math.sqrt(state.fidelity()));
  }

  /** Returns the estimate that endlessly many shots would give. */
  public double limit() {
    return measured;
  }

  /** Returns how far {@link #limit} lies above F because the prepared states are imperfect. */
  public double bias() {
    return measured - ideal;
  }

  /** Draws shots; the same seed gives the same outcome. */
  public Outcome run(int shots, long seed) {
    if (shots < 1) throw new IllegalArgumentException("an experiment needs a shot");
    // Shots are independent, so one draw from their binomial law stands for them all.
    double quantile = Math.max(Double.MIN_VALUE, new MersenneTwister(seed).nextDouble());
    int hits =
        new BinomialDistribution(shots, chance(measured)).inverseCumulativeProbability(quantile);
    double overlap = Math.max(0, ((double) hits / shots - baseline) / (1 - baseline));
    // One more hit and one more miss keep the error above zero when all shots agree.
    double rate = (hits + 1.0) / (shots + 2.0);
    return new Outcome(shots, hits, overlap, Math.sqrt(rate * (1 - rate) / shots) / (1 - baseline));
  }

  /**
   * Decides whether two words of one system are equivalent; nothing if the shots cannot tell.
   *
   * <p>States in different classes are orthogonal. In one class they are both near its orbit state,
   * so they overlap by at least cos² of the sum of their angles to it. The answer is the one
   * hypothesis under which the outcome is not less likely than {@link #RISK}.
   */
  public Optional<Boolean> sameClass(Outcome outcome) {
    double rate = (double) outcome.hits / outcome.shots;
    double different = chance(0);
    double same = chance(Math.pow(Math.cos(Math.min(angle, Math.PI / 2)), 2));
    boolean notDifferent = rate > different && rulesOut(different, rate, outcome.shots);
    boolean notSame = rate < same && rulesOut(same, rate, outcome.shots);
    return notDifferent == notSame ? Optional.empty() : Optional.of(notDifferent);
  }

  private double chance(double overlap) {
    return baseline + (1 - baseline) * overlap;
  }

  /** Chernoff: so distant a rate has a probability of at most exp(−shots · D(rate ‖ chance)). */
  private static boolean rulesOut(double chance, double rate, int shots) {
    double divergence = divergence(rate, chance) + divergence(1 - rate, 1 - chance);
    return shots * divergence >= -Math.log(RISK);
  }

  private static double divergence(double p, double q) {
    return p == 0 ? 0 : p * Math.log(p / q);
  }
}
