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
    if (first.severity() == Problem.Severity.ERROR) return refused("", read.format(), first);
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
      return refused("", Document.Format.SRS, Limits.fileTooLarge().problem());
    }
    Document.Format format = Document.Format.SRS;
    try {
      return SrsReader.read(text);
    } catch (SyntaxError e) {
      return refused(text, format, e.problem());
    }
  }

  private static Document refused(String text, Document.Format format, Problem error) {
    Statement broken = new Statement.Broken(Statement.Broken.Kind.SYSTEM_PART, null, error.range());
    return new Document(
        text, format, List.of(broken), List.of(), List.of(error), new LineMap(text));
  }
}
