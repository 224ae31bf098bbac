package dev.orbitsrs.engine.query;

import dev.orbitsrs.engine.Word;
import java.util.List;
import java.util.Set;

/** A condition on words. Filters are immutable values, so they serve as cache keys. */
public sealed interface Filter {
  /** The upper end of a range that has none. */
  int UNBOUNDED = Integer.MAX_VALUE;

  /** Returns the filter that passes every word. */
  static Filter all() {
    return new And(List.of());
  }

  /** Returns the filter of the words that hold a factor. */
  static Filter contains(Word factor) {
    return new Has(factor, 1, UNBOUNDED);
  }

  /** Returns the filter of the words that start with a prefix. */
  static Filter starts(Word prefix) {
    return new At(0, prefix);
  }

  /** Returns whether this is {@link #all}. */
  default boolean isAll() {
    return this instanceof And and && and.parts().isEmpty();
  }

  /** Returns a length that no passing word over so many letters exceeds, or {@link #UNBOUNDED}. */
  default int maxLength(int letters) {
    return Envelope.maxLength(this, letters);
  }

  /** Returns false only if no passing word holds this letter. */
  default boolean admits(int letter) {
    return Envelope.maxOccurrences(this, letter) > 0;
  }

  /** A factor occurs from {@code min} to {@code max} times, overlapping or not. */
  record Has(Word factor, int min, int max) implements Filter {}

  /** A factor starts at a position, counted from 0. */
  record At(int position, Word factor) implements Filter {
    /** Checks the position. */
    public At {
      if (position < 0) throw new IllegalArgumentException("negative position " + position);
    }
  }

  /** The word ends with a suffix. */
  record Ends(Word suffix) implements Filter {}

  /** The word has no letters but these. */
  record Only(Set<Integer> letters) implements Filter {
    /** Copies the letters. */
    public Only {
      letters = Set.copyOf(letters);
    }
  }

  /** The word has from {@code min} to {@code max} letters. */
  record Length(int min, int max) implements Filter {}

  /** No letter stands twice. */
  record Distinct() implements Filter {}

  /** The word reads the same backwards. */
  record Palindrome() implements Filter {}

  /** A regular expression matches the whole word. */
  record Matches(Regex regex) implements Filter {}

  /** The word fails a filter. */
  record Not(Filter filter) implements Filter {}

  /** The word passes every part. */
  record And(List<Filter> parts) implements Filter {
    /** Copies the parts. */
    public And {
      parts = List.copyOf(parts);
    }
  }

  /** The word passes some part. */
  record Or(List<Filter> parts) implements Filter {
    /** Copies the parts. */
    public Or {
      parts = List.copyOf(parts);
    }
  }
}
