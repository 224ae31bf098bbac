package dev.orbitsrs.engine.anneal;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The settings of an anneal. Those left out are chosen, and raised as far as the state needs.
 *
 * @param chi the largest bond dimension of the state
 * @param tau the imaginary time of the whole anneal
 * @param dt the length of each time step
 */
public record AnnealSettings(OptionalInt chi, OptionalDouble tau, OptionalDouble dt) {
  /** Leaves every setting to be chosen. */
  public static final AnnealSettings AUTOMATIC =
      new AnnealSettings(OptionalInt.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  /**
   * Checks the settings.
   *
   * @throws IllegalArgumentException if one is not positive and finite
   */
  public AnnealSettings {
    if (chi.orElse(1) < 1 || !isPositive(tau.orElse(1)) || !isPositive(dt.orElse(1))) {
      throw new IllegalArgumentException("chi, tau and dt must be positive and finite");
    }
  }

  /** Returns settings that leave nothing to be chosen. */
  public static AnnealSettings of(int chi, double tau, double dt) {
    return new AnnealSettings(OptionalInt.of(chi), OptionalDouble.of(tau), OptionalDouble.of(dt));
  }

  /** Returns whether τ and δt are both given, which fixes the paper's schedule h = 1 − t/τ. */
  boolean isLinear() {
    return tau.isPresent() && dt.isPresent();
  }

  private static boolean isPositive(double setting) {
    return setting > 0 && Double.isFinite(setting);
  }
}
