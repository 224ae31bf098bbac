package dev.orbitsrs.server.analysis;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.grammar.syntax.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word whose powers and names are not yet written out, so that its length is known before it
 * costs anything. A symbol is a letter's index or, below zero, a {@link Schema}'s variable.
 *
 * <p>No part is empty, and whatever has parts has two or is repeated. So writing a word out takes
 * time in proportion to its length, however its names nest.
 */
final class Spelling {
  static final Spelling EMPTY = of(new int[0]);

  private final int[] own;
  private final List<Spelling> parts;
  private final int length;
  private @Nullable Word word;

  /** Where {@code length} exceeds that of the parts together, they repeat. */
  private Spelling(int[] own, List<Spelling> parts, int length) {
    this.own = own;
    this.parts = parts;
    this.length = length;
  }

  static Spelling of(int[] symbols) {
    return new Spelling(symbols, List.of(), symbols.length);
  }

  static Spelling join(List<Spelling> all, Range range) {
    List<Spelling> parts = new ArrayList<>(all.size());
    long length = 0;
    for (Spelling part : all) {
      if (part.length > 0) parts.add(part);
      length += part.length;
    }
    if (length > Limits.WORD_LENGTH) throw Limits.wordTooLong(range);
    if (parts.size() < 2) return parts.isEmpty() ? EMPTY : parts.get(0);
    return new Spelling(EMPTY.own, parts, (int) length);
  }

  Spelling power(long exponent, Range range) {
    if (exponent == 0 || length == 0) return EMPTY;
    if (exponent > Limits.WORD_LENGTH / length) throw Limits.wordTooLong(range);
    return exponent == 1 ? this : new Spelling(EMPTY.own, List.of(this), (int) exponent * length);
  }

  int length() {
    return length;
  }

  /** Returns the word, which all questions that use one name share. */
  Word word(Limits limits, Range range) {
    if (word == null) {
      limits.expand(length, range);
      word = Word.of(symbols());
    }
    return word;
  }

  /** Writes the symbols out. */
  int[] symbols() {
    int[] symbols = new int[length];
    int written = 0;
    Deque<Visit> open = new ArrayDeque<>();
    open.push(new Visit(this, 0));
    while (!open.isEmpty()) {
      Visit visit = open.element();
      Spelling spelling = visit.spelling;
      if (visit.nextPart < spelling.parts.size()) {
        open.push(new Visit(spelling.parts.get(visit.nextPart++), written));
        continue;
      }
      System.arraycopy(spelling.own, 0, symbols, written, spelling.own.length);
      written += spelling.own.length;
      int period = written - visit.start;
      for (; written < visit.start + spelling.length; written++) {
        symbols[written] = symbols[written - period];
      }
      open.pop();
    }
    return symbols;
  }

  private static final class Visit {
    final Spelling spelling;
    final int start;
    int nextPart;

    Visit(Spelling spelling, int start) {
      this.spelling = spelling;
      this.start = start;
    }
  }
}
