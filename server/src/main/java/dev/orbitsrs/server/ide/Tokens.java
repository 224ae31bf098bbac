package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Token;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds tokens by their place. */
final class Tokens {
  private Tokens() {}

  /** Returns the token that holds the character at an offset, or else the one that ends there. */
  static @Nullable Token at(Document document, int offset) {
    int index = firstFrom(document, offset + 1) - 1;
    if (index < 0) return null;
    Token token = document.tokens().get(index);
    return token.range().touches(offset) ? token : null;
  }

  /** Returns the tokens that start within a range. */
  static List<Token> within(Document document, Range range) {
    return document
        .tokens()
        .subList(firstFrom(document, range.start()), firstFrom(document, range.end()));
  }

  private static int firstFrom(Document document, int offset) {
    Token probe = new Token(Token.Role.COMMENT, new Range(offset, offset));
    int found =
        Collections.binarySearch(
            document.tokens(), probe, Comparator.comparingInt(token -> token.range().start()));
    return found >= 0 ? found : -found - 1;
  }
}
