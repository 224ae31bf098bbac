package dev.orbitsrs.grammar.syntax;

/** A token or comment, with the role that it has where it stands. */
public record Token(Role role, Range range) {
  /** What a token does. In a broken statement, roles are right up to the error. */
  public enum Role {
    /** A keyword where one can stand, and {@code ε}. */
    KEYWORD,
    /** Bare text in a word, an alphabet or a condition: letters, a word's name or a variable. */
    LETTERS,
    /** Quoted letters, with their quotes. */
    QUOTED,
    /** The name that a {@code word} statement defines. */
    WORD_NAME,
    /** The name after {@code system} or {@code in}. */
    SYSTEM_NAME,
    /** A rule's label. */
    LABEL,
    /** A position, with its square brackets. */
    POSITION,
    /** The name of a setting, such as {@code chi}. */
    SETTING,
    /** A number, or an exponent with its {@code ^}. */
    NUMBER,
    /** A regular expression, with its slashes. */
    REGEX,
    /** An arrow, a relation or a sign. */
    OPERATOR,
    /** A bracket or separator. */
    PUNCTUATION,
    /** A comment, from its marker to the end of its line. */
    COMMENT
  }
}
