package dev.orbitsrs.server.cli;

import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.LineMap;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.analysis.Analysis;

/**
 * A file, or a question added to it.
 *
 * @param ask which {@code --ask} this is, from 1; 0 for the file
 * @param linesBefore the lines above it, if added questions are taken to follow the file's text
 */
record Source(String name, Analysis analysis, int ask, int linesBefore) {
  /** Returns the source of the next added question. */
  Source followedBy(Analysis file, String question) {
    LineMap lines = document().lines();
    boolean endsLine = lines.range(lines.count() - 1).length() == 0;
    return new Source(
        "<ask " + (ask + 1) + ">",
        file.ask(Parser.parse(question)),
        ask + 1,
        linesBefore + lines.count() - (endsLine ? 1 : 0));
  }

  Document document() {
    return analysis.document();
  }

  /** Returns the line, from 1 and within this text, at which a range starts. */
  int line(Range range) {
    return document().lines().line(range.start()) + 1;
  }
}
