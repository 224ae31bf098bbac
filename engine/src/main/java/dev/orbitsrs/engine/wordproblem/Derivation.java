package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Word;
import java.util.List;

/** The steps that turn one word into another. No word occurs twice on the way. */
public record Derivation(List<Step> steps) {
  /** The most steps that a derivation has. */
  public static final int MAX_STEPS = 100_000;

  /** Copies the steps. */
  public Derivation {
    steps = List.copyOf(steps);
  }

  /**
   * The letters {@code from} become {@code to}. For a rule with gaps or fixed positions both span
   * its first to its last position; on a ring they may wrap round the end of the word.
   *
   * @param rule the rule's index in its system; it may be read either way
   * @param position where {@code from} starts, counted from 0
   */
  public record Step(int rule, int position, Word from, Word to) {}
}
