package dev.orbitsrs.engine.query;

/** Says where and why a text is no {@link Regex}. The message is written for users. */
public final class RegexException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int offset;

  RegexException(int offset, String message) {
    super(message);
    this.offset = offset;
  }

  /** Returns the index of the offending {@code char} in the pattern. */
  public int offset() {
    return offset;
  }
}
