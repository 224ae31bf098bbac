package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Budget;
import java.util.Optional;

/**
 * The least eigenvalue of a graph's Laplacian that is not zero.
 *
 * @param value the Rayleigh quotient λ of the unit vector v that Lanczos' method found
 * @param residual the measured ‖𝓛v − λv‖, which bounds the distance from λ to an eigenvalue; the
 *     true error is about its square over the distance to the next eigenvalue
 * @param products how often the Laplacian was applied
 */
public record Gap(double value, double residual, int products) {
  /** The memory that {@link #of} needs for each vertex, beside the graph. */
  public static final int BYTES_PER_WORD = 32;

  /** Returns the gap; nothing if the graph has no edge, and so no eigenvalue but zero. */
  public static Optional<Gap> of(ClassGraph graph, Budget budget) {
    if (graph.edgeCount() == 0) return Optional.empty();
    try (Budget.Lease lease = budget.lease()) {
      lease.add(graph.bytes() + (long) BYTES_PER_WORD * graph.size());
      return Optional.of(new Lanczos(graph, budget).run());
    }
  }
}
