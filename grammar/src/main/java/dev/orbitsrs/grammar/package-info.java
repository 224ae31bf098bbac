/**
 * From bytes to text and from text to a syntax tree, for Orbit's language and three others; and the
 * formatter. Nothing here throws on bad input: what cannot be read becomes a problem in the result.
 */
@NullMarked
package dev.orbitsrs.grammar;

import org.jspecify.annotations.NullMarked;
