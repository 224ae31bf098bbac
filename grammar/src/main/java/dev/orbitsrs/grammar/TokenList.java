package dev.orbitsrs.grammar;

import dev.orbitsrs.grammar.syntax.Token;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** Lexemes and comments merged in source order. A token is made only when it is asked for. */
final class TokenList extends AbstractList<Token> implements RandomAccess {
  /** Gives the role of each lexeme. */
  interface Roles {
    Token.Role role(int lexeme);
  }

  private final Roles roles;
  private final Lexemes lexemes;
  private final Lexemes comments;

  /** A lexeme's index, or the complement of a comment's. */
  private final int[] order;

  TokenList(Lexemes lexemes, Lexemes comments, Roles roles) {
    this.roles = roles;
    this.lexemes = lexemes;
    this.comments = comments;
    order = new int[lexemes.size() + comments.size()];
    int lexeme = 0;
    int comment = 0;
    for (int i = 0; i < order.length; i++) {
      boolean commentFirst =
          lexeme == lexemes.size()
              || (comment < comments.size() && comments.start(comment) < lexemes.start(lexeme));
      order[i] = commentFirst ? ~comment++ : lexeme++;
    }
  }

  @Override
  public Token get(int index) {
    int entry = order[Objects.checkIndex(index, order.length)];
    return entry < 0
        ? new Token(Token.Role.COMMENT, comments.range(~entry))
        : new Token(roles.role(entry), lexemes.range(entry));
  }

  @Override
  public int size() {
    return order.length;
  }
}
