package dev.orbitsrs.engine.anneal;

/**
 * Estimates how much of an anneal is done when its length is not fixed. It takes the energy to go
 * on falling by the factor per step of late, and steps to cost what they did of late.
 */
final class Forecast {
  /** The energy at which a count has usually settled. */
  private static final double SETTLED = Quality.ENERGY_LIMIT / 20;

  /** The steps that then confirm it. */
  private static final int CONFIRMING = 3;

  /** The weight of the newest step in the running means. */
  private static final double NEWEST = 0.3;

  private final long started = System.nanoTime();
  private long lastStep = started;
  private double logEnergy = Double.NaN;
  private double fallPerStep = 1;
  private double nanosPerStep;
  private double fraction;

  /** Takes the energy after a step, and returns a fraction below 1 that never falls. */
  double after(double energy) {
    long now = System.nanoTime();
    nanosPerStep += NEWEST * (now - lastStep - nanosPerStep);
    lastStep = now;
    double log = Math.log(Math.max(energy, SETTLED));
    if (!Double.isNaN(logEnergy)) fallPerStep += NEWEST * (logEnergy - log - fallPerStep);
    logEnergy = log;
    double steps = (log - Math.log(SETTLED)) / Math.max(fallPerStep, 1e-3) + CONFIRMING;
    double spent = (double) (now - started);
    fraction = Math.max(fraction, spent / (spent + steps * nanosPerStep + 1));
    return fraction;
  }
}
