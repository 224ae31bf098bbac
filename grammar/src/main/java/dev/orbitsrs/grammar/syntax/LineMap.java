package dev.orbitsrs.grammar.syntax;

import java.util.Arrays;

/**
 * Converts between offsets and places in lines. Lines end in LF, CRLF or CR, as in LSP. Everything
 * here counts from 0, and what lies outside the text is clamped to it.
 */
public final class LineMap {
  private final String text;
  private final int[] starts;

  /** Finds the lines of a text. */
  public LineMap(String text) {
    this.text = text;
    int[] found = new int[16];
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == found.length) found = Arrays.copyOf(found, 2 * count);
        found[count++] = i + 1;
      }
    }
    starts = Arrays.copyOf(found, count);
  }

  /** Returns the number of lines. An empty one follows a final line end. */
  public int count() {
    return starts.length;
  }

  /** Returns the line that holds an offset. */
  public int line(int offset) {
    int found = Arrays.binarySearch(starts, clamp(offset));
    return found >= 0 ? found : -found - 2;
  }

  /** Returns how many code points precede an offset in its line: a compiler's column, less 1. */
  public int column(int offset) {
    return text.codePointCount(starts[line(offset)], clamp(offset));
  }

  /** Returns how many UTF-16 units precede an offset in its line: LSP's {@code character}. */
  public int character(int offset) {
    return clamp(offset) - starts[line(offset)];
  }

  /** Returns the offset of an LSP position. */
  public int offset(int line, int character) {
    Range range = range(line);
    return range.start() + Math.max(0, Math.min(character, range.length()));
  }

  /** Returns the range of a line, without its line end. */
  public Range range(int line) {
    if (line < 0) return new Range(0, 0);
    if (line >= starts.length) return new Range(text.length(), text.length());
    if (line == starts.length - 1) return new Range(starts[line], text.length());
    int end = starts[line + 1] - 1;
    return new Range(starts[line], text.startsWith("\r\n", end - 1) ? end - 1 : end);
  }

  private int clamp(int offset) {
    return Math.max(0, Math.min(offset, text.length()));
  }
}
