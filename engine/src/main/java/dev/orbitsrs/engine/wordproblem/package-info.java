/**
 * Whether two words are equivalent, and how many classes there are. Several roads race within one
 * budget and the first proof wins. A derivation is replayed before it leaves this package, and "not
 * equivalent" is said only with a {@link dev.orbitsrs.engine.wordproblem.Refutation}.
 */
@NullMarked
package dev.orbitsrs.engine.wordproblem;

import org.jspecify.annotations.NullMarked;
