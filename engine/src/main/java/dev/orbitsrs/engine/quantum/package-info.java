/**
 * The protocols that prepare and compare orbit states on quantum hardware. {@link
 * dev.orbitsrs.engine.quantum.Simulator} runs them on a state vector over one class, and {@link
 * dev.orbitsrs.engine.quantum.Circuit} spells them in gates. Both apply the same terms in the same
 * order, so they reach the same state.
 */
@NullMarked
package dev.orbitsrs.engine.quantum;

import org.jspecify.annotations.NullMarked;
