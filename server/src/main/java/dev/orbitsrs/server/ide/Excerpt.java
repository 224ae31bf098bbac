package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.answer.AnswerText;

/** Source text, cut down to what fits in one line of a title. */
public final class Excerpt {
  private static final int WIDTH = 80;

  private Excerpt() {}

  /** Returns the start of a range's text, with single spaces. */
  public static String of(Document document, Range range) {
    int end = Math.min(range.end(), range.start() + 10 * WIDTH);
    String start = document.text(new Range(range.start(), end));
    return AnswerText.clip(start.strip().replaceAll("\\s+", " "), WIDTH);
  }
}
