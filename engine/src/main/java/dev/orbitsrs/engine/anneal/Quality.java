package dev.orbitsrs.engine.anneal;

import java.util.OptionalDouble;

/**
 * How good an annealed state is, and the settings that made it.
 *
 * @param dirichletEnergy ⟨ψ|𝓛|ψ⟩, which is 0 if the amplitudes are flat on each class
 * @param nonConnected the share of sampled words that were not shown to be in the class
 * @param fidelity the squared overlap with the exact orbit state, where that was cheap to build
 * @param chi the limit on the bond dimension at the end
 * @param tau the imaginary time that passed
 * @param dt the longest time step
 */
public record Quality(
    double dirichletEnergy,
    double nonConnected,
    OptionalDouble fidelity,
    int chi,
    double tau,
    double dt) {
  /** The most Dirichlet energy that a state may have. */
  public static final double ENERGY_LIMIT = 2e-4;

  /** The largest share of sampled words that may lie outside the class. */
  public static final double LEAK_LIMIT = 0.05;
}
