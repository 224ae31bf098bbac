/**
 * The immutable syntax tree, from {@link dev.orbitsrs.grammar.syntax.Document} down. It says what
 * is written and where. What needs an alphabet (splitting text into letters, telling names from
 * letters) is left to its reader. Texts in the tree are in NFC; ranges point into the source.
 */
@NullMarked
package dev.orbitsrs.grammar.syntax;

import org.jspecify.annotations.NullMarked;
