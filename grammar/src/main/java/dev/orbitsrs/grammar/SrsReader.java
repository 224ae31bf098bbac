package dev.orbitsrs.grammar;

import dev.orbitsrs.grammar.StatementSplitter.Span;
import dev.orbitsrs.grammar.antlr.OrbitLexer;
import dev.orbitsrs.grammar.antlr.OrbitParser.StatementContext;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.LineMap;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Statement;
import dev.orbitsrs.grammar.syntax.Statement.Broken;
import dev.orbitsrs.grammar.syntax.Statement.Broken.Kind;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads Orbit's language statement by statement, and gathers blocks. Whatever might have been a
 * part of a system and cannot be read stays in that system as a broken part.
 */
final class SrsReader {
  private final Lexemes lexemes;
  private final StatementParser parser;
  private final StatementBuilder builder;
  private final List<Span> spans = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private int next;
  private int parts;

  /** Whether the last statement is a word or question that seems to go on in the next line. */
  private boolean unfinished;

  private SrsReader(Lexemes lexemes) {
    this.lexemes = lexemes;
    parser = new StatementParser(lexemes);
    builder = new StatementBuilder(lexemes);
    StatementSplitter splitter = new StatementSplitter(lexemes);
    for (Span span = splitter.next(); span != null; span = splitter.next()) {
      spans.add(span);
      // The shortest statements have three parts, so this is refused below in any case.
      if (spans.size() > Limits.PARTS / 3) throw Limits.tooManyParts(range(span));
    }
  }

  /** Reads a text, or throws a {@link SyntaxError} if it is past a limit as a whole. */
  static Document read(String text) {
    Scanner scanner = Scanner.scan(text);
    SrsReader reader = new SrsReader(scanner.lexemes());
    List<Statement> statements = reader.statements();
    return new Document(
        text,
        Document.Format.SRS,
        statements,
        new TokenList(scanner.lexemes(), scanner.comments(), new SrsRoles(scanner.lexemes())),
        List.copyOf(reader.problems),
        new LineMap(text));
  }

  /** Returns the token types that may follow the last statement of a text. */
  static IntervalSet expectedAfter(String text) {
    SrsReader reader;
    try {
      reader = new SrsReader(Scanner.scan(text).lexemes());
    } catch (SyntaxError e) {
      return new IntervalSet();
    }
    int end = reader.lexemes.size();
    Span last = reader.spans.isEmpty() ? null : reader.spans.get(reader.spans.size() - 1);
    if (last == null
        || last.opensBlock()
        || reader.closesBlock(last)
        || reader.lexemes.type(end - 1) == OrbitLexer.SEMICOLON) {
      return IntervalSet.of(OrbitLexer.ALPHABET, OrbitLexer.OBSERVE);
    }
    try {
      reader.parser.parse(new Span(last.from(), end, last.holdsArrow(), false));
    } catch (SyntaxError e) {
      if (reader.parser.stop() < end) return new IntervalSet();
    }
    return reader.parser.expected();
  }

