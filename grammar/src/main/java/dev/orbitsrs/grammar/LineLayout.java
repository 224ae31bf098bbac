package dev.orbitsrs.grammar;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Token;
import dev.orbitsrs.grammar.syntax.Token.Role;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/**
 * Spaces the tokens of one sound line. Within a word, and in a line whose letters spell a keyword,
 * a space carries meaning; there a space is neither added nor taken away.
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
    boolean delicate = tokens.stream().anyMatch(this::spellsKeyword);
    // A comma at the end stays, since it may be inside brackets.
    while (!delicate && end > 0 && mark(tokens.get(end - 1)) == ';') end--;
    if (end == 0 && !commented) return "";
    out.append(indent);
    for (int i = 0; i < end; i++) {
      if (i > 0 && isSpaced(tokens.get(i - 1), tokens.get(i), delicate)) out.append(' ');
      out.append(spelling(tokens.get(i)));
    }
    if (commented) {
      if (end > 0) out.append(" ".repeat(gapBefore(last, tokens.get(tokens.size() - 2))));
      out.append(document.text(last.range()).stripTrailing());
    }
    return out.toString();
  }

  /** A comment that was set apart keeps its column, so that a column of them stays one. */
  private int gapBefore(Token comment, Token previous) {
    if (comment.range().start() - previous.range().end() < COMMENT_GAP) return 1;
    int column = document.lines().column(comment.range().start());
    return Math.max(COMMENT_GAP, column - out.codePointCount(0, out.length()));
  }

  private boolean isSpaced(Token left, Token right, boolean delicate) {
    boolean written = left.range().end() < right.range().start();
    if (delicate) return written;
    char before = mark(left);
    char after = mark(right);
    if (after == ',' || after == ';' || after == ':') return false;
    if (before == ',' || before == ';' || before == ':') return true;
    if (before == '{' || before == '}' || after == '{' || after == '}') return true;
    return written || isRelation(left) || isRelation(right);
  }

  private boolean spellsKeyword(Token token) {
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
