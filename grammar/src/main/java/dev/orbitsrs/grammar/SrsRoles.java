package dev.orbitsrs.grammar;

import dev.orbitsrs.grammar.antlr.OrbitLexer;
import dev.orbitsrs.grammar.syntax.Token.Role;

/** The roles of the lexemes of Orbit's language, from the types that parsing gave them. */
final class SrsRoles implements TokenList.Roles {
  private final Lexemes lexemes;

  SrsRoles(Lexemes lexemes) {
    this.lexemes = lexemes;
  }

  @Override
  public Role role(int index) {
    int type = lexemes.type(index);
    if (Keywords.isKeyword(type)) return Role.KEYWORD;
    if (type >= OrbitLexer.EQUALS && type <= OrbitLexer.GREATER) return Role.OPERATOR;
    return switch (type) {
      case OrbitLexer.TEXT -> lexemes.spells(index, "ε") ? Role.KEYWORD : Role.LETTERS;
      case OrbitLexer.QUOTED, OrbitLexer.OPEN_QUOTE -> {
        int before = lexemes.type(index - 1);
        yield before == OrbitLexer.IN || before == OrbitLexer.SYSTEM
            ? Role.SYSTEM_NAME
            : Role.QUOTED;
      }
      case OrbitLexer.METHOD, OrbitLexer.CONSTANT, OrbitLexer.PAULI -> Role.KEYWORD;
      case OrbitLexer.WORD_NAME -> Role.WORD_NAME;
      case OrbitLexer.SYSTEM_NAME -> Role.SYSTEM_NAME;
      case OrbitLexer.LABEL -> Role.LABEL;
      case OrbitLexer.POSITION -> Role.POSITION;
      case OrbitLexer.SETTING -> Role.SETTING;
      case OrbitLexer.WHOLE,
          OrbitLexer.NUMBER,
          OrbitLexer.PERCENTAGE,
          OrbitLexer.PERCENT,
          OrbitLexer.POWER ->
          Role.NUMBER;
      case OrbitLexer.REGEX, OrbitLexer.OPEN_REGEX -> Role.REGEX;
      case OrbitLexer.PLUS, OrbitLexer.MINUS, OrbitLexer.TIMES -> Role.OPERATOR;
      default -> Role.PUNCTUATION;
    };
  }
}
