package dev.orbitsrs.grammar;

import static dev.orbitsrs.grammar.SyntaxError.quote;

import dev.orbitsrs.grammar.StatementSplitter.Span;
import dev.orbitsrs.grammar.antlr.OrbitLexer;
import dev.orbitsrs.grammar.syntax.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Says in a newcomer's terms why the parser stopped at a lexeme, or at the end of a statement. */
final class Mistakes {
  private static final String IN_QUOTES = "if it is a letter, put it in quotes";

  private final Lexemes lexemes;
  private final Span span;
  private final int at;
  private final IntervalSet expected;
  private final int found;
  private final int before;

  Mistakes(Lexemes lexemes, Span span, int at, IntervalSet expected) {
    this.lexemes = lexemes;
    this.span = span;
    this.at = at;
    this.expected = expected;
    found = at < span.to() ? lexemes.type(at) : OrbitLexer.EOF;
    before = at > span.from() ? lexemes.type(at - 1) : OrbitLexer.EOF;
  }

  SyntaxError explain() {
    SyntaxError error = notAStatement();
    if (error == null) error = badToken();
    if (error == null) error = badRule();
    return error == null ? unexpected() : error;
  }

  static SyntaxError misplaced(Lexemes lexemes, int keyword) {
    return new SyntaxError(
        lexemes.range(keyword),
        "misplaced-clause",
        quote(lexemes.text(keyword)) + " cannot stand here",
        "a question is one line, with its clauses in the order 'in', 'where', 'using', 'expect'");
  }

  private @Nullable SyntaxError notAStatement() {
    int first = span.from();
    if (span.holdsArrow() || lexemes.type(first) != OrbitLexer.TEXT) return null;
    if (isClause(Keywords.type(lexemes, first))) return misplaced(lexemes, first);
    int meant = Keywords.nearestOpener(lexemes.text(first));
    if (meant != Keywords.NONE) {
      return new SyntaxError(
          lexemes.range(first),
          "unknown-statement",
          "no statement starts with " + quote(lexemes.text(first)),
          "did you mean '" + Keywords.spelling(meant) + "'?");
    }
    if (found != OrbitLexer.EOF && found != OrbitLexer.COMMA) return null;
    return new SyntaxError(
        lexemes.range(first, span.to() - 1),
        "unknown-statement",
        "this is neither a rule nor a question",
        "a rule has two sides, as in 'ab = ba'; a question starts with a keyword, as in 'count ab'");
  }

  static boolean isClause(int keyword) {
    return keyword == OrbitLexer.IN
        || keyword == OrbitLexer.WHERE
        || keyword == OrbitLexer.USING
        || keyword == OrbitLexer.EXPECT;
  }

  private @Nullable SyntaxError badToken() {
    if (found == OrbitLexer.OPEN_QUOTE) {
      return here("unclosed-quote", "this quote is never closed", "add a '\"' on the same line");
    }
    if (found == OrbitLexer.OPEN_REGEX) {
      return here("unclosed-regex", "this regular expression is never closed", "end it with a '/'");
    }
    if (found == OrbitLexer.RPAREN && before == OrbitLexer.LPAREN) {
      return new SyntaxError(
          lexemes.range(at - 1, at),
          "empty-brackets",
          "these brackets hold nothing",
          "the empty word is ε; brackets that are letters go in quotes, as in \"()\"");
    }
    if (found == OrbitLexer.RPAREN && openBracket() < 0) {
      return here("unmatched-bracket", "this ')' closes nothing", "remove it; " + IN_QUOTES);
    }
    if ((found == OrbitLexer.EOF || Scanner.isArrow(found)) && openBracket() >= 0) {
      return new SyntaxError(
          lexemes.range(openBracket()),
          "unclosed-bracket",
          found == OrbitLexer.EOF
              ? "this '(' is never closed"
              : "this '(' is not closed before " + quote(lexemes.text(at)),
          "add a ')'; " + IN_QUOTES);
    }
    if (found == OrbitLexer.POWER && before == OrbitLexer.POWER) {
      return here("bad-power", "a power of a power needs brackets", "write it as in (a^2)^3");
    }
    if (found == OrbitLexer.POWER && !expected.contains(OrbitLexer.EOF)) {
      return here(
          "bad-power", "a power must follow a letter or a bracket", "write it as in a^3 or (ab)^3");
    }
    if (found == OrbitLexer.POSITION && before != OrbitLexer.EOF) {
      return here(
          "bad-position",
          "a position can only follow a letter of a rule, outside round brackets, or an operator",
          "write it as in 'a[1] b[2] = b[1] a[2]'; a question can say 'where at 1 a'");
    }
    return found == OrbitLexer.STRAY ? strayCharacter() : null;
  }

