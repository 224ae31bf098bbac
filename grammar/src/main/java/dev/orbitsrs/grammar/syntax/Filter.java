package dev.orbitsrs.grammar.syntax;

import java.util.List;

/** A condition on words. Filters nest at most a few hundred deep. */
public sealed interface Filter {
  /** Returns where it stands. */
  Range range();

  /** {@code contains W}. */
  record Contains(Phrase word, Range range) implements Filter {}

  /** {@code starts W}. */
  record Starts(Phrase word, Range range) implements Filter {}

  /** {@code ends W}. */
  record Ends(Phrase word, Range range) implements Filter {}

  /** {@code at K W}, with K from 1. */
  record At(Whole position, Phrase word, Range range) implements Filter {}

  /** {@code only a b}: no letter but those that the phrase spells. */
  record Only(Phrase letters, Range range) implements Filter {}

  /** {@code has <= 3 a}. */
  record Has(Relation relation, Whole count, Phrase letter, Range range) implements Filter {}

  /** {@code length <= 8}. */
  record Length(Relation relation, Whole length, Range range) implements Filter {}

  /** {@code distinct}. */
  record Distinct(Range range) implements Filter {}

  /** {@code palindrome}. */
  record Palindrome(Range range) implements Filter {}

  /** {@code matches /REGEX/}; the pattern is what stands between the slashes, escapes and all. */
  record Matches(Name pattern, Range range) implements Filter {}

  /** {@code not F}. */
  record Not(Filter operand, Range range) implements Filter {}

  /** {@code F and G and ...}. */
  record And(List<Filter> operands, Range range) implements Filter {}

  /** {@code F or G or ...}. */
  record Or(List<Filter> operands, Range range) implements Filter {}
}
