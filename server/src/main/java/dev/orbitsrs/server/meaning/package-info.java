/**
 * Questions with every name resolved. They hold no range, label or name of a system, so two
 * questions are equal exactly when they ask the same thing, and serve as keys of answers.
 */
@NullMarked
package dev.orbitsrs.server.meaning;

import org.jspecify.annotations.NullMarked;
