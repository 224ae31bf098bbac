package dev.orbitsrs.grammar.syntax;

/** A stretch of the source, as UTF-16 offsets: {@code start} is in it, {@code end} is not. */
public record Range(int start, int end) {
  /** Returns the number of UTF-16 units. */
  public int length() {
    return end - start;
  }

  /** Returns whether a cursor at this offset is in the range or at either end of it. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  /** Returns the range from the start of this one to the end of a later one. */
  public Range to(Range last) {
    return new Range(start, last.end);
  }
}
