package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.LineMap;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.RuleChain;
import dev.orbitsrs.grammar.syntax.Statement;
import dev.orbitsrs.grammar.syntax.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds what folds: blocks, statements of several lines, and runs of rules or of comments. */
public final class Folding {
  /** Lines that fold into the first of them. */
  public record Fold(int firstLine, int lastLine, boolean comment) {}

  private final Document document;
  private final LineMap lines;
  private final List<Fold> folds = new ArrayList<>();

  private Folding(Document document) {
    this.document = document;
    this.lines = document.lines();
  }

  /** Returns the folds of a document, by their first lines. */
  public static List<Fold> of(Document document) {
    Folding folding = new Folding(document);
    folding.addStatements(document.statements());
    folding.addRuns(
        document.statements().stream()
            .filter(RuleChain.class::isInstance)
            .map(Statement::range)
            .toList(),
        false);
    folding.addRuns(
        document.tokens().stream()
            .filter(token -> token.role() == Token.Role.COMMENT)
            .map(Token::range)
            .filter(folding::startsItsLine)
            .toList(),
        true);
    folding.folds.sort(Comparator.comparingInt(Fold::firstLine));
    return folding.folds;
  }

  private void addStatements(List<Statement> statements) {
    for (Statement statement : statements) {
      int first = lines.line(statement.range().start());
      int last = lines.line(statement.range().end());
      if (statement instanceof Statement.SystemBlock block) {
        // The closing brace stays in sight.
        add(first, document.text(lines.range(last)).strip().equals("}") ? last - 1 : last, false);
        addStatements(block.body());
      } else {
        add(first, last, false);
      }
    }
  }

  /** Adds a fold for each run of one-line ranges on consecutive lines. */
  private void addRuns(List<Range> ranges, boolean comment) {
    int first = -2;
    int last = -2;
    for (Range range : ranges) {
      int line = lines.line(range.start());
      if (line != lines.line(range.end())) continue;
      if (line > last + 1) {
        add(first, last, comment);
        first = line;
      }
      last = line;
    }
    add(first, last, comment);
  }

  private void add(int firstLine, int lastLine, boolean comment) {
    if (firstLine < lastLine) folds.add(new Fold(firstLine, lastLine, comment));
  }

  private boolean startsItsLine(Range range) {
    int lineStart = lines.range(lines.line(range.start())).start();
    return document.text(new Range(lineStart, range.start())).isBlank();
  }
}
