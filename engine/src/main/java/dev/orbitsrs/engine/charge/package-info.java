/**
 * Conserved charges: weighted counts of letters that no rule changes. Every charge returned here is
 * equal on all words of a class, so two words that differ in one are not equivalent.
 */
@NullMarked
package dev.orbitsrs.engine.charge;

import org.jspecify.annotations.NullMarked;
