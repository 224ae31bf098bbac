package dev.orbitsrs.server.cli;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.LineMap;

/** Finds columns from 1, in code points. Offsets that rise along a line cost one walk together. */
final class Columns {
  private final Document document;
  private int offset;
  private int column = 1;

  Columns(Document document) {
    this.document = document;
  }

  int of(int next) {
    LineMap lines = document.lines();
    if (next >= offset && lines.line(next) == lines.line(offset)) {
      column += document.text().codePointCount(offset, next);
    } else {
      column = lines.column(next) + 1;
    }
    offset = next;
    return column;
  }
}
