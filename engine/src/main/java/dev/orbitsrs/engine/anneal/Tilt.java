package dev.orbitsrs.engine.anneal;

/**
 * The course of μ while a state spreads under 𝓛 − μ·D, where D counts the rewrites that fit a
 * word.
 *
 * <p>Under 𝓛 every class has energy 0, so a truncated state that is still far from flat loses to
 * any small class that it touches. The tilt gives a large class the lower energy. It is held until
 * the state has spread, and then let go in stages.
 */
final class Tilt {
  /** The time for which each value of μ holds at least. */
  static final double SPAN = 8;

  private static final double FIRST_MU = 0.5;
  private static final double FALL = 0.33;
  private static final double LEAST_MU = 1e-4;

  /** The state has spread once a span moves its tilted energy by less than this share. */
  private static final double STEADY = 0.005;

  /** Truncation can keep the tilted energy from ever being steady. */
  private static final int LONGEST_HOLD = 64;

  /** The Dirichlet energy below which a state no longer collapses. */
  private static final double SAFE_ENERGY = 0.01;

  private double mu = FIRST_MU;
  private double lastTiltedEnergy;
  private int spans;
  private boolean falling;

  /** Returns μ for the next span; 0 when the tilt is over. */
  double mu() {
    return mu;
  }

  /** Takes ⟨𝓛 − μ·D⟩ and ⟨𝓛⟩ at the end of a span. */
  void after(double tiltedEnergy, double energy) {
    boolean steady =
        Math.abs(tiltedEnergy - lastTiltedEnergy) <= STEADY * Math.abs(lastTiltedEnergy);
    lastTiltedEnergy = tiltedEnergy;
    spans++;
    falling |= steady || spans == LONGEST_HOLD;
    if (falling) mu = energy < SAFE_ENERGY || mu * FALL < LEAST_MU ? 0 : mu * FALL;
  }
}
