package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Range;

/**
 * A place where something named stands. Two occurrences are of the same thing if their kinds, names
 * and definitions are equal.
 *
 * @param system for a letter or variable, the name of its system, which is empty for the default
 * @param range without any quotes
 * @param definition where it is defined; a letter without an alphabet is defined where it first
 *     stands, and the letters of {@code a..d} by that whole range
 */
public record Occurrence(Kind kind, String name, String system, Range range, Range definition) {
  /** What has a name. */
  public enum Kind {
    LETTER,
    VARIABLE,
    WORD,
    SYSTEM
  }
}
