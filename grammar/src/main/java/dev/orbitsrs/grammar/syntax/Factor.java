package dev.orbitsrs.grammar.syntax;

/** One piece of a written word. */
public sealed interface Factor {
  /** Returns where it stands. */
  Range range();

  /** Text that is still to be split into letters. */
  sealed interface Text extends Factor {
    /** Returns the text, never empty. */
    String text();

    /** Returns the range of a part of {@link #text}, or all of it if the source differs from it. */
    default Range range(int from, int to) {
      int quote = this instanceof Quoted ? 1 : 0;
      if (range().length() != text().length() + 2 * quote) return range();
      return new Range(range().start() + quote + from, range().start() + quote + to);
    }
  }

  /** Bare text between spaces or syntax: letters, or the name of a word. */
  record Run(String text, Range range) implements Text {}

  /** Letters in quotes, never a name or a variable. */
  record Quoted(String text, Range range) implements Text {}

  /** {@code ε} or {@code ""}. */
  record Empty(Range range) implements Factor {}

  /** {@code (ab)}. */
  record Group(Phrase inner, Range range) implements Factor {}

  /** {@code bab^30}. On text, the exponent belongs to the last letter alone, or to a name. */
  record Power(Factor base, Whole exponent, Range range) implements Factor {}

  /** {@code a[i+3]}, which is found only in a rule and outside round brackets. */
  record Placed(Factor base, Position position, Range range) implements Factor {}
}
