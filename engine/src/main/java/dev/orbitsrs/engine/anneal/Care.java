package dev.orbitsrs.engine.anneal;

import java.util.List;
import java.util.Optional;

/**
 * How gently an attempt anneals, where the settings leave that open. No later step undoes a leak
 * into another class, so an attempt that leaks is followed by a gentler one from the start word.
 *
 * @param longestStep the longest step while the energy is above {@code release}
 * @param release the energy below which steps may grow freely
 * @param discard the weight that a bond may lose in a step before χ is raised
 */
record Care(double longestStep, double release, double discard) {
  /** The attempts in order. The first takes long steps at once; the others start as true TDVP. */
  static final List<Care> ATTEMPTS =
      List.of(
          new Care(1, Double.POSITIVE_INFINITY, 1e-5),
          new Care(1, 3e-4, 2e-6),
          new Care(0.5, 3e-5, 2e-7),
          new Care(0.25, 3e-6, 2e-8));

  private static final double FIRST_HOLD = 0.1;
  private static final double LAST_HOLD = 0.01;

  /** Returns the same care with long steps held back to a lower energy, up to the last hold. */
  Optional<Care> heldBack() {
    if (release <= LAST_HOLD) return Optional.empty();
    return Optional.of(
        new Care(longestStep, release > FIRST_HOLD ? FIRST_HOLD : LAST_HOLD, discard));
  }
}
