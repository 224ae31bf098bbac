package dev.orbitsrs.grammar;

import static dev.orbitsrs.grammar.SyntaxError.quote;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Factor;
import dev.orbitsrs.grammar.syntax.LineMap;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Phrase;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.RuleChain;
import dev.orbitsrs.grammar.syntax.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;

/**
 * What the readers of other formats share. Each yields an alphabet and then rules, in which every
 * run is one letter. A file holds one system, so reading ends at the first error.
 */
abstract class ForeignReader implements TokenList.Roles {
  /** Stands for a kind of token that a format lacks. */
  static final int ABSENT = Token.INVALID_TYPE;

  final Lexemes lexemes;
  final List<Problem> problems = new ArrayList<>();

  /** Each letter, where it is declared or else first used. */
  final Map<String, Name> letters = new LinkedHashMap<>();

  private final Preamble preamble;
  private final List<Statement> rules = new ArrayList<>();
  private int parts;

  ForeignReader(String text, Preamble preamble) {
    this.preamble = preamble;
    lexemes = new Lexemes(text);
  }

  /** Scans and parses the text, adding its letters and rules; returns the alphabet's place. */
  abstract Range readSystem();

  /** Explains why the parser cannot go on at a lexeme. */
  abstract SyntaxError unexpected(int lexeme);

  Collection<Name> alphabet() {
    return letters.values();
  }

  final Document document() {
    List<Statement> statements = new ArrayList<>();
    try {
      Range place = readSystem();
      List<Statement.Alphabet.Entry> entries = new ArrayList<>();
      for (Name letter : alphabet()) {
        entries.add(new Statement.Alphabet.Entry(letter, null, letter.range()));
      }
      statements.add(new Statement.Alphabet(List.copyOf(entries), place));
      statements.addAll(rules);
    } catch (SyntaxError e) {
      problems.add(e.problem());
      statements.add(
          new Statement.Broken(Statement.Broken.Kind.SYSTEM_PART, null, e.problem().range()));
    }
    return new Document(
        lexemes.source(),
        preamble.format(),
        List.copyOf(statements),
        new TokenList(lexemes, preamble.comments(), this),
        List.copyOf(problems),
        new LineMap(lexemes.source()));
  }

  /** Fills the lexemes. Tokens of the type {@code joined} become one where they touch. */
  final void scan(Lexer lexer, int comment, int joined) {
    lexer.removeErrorListeners();
    lexer.getInputStream().seek(preamble.end());
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      int type = token.getType();
      int start = token.getStartIndex();
      int end = token.getStopIndex() + 1;
      int last = lexemes.size() - 1;
      if (type == comment) preamble.comments().add(type, start, end, false);
      else if (type == joined && lexemes.endsAt(last, type, start)) lexemes.extendLast(end);
      else lexemes.add(type, start, end, false);
    }
  }

  /** Pairs the outermost round brackets, and retypes them as {@code open} and {@code close}. */
  final void markOutermost(int left, int right, int open, int close) {
    int depth = 0;
    int opener = 0;
    for (int i = 0; i < lexemes.size(); i++) {
      if (lexemes.type(i) == left && depth++ == 0) {
        opener = i;
        lexemes.retype(i, open);
      } else if (lexemes.type(i) == right && depth > 0 && --depth == 0) {
        lexemes.retype(i, close);
        lexemes.pair(opener, i);
      }
    }
    if (depth > 0) {
      throw error(opener, "unclosed-bracket", "this '(' is never closed", "add the missing ')'");
    }
  }

  /** Bounds the parser's nodes before it makes them, by the tokens that each start some. */
  final void limitItems(int type) {
    int items = 0;
    for (int i = 0; i < lexemes.size(); i++) {
      if (lexemes.type(i) == type && ++items > Limits.ITEMS) {
        throw Limits.tooManyItems(lexemes.range(i));
      }
    }
  }

  /** Makes a parser stop at its first error, and keep only the nodes that its grammar labels. */
  final <P extends org.antlr.v4.runtime.Parser> P strict(P parser) {
    parser.setBuildParseTree(false);
    parser.setErrorHandler(new Strategy());
    return parser;
  }

  final Factor run(String letter, Range range) {
    countPart(range);
    return new Factor.Run(letter, range);
  }

  final void countPart(Range range) {
    if (++parts > Limits.PARTS) throw Limits.tooManyLetters(range);
  }

  /** Returns the phrase of these factors; without any, the empty word. */
  static Phrase phrase(List<Factor> factors, Range range) {
    return new Phrase(
        factors.isEmpty() ? List.of(new Factor.Empty(range)) : List.copyOf(factors), range);
  }

  final void addRule(Phrase left, RuleChain.Arrow arrow, Phrase right, Range range) {
    rules.add(new RuleChain(null, List.of(left, right), List.of(arrow), List.of(), range));
  }

  /** Checks that the terms of a rule end in one variable, which stands for the rest of a word. */
  final void requireSameVariable(Name left, Name right) {
    if (left.text().equals(right.text())) return;
    throw notStrings(
        right.range(),
        "one side ends in " + quote(left.text()) + " and the other in " + quote(right.text()));
  }

  static SyntaxError notStrings(Range place, String why) {
    return new SyntaxError(
        place,
        "not-a-string-system",
        "this is not a string rewriting system: " + why,
        "every symbol must have arity 1, and both sides of a rule must end in the same variable");
  }

  final SyntaxError error(int lexeme, String code, String message, String hint) {
    return new SyntaxError(lexemes.range(lexeme), code, message, hint);
  }

  /** Returns the plain error for a lexeme, or for the end of the file, with the format's form. */
  final SyntaxError cannotStand(int lexeme, String form) {
    if (lexeme == lexemes.size()) {
      return error(lexeme - 1, "incomplete", "the file ends too soon", form);
    }
    return error(lexeme, "unexpected", quote(lexemes.text(lexeme)) + " cannot stand here", form);
  }

  private final class Strategy extends DefaultErrorStrategy {
    @Override
    public void sync(org.antlr.v4.runtime.Parser parser) {}

    @Override
    public Token recoverInline(org.antlr.v4.runtime.Parser parser) {
      throw unexpected(LexemeSource.index(parser.getCurrentToken()));
    }

    @Override
    public void reportError(org.antlr.v4.runtime.Parser parser, RecognitionException e) {
      throw unexpected(LexemeSource.index(parser.getCurrentToken()));
    }
  }
}
