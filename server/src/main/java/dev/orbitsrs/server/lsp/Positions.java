package dev.orbitsrs.server.lsp;

import dev.orbitsrs.grammar.syntax.LineMap;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.ide.Edit;
import dev.orbitsrs.server.ide.OpenDocument;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;

/** The one converter between offsets and LSP's positions. Both count UTF-16 units. */
final class Positions {
  private final LineMap lines;

  Positions(LineMap lines) {
    this.lines = lines;
  }

  static Positions of(OpenDocument document) {
    return new Positions(document.analysis().document().lines());
  }

  List<TextEdit> edits(List<Edit> edits) {
    return edits.stream().map(edit -> new TextEdit(range(edit.range()), edit.text())).toList();
  }

  int offset(Position position) {
    Position sent = Requests.required(position, "position");
    return lines.offset(sent.getLine(), sent.getCharacter());
  }

  /** Returns the offsets of a range, whichever end the client put first. */
  Range offsets(org.eclipse.lsp4j.Range range) {
    int start = offset(Requests.required(range, "range").getStart());
    int end = offset(range.getEnd());
    return new Range(Math.min(start, end), Math.max(start, end));
  }

  Position position(int offset) {
    return new Position(lines.line(offset), lines.character(offset));
  }

  org.eclipse.lsp4j.Range range(Range range) {
    return new org.eclipse.lsp4j.Range(position(range.start()), position(range.end()));
  }
}
