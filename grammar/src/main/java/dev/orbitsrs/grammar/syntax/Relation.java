package dev.orbitsrs.grammar.syntax;

/** A comparison of letters or numbers. */
public enum Relation {
  LESS,
  AT_MOST,
  EQUAL,
  UNEQUAL,
  AT_LEAST,
  GREATER;

  /** Returns whether {@code left} stands in this relation to {@code right}. */
  public boolean holds(long left, long right) {
    return switch (this) {
      case LESS -> left < right;
      case AT_MOST -> left <= right;
      case EQUAL -> left == right;
      case UNEQUAL -> left != right;
      case AT_LEAST -> left >= right;
      case GREATER -> left > right;
    };
  }
}
