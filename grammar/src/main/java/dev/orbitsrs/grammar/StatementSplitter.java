package dev.orbitsrs.grammar;

import static dev.orbitsrs.grammar.antlr.OrbitLexer.COLON;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.COMMA;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.LABEL;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.LBRACE;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.LPAREN;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.QUOTED;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.RBRACE;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.RULE;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.SEMICOLON;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.SYSTEM;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.TEXT;

import org.jspecify.annotations.Nullable;

/** Cuts lexemes into statements, and types the keyword and the label at the start of each. */
final class StatementSplitter {
  /** The lexemes of a statement, of a system's head up to its brace, or of a closing brace. */
  record Span(int from, int to, boolean holdsArrow, boolean opensBlock) {}

  private final Lexemes lexemes;
  private int next;

  StatementSplitter(Lexemes lexemes) {
    this.lexemes = lexemes;
  }

  /** Returns the next span, or null at the end of the text. */
  @Nullable Span next() {
    while (lexemes.type(next) == SEMICOLON || (lexemes.type(next) == COMMA && trails(next))) next++;
    if (next == lexemes.size()) return null;
    int from = next;
    if (lexemes.type(from) == RBRACE) return new Span(from, ++next, false, false);
    int keyword = keyword(from);
    Span span = cut(from, keyword);
    // 'count(ab)^2' can only be a question, but 'gap(ab) = ba' is a rule.
    if (keyword == Keywords.NONE && !span.holdsArrow()) keyword = Keywords.opener(lexemes, from);
    if (keyword != Keywords.NONE) lexemes.retype(from, keyword);
    if (keyword == Keywords.NONE) markLabel(from, span);
    else if (keyword == RULE) markLabel(from + 1, span);
    return span;
  }

  private boolean trails(int comma) {
    return !lexemes.startsLine(comma);
  }

  private int keyword(int first) {
    int keyword = Keywords.opener(lexemes, first);
    if (lexemes.touchesPrevious(first + 1)) return Keywords.NONE;
    int second = lexemes.startsLine(first + 1) ? Keywords.NONE : lexemes.type(first + 1);
    // 'gap = pag' is a rule, but 'maxlength = 9' is a slip that must not pass for one.
    boolean rule = Scanner.isArrow(second) || second == COLON;
    return rule && Keywords.opensQuestion(keyword) ? Keywords.NONE : keyword;
  }

  private Span cut(int from, int keyword) {
    boolean mayBeRule = keyword == Keywords.NONE || keyword == RULE;
    boolean arrow = false;
    boolean conditions = false;
    int openUntil = from;
    int braces = 0;
    int to = from;
    for (; to < lexemes.size(); to++) {
      int type = lexemes.type(to);
      if (type == LBRACE && (keyword == SYSTEM || (to == from + 2 && mayBeRule && !arrow))) {
        next = to + 1;
        return new Span(from, next, arrow, true);
      }
      if (to > openUntil && lexemes.startsLine(to)) break;
      if (type == SEMICOLON || (type == RBRACE && --braces < 0)) break;
      if (type == COMMA && mayBeRule && arrow && !conditions && to > openUntil) break;
      if (type == LBRACE) braces++;
      if (type == LPAREN) openUntil = Math.max(openUntil, lexemes.closer(to));
      arrow |= Scanner.isArrow(type);
      conditions |= arrow && lexemes.spells(to, "for");
    }
    next = to;
    while (to > from + 1 && lexemes.type(to - 1) == COMMA) to--;
    return new Span(from, to, arrow, false);
  }

  private void markLabel(int index, Span span) {
    int type = lexemes.type(index);
    if (index + 1 < span.to()
        && (type == TEXT || type == QUOTED)
        && lexemes.type(index + 1) == COLON) {
      lexemes.retype(index, LABEL);
    }
  }
}