  private List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    while (next < spans.size()) {
      Span span = spans.get(next++);
      if (opensSystem(span)) {
        block(span, statements);
      } else if (closesBlock(span)) {
        report(range(span), "unmatched-brace", "this '}' closes no system", "remove it");
        statements.add(new Broken(Kind.SYSTEM_PART, null, range(span)));
      } else {
        statements.add(statement(span));
      }
    }
    return List.copyOf(statements);
  }

  private void block(Span head, List<Statement> outside) {
    List<Statement> body = new ArrayList<>();
    boolean headRead = head(head);
    if (!headRead) body.add(new Broken(Kind.SYSTEM_PART, null, range(head)));
    int end = next;
    while (end < spans.size() && !closesBlock(spans.get(end)) && !opensSystem(spans.get(end))) {
      end++;
    }
    boolean closed = end < spans.size() && closesBlock(spans.get(end));
    List<Statement> strays = new ArrayList<>();
    if (!closed) {
      if (headRead) {
        report(range(head), "unclosed-system", "this system is never closed", "add a '}'");
        body.add(new Broken(Kind.SYSTEM_PART, null, range(head)));
      }
      // Without the brace, nobody knows which rules are the default system's.
      strays.add(new Broken(Kind.SYSTEM_PART, null, range(head)));
    }
    while (next < end && (closed || kind(spans.get(next)) == Kind.SYSTEM_PART)) {
      Span span = spans.get(next++);
      if (kind(span) == Kind.SYSTEM_PART) body.add(systemPart(span));
      else strays.add(misplaced(span));
    }
    if (closed) next++;
    Range range = range(head).to(range(spans.get(next - 1)));
    outside.add(new Statement.SystemBlock(systemName(head), List.copyOf(body), range));
    outside.addAll(strays);
  }

  private boolean head(Span head) {
    try {
      parser.parse(head);
      return true;
    } catch (SyntaxError e) {
      report(e.problem());
      return false;
    }
  }

  private Name systemName(Span head) {
    int index = head.from() + 1;
    int type = index < head.to() ? lexemes.type(index) : OrbitLexer.EOF;
    if (type != OrbitLexer.SYSTEM_NAME && type != OrbitLexer.QUOTED && type != OrbitLexer.TEXT) {
      return new Name("", lexemes.range(head.from()));
    }
    return lexemes.name(index);
  }

  /** In a block, whatever has no keyword is meant for the system. */
  private Statement systemPart(Span span) {
    Statement part = statement(span);
    unfinished = false;
    return part instanceof Broken ? new Broken(Kind.SYSTEM_PART, null, part.range()) : part;
  }

  private Statement misplaced(Span span) {
    report(
        lexemes.range(span.from()),
        "inside-system",
        "words and questions stand outside a system",
        "move this after the '}'; a question names its system with 'in'");
    return new Broken(kind(span), wordName(span), range(span));
  }

  private Statement statement(Span span) {
    Statement statement;
    try {
      StatementContext tree = parser.parse(span);
      statement = builder.statement(tree);
      unfinished = kind(span) == Kind.QUESTION && lexemes.type(span.to()) == OrbitLexer.COMMA;
    } catch (SyntaxError e) {
      report(e.problem());
      boolean continues = unfinished && isBare(span);
      Kind kind = continues ? Kind.QUESTION : brokenKind(span);
      statement = new Broken(kind, wordName(span), range(span));
      unfinished =
          continues
              || (kind != Kind.SYSTEM_PART
                  && (e.problem().code().equals("unclosed-bracket")
                      || lexemes.type(span.to()) == OrbitLexer.COMMA));
    }
    parts += parser.parts();
    if (parts > Limits.PARTS) throw Limits.tooManyParts(range(span));
    return statement;
  }

  private Kind kind(Span span) {
    int keyword = lexemes.type(span.from());
    if (keyword == OrbitLexer.WORD) return Kind.WORD;
    return Keywords.opensQuestion(keyword) ? Kind.QUESTION : Kind.SYSTEM_PART;
  }

  /** A line without a keyword may be half a rule, unless it looks like a question. */
  private Kind brokenKind(Span span) {
    if (!isBare(span)) return kind(span);
    int meant = Keywords.nearestOpener(lexemes.text(span.from()));
    if (meant != Keywords.NONE) {
      boolean harmless = Keywords.opensQuestion(meant) || meant == OrbitLexer.WORD;
      return harmless ? Kind.QUESTION : Kind.SYSTEM_PART;
    }
    for (int i = span.from(); i < span.to(); i++) {
      if (Mistakes.isClause(Keywords.type(lexemes, i))) return Kind.QUESTION;
    }
    return Kind.SYSTEM_PART;
  }

  private boolean isBare(Span span) {
    return !span.holdsArrow() && !Keywords.opensStatement(lexemes.type(span.from()));
  }

  private @Nullable Name wordName(Span span) {
    int index = span.from() + 1;
    if (kind(span) != Kind.WORD || index == span.to()) return null;
    int type = lexemes.type(index);
    return type == OrbitLexer.WORD_NAME || type == OrbitLexer.TEXT ? lexemes.name(index) : null;
  }

  private boolean opensSystem(Span span) {
    return span.opensBlock() || lexemes.type(span.from()) == OrbitLexer.SYSTEM;
  }

  private boolean closesBlock(Span span) {
    return lexemes.type(span.from()) == OrbitLexer.RBRACE;
  }

  private Range range(Span span) {
    return lexemes.range(span.from(), span.to() - 1);
  }

  private void report(Range range, String code, String message, String hint) {
    report(Problem.error(range, code, message, hint));
  }

  private void report(Problem problem) {
    if (problems.size() == Limits.ERRORS) throw Limits.tooManyErrors(problems.get(0));
    problems.add(problem);
  }
}
