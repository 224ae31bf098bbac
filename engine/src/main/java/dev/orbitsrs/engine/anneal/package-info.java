/**
 * Orbit states prepared by imaginary-time annealing, and estimates from them. Start at {@link
 * dev.orbitsrs.engine.anneal.Annealing}. The exact class and the word-problem solver only ever
 * judge a state: no estimate is computed from them.
 */
@NullMarked
package dev.orbitsrs.engine.anneal;

import org.jspecify.annotations.NullMarked;
