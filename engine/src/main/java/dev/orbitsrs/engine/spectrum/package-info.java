/**
 * A set of words as a quantum state and as a graph: entanglement, expectation values, dense tensors
 * and the Laplacian's gap. The state has equal amplitude on each word, so all arithmetic is real.
 * Numbers of words enter only as ratios, so no size overflows.
 */
@NullMarked
package dev.orbitsrs.engine.spectrum;

import org.jspecify.annotations.NullMarked;
