package dev.orbitsrs.grammar.syntax;

/**
 * Something wrong with the text.
 *
 * @param code a stable name, such as {@code unclosed-bracket}
 * @param message the cause
 * @param hint the way out, or empty
 */
public record Problem(Range range, Severity severity, String code, String message, String hint) {
  /** Whether the text can be read in spite of the problem. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** Returns an error. */
  public static Problem error(Range range, String code, String message, String hint) {
    return new Problem(range, Severity.ERROR, code, message, hint);
  }

  /** Returns a warning. */
  public static Problem warning(Range range, String code, String message, String hint) {
    return new Problem(range, Severity.WARNING, code, message, hint);
  }
}
