package dev.orbitsrs.grammar;

import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Range;
import java.util.Arrays;
import java.util.BitSet;
import org.antlr.v4.runtime.Token;

/**
 * The tokens of a text by index, in parallel arrays: 13 bytes each, so that a million letters with
 * spaces between them fit in a small heap.
 */
final class Lexemes {
  private final String text;
  private byte[] types = new byte[64];
  private int[] starts = new int[64];
  private int[] ends = new int[64];
  private int[] closers = new int[64];
  private final BitSet firstInLine = new BitSet();
  private int size;

  Lexemes(String text) {
    this.text = text;
  }

  void add(int type, int start, int end, boolean startsLine) {
    if (size == Limits.TOKENS) throw Limits.tooManyTokens(new Range(start, end));
    if (size == types.length) {
      int capacity = Math.min(2 * size, Limits.TOKENS);
      types = Arrays.copyOf(types, capacity);
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
      closers = Arrays.copyOf(closers, capacity);
    }
    types[size] = (byte) type;
    starts[size] = start;
    ends[size] = end;
    if (startsLine) firstInLine.set(size);
    size++;
  }

  /** Returns whether a token has this type and ends at this offset. */
  boolean endsAt(int index, int type, int offset) {
    return type(index) == type && ends[index] == offset;
  }

  void extendLast(int end) {
    ends[size - 1] = end;
  }

  void retype(int index, int type) {
    types[index] = (byte) type;
  }

  void pair(int opener, int closer) {
    closers[opener] = closer;
  }

  String source() {
    return text;
  }

  int size() {
    return size;
  }

  /** Returns a token's type, and EOF for an index that has no token. */
  int type(int index) {
    return index >= 0 && index < size ? types[index] : Token.EOF;
  }

  int start(int index) {
    return starts[index];
  }

  int end(int index) {
    return ends[index];
  }

  boolean startsLine(int index) {
    return firstInLine.get(index);
  }

  /** Returns whether no space stands between a token and the one before it. */
  boolean touchesPrevious(int index) {
    return index > 0 && index < size && ends[index - 1] == starts[index];
  }

  /** Returns the index of the bracket that closes an opening one, or 0 if none does. */
  int closer(int opener) {
    return closers[opener];
  }

  Range range(int index) {
    return range(index, index);
  }

  Range range(int first, int last) {
    return new Range(starts[first], ends[last]);
  }

  /** Returns a token as it is written. */
  String text(int index) {
    return text.substring(starts[index], ends[index]);
  }

  /** Returns whether a token is written exactly so. */
  boolean spells(int index, String spelling) {
    return type(index) != Token.EOF
        && ends[index] - starts[index] == spelling.length()
        && text.startsWith(spelling, starts[index]);
  }

  /** Returns a token's normalised text, without the quotes round it. */
  Name name(int index) {
    String written = text(index);
    if (FoldedText.at(written, 0) == '"') {
      boolean quote = FoldedText.at(written, written.length() - 2) == '"' && written.length() > 2;
      written = quote ? "\"" : written.substring(1, written.length() - 1);
    }
    return new Name(FoldedText.normalize(written), range(index));
  }
}
