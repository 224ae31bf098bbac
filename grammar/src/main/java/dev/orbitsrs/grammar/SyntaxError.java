package dev.orbitsrs.grammar;

import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;

/** Abandons a statement, or a whole file. It never leaves this package. */
final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Problem problem;

  SyntaxError(Range range, String code, String message, String hint) {
    super(message, null, false, false);
    problem = Problem.error(range, code, message, hint);
  }

  Problem problem() {
    return problem;
  }

  /** Returns a user's text in quotes for a message, cut short if it is long. */
  static String quote(String text) {
    if (text.codePointCount(0, text.length()) <= 30) return "'" + text + "'";
    return "'" + text.substring(0, text.offsetByCodePoints(0, 27)) + "...'";
  }
}
