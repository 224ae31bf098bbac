package dev.orbitsrs.engine.query;

import dev.orbitsrs.engine.Alphabet;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression over the letters of an alphabet.
 *
 * <p>The unit is the letter, however many characters spell it: {@code .} is any one letter and
 * {@code s1*} repeats {@code s1}. There are {@code | * + ? {n} {n,} {n,m} ( ) [ ] [^ ]}, ranges
 * such as {@code [a-c]}, and {@code \d} and {@code \w}. Spaces only part letters. A backslash or
 * quotes spell a letter that would be syntax. Expressions that differ only in spacing are equal.
 */
public final class Regex {
  /** The most letters that an expression may hold once its counted repeats are written out. */
  public static final int MAX_SIZE = 1000;

  /** How deep brackets may nest. */
  public static final int MAX_DEPTH = 100;

  sealed interface Node {}

  record OneOf(BitSet letters) implements Node {}

  record Sequence(List<Node> parts) implements Node {}

  record Choice(List<Node> parts) implements Node {}

  record Repeat(Node body, int min, int max) implements Node {}

  private final String pattern;
  private final Node root;

  private Regex(String pattern, Node root) {
    this.pattern = pattern;
    this.root = root;
  }

  /**
   * Reads an expression, without its slashes. No automaton is built, so this is always quick.
   *
   * @throws RegexException if it is malformed, spells something that is no letter, or passes a
   *     limit
   */
  public static Regex parse(String pattern, Alphabet alphabet) {
    return new Regex(pattern, new RegexReader(pattern, alphabet).read());
  }

  /** Returns the parts of a choice or a sequence; of any other node, none. */
  static List<Node> parts(Node node) {
    if (node instanceof Choice choice) return choice.parts();
    return node instanceof Sequence sequence ? sequence.parts() : List.of();
  }

  Node root() {
    return root;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Regex regex && root.equals(regex.root);
  }

  @Override
  public int hashCode() {
    return root.hashCode();
  }

  @Override
  public String toString() {
    return "/" + pattern + "/";
  }
}