  private @Nullable SyntaxError strayCharacter() {
    char c = lexemes.source().charAt(lexemes.start(at));
    if (c == '^') {
      return here(
          "bad-power",
          "'^' must be followed by a whole number from 0 up",
          lexemes.source().startsWith("-", lexemes.end(at))
              ? "give the inverse a letter of its own, with a rule such as 'aA = Aa = ε'"
              : "write it as in a^3; " + IN_QUOTES);
    }
    if (c == '[') {
      return here(
          "bad-position",
          "this '[' does not start a position",
          "positions look like [1], [L], [L-1] or [i+3]; " + IN_QUOTES);
    }
    if (c == '(') {
      return here("unexpected", "an observable has no brackets", "write out its terms as one sum");
    }
    if (!Character.isISOControl(c)) return null;
    return here(
        "control-character",
        String.format(Locale.ROOT, "the control character U+%04X cannot stand here", (int) c),
        "delete it");
  }

  /** Returns the innermost round bracket that is open at the error, or -1. */
  private int openBracket() {
    int depth = 0;
    for (int i = at - 1; i >= span.from(); i--) {
      if (lexemes.type(i) == OrbitLexer.RPAREN) depth++;
      if (lexemes.type(i) == OrbitLexer.LPAREN && --depth < 0) return i;
    }
    return -1;
  }

  private @Nullable SyntaxError badRule() {
    int keyword = lexemes.type(span.from());
    if (Keywords.opensStatement(keyword) && keyword != OrbitLexer.RULE) return null;
    boolean side = expected.contains(OrbitLexer.LPAREN);
    boolean ends = found == OrbitLexer.EOF;
    if (side && Scanner.isArrow(before) && lexemes.touchesPrevious(at) && isRelation(found)) {
      return badArrow(at - 1);
    }
    if (expected.contains(OrbitLexer.DIRECTED)) {
      if (isRelation(found)) return badArrow(at);
      if (ends) {
        return here("missing-side", "this rule has only one side", "add '=' and the other side");
      }
      if (found == OrbitLexer.COLON) {
        return here(
            "bad-label",
            "':' can only follow a label, which is one word at the start of a rule",
            "put a longer label in quotes; the same goes for ':' as a letter");
      }
    } else if (side && (ends || Scanner.isArrow(found)) && span.holdsArrow()) {
      return here("missing-side", "a side of this rule is missing", "the empty word is written ε");
    }
    return null;
  }

  private SyntaxError badArrow(int first) {
    Range range = lexemes.range(first, at);
    return new SyntaxError(
        range,
        "bad-arrow",
        quote(lexemes.source().substring(range.start(), range.end())) + " is not an arrow",
        "join the sides of a rule with =, ->, |-> or ->|; " + IN_QUOTES);
  }

  private static boolean isRelation(int type) {
    return type == OrbitLexer.EQUALS || (type >= OrbitLexer.LESS && type <= OrbitLexer.GREATER);
  }

  private SyntaxError unexpected() {
    String form = Forms.of(lexemes.type(span.from()), expected);
    if (found == OrbitLexer.EOF) {
      return here("incomplete", "expected " + wanted() + " after " + previous(), form);
    }
    String text = lexemes.text(at);
    if (isClause(Keywords.type(lexemes, at)) && expected.contains(OrbitLexer.EOF)) {
      return misplaced(lexemes, at);
    }
    String hint = form;
    if (found == OrbitLexer.TEXT) {
      String lower = text.toLowerCase(Locale.ROOT);
      for (int type : expected.toArray()) {
        if (!Keywords.isKeyword(type)) continue;
        String keyword = Keywords.spelling(type);
        if (lower.equals(keyword) || Keywords.resembles(lower, keyword)) {
          hint = "did you mean '" + keyword + "'?";
        }
      }
    } else if (expected.contains(OrbitLexer.TEXT)) {
      hint = form + "; " + IN_QUOTES;
    }
    boolean complete = expected.contains(OrbitLexer.EOF) || before == OrbitLexer.EOF;
    return here(
        "unexpected",
        complete
            ? quote(text) + " cannot stand here"
            : "expected " + wanted() + " after " + previous() + ", not " + quote(text),
        hint);
  }

  private String previous() {
    return quote(lexemes.text(at - 1));
  }

  /** Names what has to come next, leaving out what could merely go on from the last token. */
  private String wanted() {
    if (expected.contains(OrbitLexer.CONTAINS)) return "a filter";
    if (expected.contains(OrbitLexer.PAULI)) {
      return expected.contains(OrbitLexer.ON) ? "'on' or another operator" : "an operator";
    }
    if (expected.contains(OrbitLexer.WHOLE)) return "a whole number";
    if (expected.contains(OrbitLexer.NUMBER)) return "a number";
    List<String> names = new ArrayList<>();
    for (int type : expected.toArray()) {
      String name = Forms.name(type);
      if (name != null) names.add(name);
    }
    if (!names.isEmpty()) return String.join(" or ", names);
    if (expected.contains(OrbitLexer.LPAREN)) return "a word";
    return lexemes.type(span.from()) == OrbitLexer.ALPHABET ? "a letter" : "a variable or a letter";
  }

  /** At the end of a statement, the place is its last lexeme. */
  private SyntaxError here(String code, String message, String hint) {
    return new SyntaxError(lexemes.range(Math.min(at, span.to() - 1)), code, message, hint);
  }
}
