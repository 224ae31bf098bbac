package dev.orbitsrs.grammar;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Token;
import dev.orbitsrs.grammar.syntax.Token.Role;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/**
 * Spaces the tokens of one sound line. Within a word, and beside letters that spell a keyword, a
 * space carries meaning; there a space is neither added nor taken away.
 */
final class LineLayout {
  private static final int COMMENT_GAP = 2;

  private final Document document;
  private final BitSet statementStarts;
  private final StringBuilder out = new StringBuilder();

  LineLayout(Document document, BitSet statementStarts) {
    this.document = document;
    this.statementStarts = statementStarts;
  }

  String layOut(String indent, List<Token> tokens) {
    Token last = tokens.get(tokens.size() - 1);
    boolean commented = last.role() == Role.COMMENT;
    int end = tokens.size() - (commented ? 1 : 0);
    while (end > 0 && isIdle(tokens, end - 1)) end--;
    if (end == 0 && !commented) return "";
    out.append(indent);
    for (int i = 0; i < end; i++) {
      if (i > 0 && isSpaced(tokens.get(i - 1), tokens.get(i))) out.append(' ');
      out.append(spelling(tokens.get(i)));
    }
    if (commented) {
      if (end > 0) out.append(" ".repeat(gapBefore(last, tokens.get(tokens.size() - 2))));
      out.append(document.text(last.range()).stripTrailing());
    }
    return out.toString();
  }

  /** Only a semicolon goes: a comma at the end of a line may be inside brackets. */
  private boolean isIdle(List<Token> tokens, int index) {
    return mark(tokens.get(index)) == ';' && (index == 0 || !mayBeKeyword(tokens.get(index - 1)));
  }

  /** A comment that was set apart keeps its column, so that a column of them stays one. */
  private int gapBefore(Token comment, Token previous) {
    if (comment.range().start() - previous.range().end() < COMMENT_GAP) return 1;
    int column = document.lines().column(comment.range().start());
    return Math.max(COMMENT_GAP, column - out.codePointCount(0, out.length()));
  }

  private boolean isSpaced(Token left, Token right) {
    boolean written = left.range().end() < right.range().start();
    if (mayBeKeyword(left) || mayBeKeyword(right)) return written;
    char before = mark(left);
    char after = mark(right);
    if (after == ',' || after == ';' || after == ':') return false;
    if (before == ',' || before == ';' || before == ':') return true;
    if (before == '{' || before == '}' || after == '{' || after == '}') return true;
    return written || isRelation(left) || isRelation(right);
  }

  private boolean mayBeKeyword(Token token) {
    if (token.role() == Role.KEYWORD) return statementStarts.get(token.range().start());
    return token.role() == Role.LETTERS && Keywords.contains(document.text(token.range()));
  }

  /** An arrow or a comparison, as against the signs of an observable. */
  private boolean isRelation(Token token) {
    if (token.role() != Role.OPERATOR) return false;
    char first = document.text().charAt(token.range().start());
    return token.range().length() > 1 || "+-−*".indexOf(first) < 0;
  }

  private char mark(Token token) {
    return token.role() == Role.PUNCTUATION ? document.text().charAt(token.range().start()) : ' ';
  }

  private String spelling(Token token) {
    String text = document.text(token.range());
    if (token.role() == Role.KEYWORD && statementStarts.get(token.range().start())) {
      return text.toLowerCase(Locale.ROOT);
    }
    if (token.role() == Role.QUOTED) return '"' + text.substring(1, text.length() - 1) + '"';
    return text;
  }
}
