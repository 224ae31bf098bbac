package dev.orbitsrs.grammar;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Statement;
import dev.orbitsrs.grammar.syntax.Token;
import dev.orbitsrs.grammar.syntax.Token.Role;
import java.util.BitSet;
import java.util.List;

/**
 * Lays out Orbit's language. It keeps every comment and line break, and formatting twice changes
 * nothing more. Lines with a syntax error, and files in other formats, stay as they are.
 */
public final class Formatter {
  private static final String INDENT = "  ";

  private final Document document;
  private final List<Token> tokens;
  private final String lineEnd;
  private final BitSet brokenLines = new BitSet();
  private final BitSet blockLines = new BitSet();
  private final BitSet continuedLines = new BitSet();
  private final BitSet statementStarts = new BitSet();
  private final StringBuilder out = new StringBuilder();

  private Formatter(Document document) {
    this.document = document;
    tokens = document.tokens();
    lineEnd = document.text().startsWith("\r\n", document.lines().range(0).end()) ? "\r\n" : "\n";
  }

  /** Returns the formatted text of a document. */
  public static String format(Document document) {
    boolean refused = document.tokens().isEmpty() && !document.statements().isEmpty();
    if (refused || document.format() != Document.Format.SRS) return document.text();
    return new Formatter(document).layOut();
  }

  private String layOut() {
    for (Statement statement : document.statements()) survey(statement);
    for (Problem problem : document.problems()) {
      if (problem.severity() == Problem.Severity.ERROR) mark(brokenLines, problem.range());
    }
    int previousLine = -1;
    int from = 0;
    while (from < tokens.size()) {
      int line = line(tokens.get(from).range().start());
      Range whole = document.lines().range(line);
      int to = from + 1;
      while (to < tokens.size() && tokens.get(to).range().start() < whole.end()) to++;
      List<Token> inLine = tokens.subList(from, to);
      String text =
          brokenLines.get(line) || holdsRareLineEnd(whole)
              ? document.text(whole)
              : new LineLayout(document, statementStarts).layOut(indent(line, inLine), inLine);
      if (!text.isEmpty()) {
        if (out.length() > 0 && line > previousLine + 1) out.append(lineEnd);
        out.append(text).append(lineEnd);
        previousLine = line;
      }
      from = to;
    }
    return out.toString();
  }

  private void survey(Statement statement) {
    Range range = statement.range();
    statementStarts.set(range.start());
    if (statement instanceof Statement.Broken) mark(brokenLines, range);
    BitSet inner = statement instanceof Statement.SystemBlock ? blockLines : continuedLines;
    inner.set(line(range.start()) + 1, line(range.end()) + 1);
    if (statement instanceof Statement.SystemBlock block) {
      for (Statement part : block.body()) survey(part);
    }
  }

  private String indent(int line, List<Token> inLine) {
    Token first = inLine.get(0);
    char c = first.role() == Role.PUNCTUATION ? document.text().charAt(first.range().start()) : ' ';
    boolean inBlock = blockLines.get(line) && c != '}' && c != '{';
    return (inBlock ? INDENT : "") + (continuedLines.get(line) && c != ')' ? INDENT : "");
  }

  /** NEL and the Unicode separators end a statement, but not a line as editors count them. */
  private boolean holdsRareLineEnd(Range line) {
    for (int i = line.start(); i < line.end(); i++) {
      if (FoldedText.at(document.text(), i) == '\n') return true;
    }
    return false;
  }

  private void mark(BitSet lines, Range range) {
    lines.set(line(range.start()), line(range.end()) + 1);
  }

  private int line(int offset) {
    return document.lines().line(offset);
  }
}
