package dev.orbitsrs.grammar;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.LineMap;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Statement;
import java.util.ArrayList;
import java.util.List;

/** Reads a text in any of the four formats. It never throws, and any thread may call it. */
public final class Parser {
  private Parser() {}

  /** Reads a decoded file; the problems of decoding come first in the result. */
  public static Document parse(SourceText source) {
    Document read = parse(source.text());
    if (source.problems().isEmpty()) return read;
    Problem first = source.problems().get(0);
    if (first.severity() == Problem.Severity.ERROR) return refused("", first);
    List<Problem> problems = new ArrayList<>(source.problems());
    problems.addAll(read.problems());
    return new Document(
        read.text(),
        read.format(),
        read.statements(),
        read.tokens(),
        List.copyOf(problems),
        read.lines());
  }

  /** Reads a text, whose content tells its format. */
  public static Document parse(String text) {
    if (text.length() > Limits.FILE_SIZE) {
      return refused("", Limits.fileTooLarge().problem());
    }
    try {
      Preamble preamble = Preamble.of(text);
      return switch (preamble.format()) {
        case SRS -> SrsReader.read(text);
        case TPDB -> TpdbReader.read(text, preamble);
        case ARI -> AriReader.read(text, preamble);
        case KBMAG -> KbmagReader.read(text, preamble);
      };
    } catch (SyntaxError e) {
      return refused(text, e.problem());
    }
  }

  private static Document refused(String text, Problem error) {
    Statement broken = new Statement.Broken(Statement.Broken.Kind.SYSTEM_PART, null, error.range());
    return new Document(
        text, Document.Format.SRS, List.of(broken), List.of(), List.of(error), new LineMap(text));
  }
}
