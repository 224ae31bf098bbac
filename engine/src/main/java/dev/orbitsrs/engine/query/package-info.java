/**
 * Questions about a set of words: filters, comparison, sampling and optimisation. Each is a pass
 * over the layers of a {@link dev.orbitsrs.engine.exact.WordSet}, so its cost follows the number of
 * nodes and not the number of words.
 */
@NullMarked
package dev.orbitsrs.engine.query;

import org.jspecify.annotations.NullMarked;
