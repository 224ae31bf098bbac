package dev.orbitsrs.server.ide;

/** Writes users' text into Markdown so that it stays text. */
final class Markdown {
  /** What can open or close a construct within a line, in CommonMark or in VS Code's dialect. */
  private static final String SYNTAX = "\\`*_[]<>&~|$#!@";

  private Markdown() {}

  /** Returns Markdown for one line of plain text. */
  static String text(String plain) {
    String line = oneLine(plain).strip();
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      boolean opensBlock = i == 0 && "-+=".indexOf(c) >= 0;
      boolean opensLink = line.startsWith("://", i) || (c == '.' && line.startsWith("www", i - 3));
      if (SYNTAX.indexOf(c) >= 0 || opensBlock || opensLink) escaped.append('\\');
      escaped.append(c);
    }
    return escaped.toString();
  }

  /** Returns a code span, fenced by more backticks than the text has in a row. */
  static String code(String plain) {
    String line = oneLine(plain);
    String fence = "`".repeat(longestBacktickRun(line) + 1);
    String padding = fence.length() > 1 || line.isEmpty() ? " " : "";
    return fence + padding + line + padding + fence;
  }

  /** Returns a block of code in a language. */
  static String block(String language, String plain) {
    String fence = "`".repeat(Math.max(3, longestBacktickRun(plain) + 1));
    return fence + language + "\n" + plain + "\n" + fence;
  }

  private static String oneLine(String plain) {
    return plain.replaceAll("\\R", " ");
  }

  private static int longestBacktickRun(String text) {
    int longest = 0;
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      run = text.charAt(i) == '`' ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }
}
