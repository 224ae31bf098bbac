package dev.orbitsrs.engine.quantum;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A way from a word to its orbit state. */
public sealed interface Preparation {
  /** Returns the number of steps that it takes; the least, where that is yet to be chosen. */
  long leastSteps();

  /** Returns whether an optimiser runs it many times. */
  boolean tuned();

  /**
   * Real-time annealing. Settings that are left out are chosen.
   *
   * @param tau the duration
   * @param steps the number of Trotter steps
   * @param tuned whether the pace is tuned against the Dirichlet energy, rather than even
   */
  record Anneal(OptionalDouble tau, OptionalInt steps, boolean tuned) implements Preparation {
    /** The length of a Trotter step where the settings leave it open. */
    public static final double STEP = 0.2;

    private static final int FEWEST_STEPS = 25;

    @Override
    public long leastSteps() {
      if (steps.isPresent()) return steps.getAsInt();
      return Math.max(FEWEST_STEPS, Math.round(tau.orElse(0) / STEP));
    }
  }

  /** QAOA: this many steps, with every angle tuned against the Dirichlet energy. */
  record Qaoa(int layers) implements Preparation {
    @Override
    public long leastSteps() {
      return layers;
    }

    @Override
    public boolean tuned() {
      return true;
    }
  }
}
