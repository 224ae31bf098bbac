package dev.orbitsrs.grammar.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A place in square brackets: {@code [5]} is (none, 5), {@code [L-1]} is (L, -1) and {@code [i+3]}
 * is (i, 3). The range holds the brackets.
 */
public record Position(@Nullable Name base, int offset, Range range) {
  /** Returns whether the place is counted from {@code L}, the last. */
  public boolean fromEnd() {
    return base != null && base.text().equals("L");
  }
}
