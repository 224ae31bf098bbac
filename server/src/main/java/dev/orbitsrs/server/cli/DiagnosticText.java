package dev.orbitsrs.server.cli;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;

/**
 * A problem as a compiler prints it: its place and cause, its line, and a caret with the way out.
 */
final class DiagnosticText {
  /** How much of a long line is shown before and after the caret. */
  private static final int CONTEXT = 60;

  private DiagnosticText() {}

  static String of(String file, Document document, Columns columns, Problem problem) {
    int offset = problem.range().start();
    int line = document.lines().line(offset);
    String severity = problem.severity() == Problem.Severity.ERROR ? "error" : "warning";
    String place = file + ":" + (line + 1) + ":" + columns.of(offset);
    String head = Printable.of(place + ": " + severity + ": " + problem.message()) + "\n";
    String hint = Printable.of(problem.hint());
    Range whole = document.lines().range(line);
    if (whole.length() == 0) return hint.isEmpty() ? head : head + "  " + hint + "\n";

    String text = document.text();
    int caret = Math.min(offset, whole.end());
    int start = Math.max(whole.start(), caret - CONTEXT);
    int end = Math.min(whole.end(), start + 2 * CONTEXT);
    if (start < caret && Character.isLowSurrogate(text.charAt(start))) start++;
    if (end < whole.end() && Character.isLowSurrogate(text.charAt(end))) end++;
    String before = (start > whole.start() ? "…" : "") + Printable.of(text.substring(start, caret));
    String after = Printable.of(text.substring(caret, end)) + (end < whole.end() ? "…" : "");
    String pointer = blanksUnder(before) + (hint.isEmpty() ? "^" : "^ " + hint);
    return head + "  " + before + after + "\n  " + pointer + "\n";
  }

  private static String blanksUnder(String text) {
    StringBuilder blanks = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int character = text.codePointAt(i);
      blanks.append(character == '\t' ? "\t" : " ".repeat(width(character)));
    }
    return blanks.toString();
  }

  /**
   * Returns the cells that a terminal gives a character: none for accents, two for CJK and emoji.
   */
  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) return 0;
    boolean wide =
        (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }
}
