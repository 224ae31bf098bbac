package dev.orbitsrs.grammar;

import static dev.orbitsrs.grammar.antlr.OrbitLexer.AT_END;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.COMMENT;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.EQUALS;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.LBRACE;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.LPAREN;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.NEWLINE;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.OBSERVE;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.RBRACE;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.RPAREN;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.SEMICOLON;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.TEXT;

import dev.orbitsrs.grammar.antlr.OrbitLexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntegerStack;

/** Runs the lexer of Orbit's language over a text, and pairs its round brackets. */
record Scanner(Lexemes lexemes, Lexemes comments) {
  static Scanner scan(String text) {
    Scanner scanner = new Scanner(new Lexemes(text), new Lexemes(text));
    scanner.lex(text);
    scanner.pairBrackets();
    return scanner;
  }

  static boolean isArrow(int type) {
    return type >= EQUALS && type <= AT_END;
  }

  private void lex(String text) {
    OrbitLexer lexer = new OrbitLexer(new FoldedText(text));
    lexer.removeErrorListeners();
    boolean startsLine = true;
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      int type = token.getType();
      int start = token.getStartIndex();
      int end = token.getStopIndex() + 1;
      int last = lexemes.size() - 1;
      if (type == NEWLINE) {
        startsLine = true;
      } else if (type == COMMENT) {
        comments.add(type, start, end, startsLine);
      } else if (type == TEXT && lexemes.endsAt(last, TEXT, start)) {
        lexemes.extendLast(end);
      } else {
        lexemes.add(type, start, end, startsLine);
        startsLine = false;
        if (type == TEXT && lexer._mode == OrbitLexer.DEFAULT_MODE) lexer.mode(modeAfter(last + 1));
      }
    }
  }

  private int modeAfter(int index) {
    String text = lexemes.source();
    int end = lexemes.end(index);
    if (end - lexemes.start(index) != "matches".length()) return OrbitLexer.DEFAULT_MODE;
    int next = FoldedText.skipSpaces(text, end);
    if (lexemes.spells(index, "matches")) {
      if (text.startsWith("/", next) && !text.startsWith("//", next)) return OrbitLexer.PATTERN;
    } else if (Keywords.opener(lexemes, index) == OBSERVE && next > end && mayOpen(index)) {
      boolean rule = "=≈↔→<:".indexOf(FoldedText.at(text, next)) >= 0;
      if (!rule && !text.startsWith("->", next)) return OrbitLexer.OBSERVABLE;
    }
    return OrbitLexer.DEFAULT_MODE;
  }

  private boolean mayOpen(int index) {
    int before = lexemes.type(index - 1);
    return lexemes.startsLine(index) || before == SEMICOLON || before == LBRACE || before == RBRACE;
  }

  /**
   * No bracket holds a brace, a semicolon or a later line's rule. So one that is left open takes no
   * part of a system with it, even if a stray bracket follows.
   */
  private void pairBrackets() {
    IntegerStack open = new IntegerStack();
    int lineStart = 0;
    for (int i = 0; i < lexemes.size(); i++) {
      if (lexemes.startsLine(i)) lineStart = i;
      int type = lexemes.type(i);
      if (type == LPAREN) open.push(i);
      if (open.isEmpty()) continue;
      if (type == RPAREN) {
        lexemes.pair(open.pop(), i);
      } else if (type == LBRACE
          || type == RBRACE
          || type == SEMICOLON
          || (isArrow(type) && open.get(0) < lineStart && !comparesNumber(i))) {
        open = new IntegerStack();
      }
    }
  }

  private boolean comparesNumber(int index) {
    return lexemes.spells(index - 1, "length") || lexemes.spells(index - 1, "has");
  }
}
