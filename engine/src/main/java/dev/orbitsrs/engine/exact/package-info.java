/** Exact orbit states: a class as a layered automaton, built by saturation. */
@NullMarked
package dev.orbitsrs.engine.exact;

import org.jspecify.annotations.NullMarked;
