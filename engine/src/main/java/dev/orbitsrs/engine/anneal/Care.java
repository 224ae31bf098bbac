package dev.orbitsrs.engine.anneal;

import java.util.List;

/**
 * How gently an attempt anneals, where the settings leave that open. No later step undoes a leak
 * into another class, so an attempt that leaks is followed by a gentler one from the start word.
 *
 * @param guard what keeps the state in its class
 * @param longestStep the longest step with mixed bases while the energy is above {@code release}
 * @param release the energy below which steps may grow freely
 * @param discard the weight that a bond may lose in a step before χ is raised
 */
record Care(Guard guard, double longestStep, double release, double discard) {
  /** How far an attempt relies on a {@link Tilt}, and on bases that keep fragments apart. */
  enum Guard {
    /** Neither, which is fastest where nothing leaks. */
    NONE(1),
    /** Both. The tilt outlasts the fragments, which cures a collapse on a word of few rewrites. */
    LIGHT(4),
    /** Both. The tilt ends with the fragments, lest it favour a class with more rewrites. */
    FIRM(16);

    /** Bases mix once they would lose less than the fragments with a χ this many times smaller. */
    final int waste;

    Guard(int waste) {
      this.waste = waste;
    }
  }

  private static final double AT_ONCE = Double.POSITIVE_INFINITY;

  /** The first three take long steps at once; the others start as true TDVP. */
  private static final List<Care> ATTEMPTS =
      List.of(
          new Care(Guard.NONE, 1, AT_ONCE, 1e-5),
          new Care(Guard.LIGHT, 1, AT_ONCE, 1e-5),
          new Care(Guard.FIRM, 1, AT_ONCE, 2e-6),
          new Care(Guard.FIRM, 1, 3e-4, 2e-6),
          new Care(Guard.FIRM, 0.5, 3e-5, 2e-7),
          new Care(Guard.FIRM, 0.25, 3e-6, 2e-8));

  /** Returns, in order, the attempts that differ in what the settings leave open. */
  static List<Care> attempts(AnnealSettings settings) {
    if (settings.isLinear()) {
      // The paper's schedule has no guard, and each attempt must differ from the last in its χ.
      return ATTEMPTS.stream()
          .map(care -> new Care(Guard.NONE, 1, AT_ONCE, care.discard()))
          .distinct()
          .limit(settings.chi().isPresent() ? 1 : ATTEMPTS.size())
          .toList();
    }
    if (settings.chi().isEmpty()) return ATTEMPTS;
    return ATTEMPTS.subList(0, settings.dt().isPresent() ? 2 : 4);
  }
}
