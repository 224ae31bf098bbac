package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.Formatter;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.LineMap;
import dev.orbitsrs.grammar.syntax.Range;
import java.util.List;

/** The formatter's result as an edit. */
public final class Formatting {
  private Formatting() {}

  /** Returns no edit for a formatted text, and else one that spans the lines that change. */
  public static List<Edit> of(Document document) {
    String before = document.text();
    String after = Formatter.format(document);
    if (before.equals(after)) return List.of();
    int shorter = Math.min(before.length(), after.length());
    int front = 0;
    while (front < shorter && before.charAt(front) == after.charAt(front)) front++;
    // Whole lines, so that no edit parts a CR from its LF or the halves of a character.
    LineMap lines = document.lines();
    front = lines.range(lines.line(Math.max(0, front - 1))).start();
    int back = 0;
    while (back < shorter - front
        && before.charAt(before.length() - 1 - back) == after.charAt(after.length() - 1 - back)) {
      back++;
    }
    int end = lines.range(lines.line(before.length() - back) + 1).start();
    String text = after.substring(front, after.length() - (before.length() - end));
    return List.of(new Edit(new Range(front, end), text));
  }
}
