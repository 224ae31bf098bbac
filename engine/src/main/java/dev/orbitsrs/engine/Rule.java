package dev.orbitsrs.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Two sides that may replace each other, and the places where they may. */
public final class Rule {
  /** Where a rule applies. */
  public enum Placement {
    /** On neighbouring letters, at every position. */
    ANYWHERE,
    /** On the first letters of a word. */
    START,
    /** On the last letters of a word. */
    END,
    /** At every position, on the letters at the rule's offsets; those between are untouched. */
    GAPPED,
    /** On the letters at the rule's offsets: 0 is a word's first letter and -1 its last. */
    FIXED
  }

  private static final int[] NO_OFFSETS = {};

  private final Word left;
  private final Word right;
  private final Placement placement;
  private final int[] offsets;
  private final boolean directed;

  private Rule(Word left, Word right, Placement placement, int[] offsets, boolean directed) {
    this.left = left;
    this.right = right;
    this.placement = placement;
    this.offsets = offsets;
    this.directed = directed;
  }

  /** Returns a rule that applies at every position. */
  public static Rule of(Word left, Word right) {
    return new Rule(left, right, Placement.ANYWHERE, NO_OFFSETS, false);
  }

  /** Returns a rule that applies only at the start of a word. */
  public static Rule atStart(Word left, Word right) {
    return new Rule(left, right, Placement.START, NO_OFFSETS, false);
  }

  /** Returns a rule that applies only at the end of a word. */
  public static Rule atEnd(Word left, Word right) {
    return new Rule(left, right, Placement.END, NO_OFFSETS, false);
  }

  /**
   * Returns a rule whose k-th letters stand {@code offsets[k]} after its first. The offsets rise
   * from 0. Without a gap this is {@link #of}.
   */
  public static Rule gapped(Word left, Word right, int... offsets) {
    requireOneOffsetPerLetter(left, right, offsets);
    for (int k = 0; k < offsets.length; k++) {
      if (k == 0 ? offsets[k] != 0 : offsets[k] <= offsets[k - 1]) {
        throw new IllegalArgumentException("offsets must rise from 0: " + Arrays.toString(offsets));
      }
    }
    if (offsets[offsets.length - 1] == offsets.length - 1) return of(left, right);
    return new Rule(left, right, Placement.GAPPED, offsets.clone(), false);
  }

  /**
   * Returns a rule whose k-th letters stand at {@code positions[k]}, counted from 0, or back from
   * the end if negative. It does not apply to a word where two positions meet or one is missing.
   */
  public static Rule fixed(Word left, Word right, int... positions) {
    requireOneOffsetPerLetter(left, right, positions);
    return new Rule(left, right, Placement.FIXED, positions.clone(), false);
  }

  private static void requireOneOffsetPerLetter(Word left, Word right, int[] offsets) {
    if (offsets.length == 0
        || left.length() != offsets.length
        || right.length() != offsets.length) {
      throw new IllegalArgumentException("each side needs one letter for each position");
    }
  }

  /** Returns this rule as a production: {@link RewritingSystem#forward} reads it left to right. */
  public Rule directed() {
    return new Rule(left, right, placement, offsets, true);
  }

  /** Returns the left side. */
  public Word left() {
    return left;
  }

  /** Returns the right side. */
  public Word right() {
    return right;
  }

  /** Returns where the rule applies. */
  public Placement placement() {
    return placement;
  }

  /** Returns the place of a side's k-th letter; that is k unless the rule is gapped or fixed. */
  public int offset(int k) {
    return offsets.length == 0 ? k : offsets[k];
  }

  /** Returns whether this is a production. */
  public boolean isDirected() {
    return directed;
  }

  /** Returns whether both sides are equally long. */
  public boolean keepsLength() {
    return left.length() == right.length();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule rule
        && left.equals(rule.left)
        && right.equals(rule.right)
        && placement == rule.placement
        && Arrays.equals(offsets, rule.offsets)
        && directed == rule.directed;
  }

  @Override
  public int hashCode() {
    int sides = 31 * left.hashCode() + right.hashCode();
    return 31 * (31 * sides + placement.name().hashCode()) + Arrays.hashCode(offsets);
  }

  @Override
  public String toString() {
    String where = offsets.length == 0 ? "" : Arrays.toString(offsets);
    return left + (directed ? " -> " : " = ") + right + " " + placement + where;
  }
}
