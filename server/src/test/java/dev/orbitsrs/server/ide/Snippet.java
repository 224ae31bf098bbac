package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.analysis.Analysis;
import java.util.List;

/** A text in which {@code $0} marks the cursor. */
record Snippet(String text, int cursor) {
  static Snippet of(String marked) {
    return new Snippet(marked.replace("$0", ""), marked.indexOf("$0"));
  }

  Analysis analysis() {
    return Analysis.of(Parser.parse(text));
  }

  /** Returns the text with brackets round each range. */
  String bracketed(List<Range> ranges) {
    return Edit.apply(
        text,
        ranges.stream()
            .map(range -> new Edit(range, "«" + text.substring(range.start(), range.end()) + "»"))
            .toList());
  }
}
