/**
 * The vocabulary of the engine: words, rules, systems and budgets. Values are immutable and equal
 * by meaning, so they serve as cache keys. Nothing here depends on another engine package.
 */
@NullMarked
package dev.orbitsrs.engine;

import org.jspecify.annotations.NullMarked;
