package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.syntax.Range;
import java.util.List;

/** The text of {@code range} becomes {@code text}. */
public record Edit(Range range, String text) {
  /** Applies edits that do not overlap and are in source order. */
  static String apply(String source, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      result.append(source, done, edit.range.start()).append(edit.text);
      done = edit.range.end();
    }
    return result.append(source, done, source.length()).toString();
  }
}
