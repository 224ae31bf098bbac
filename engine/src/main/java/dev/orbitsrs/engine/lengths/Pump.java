package dev.orbitsrs.engine.lengths;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.query.FilterAutomaton;

/**
 * A proof that a set is infinite: it holds {@code before · left^k · core · right^k · after} for
 * infinitely many k, and {@code left} and {@code right} are not both empty.
 */
public record Pump(Word before, Word left, Word core, Word right, Word after) {
  /** Where to look for k: a filter such as {@code length >= 500} takes a while to be satisfied. */
  private static final int[] FIRST_TRIES = {0, 1000};

  private static final int LONGEST_PERIOD = 12;

  /** Returns the word for one k. */
  public Word word(int k) {
    Word word = core;
    for (int i = 0; i < k; i++) word = left.concat(word).concat(right);
    return before.concat(word).concat(after);
  }

  /**
   * Returns true only if infinitely many of the words pass: if one does, and after its k lefts and
   * again after its k rights the automaton is on a cycle, so do those for k plus any multiple of
   * both periods.
   */
  boolean keepsPassing(FilterAutomaton filter) {
    for (int first : FIRST_TRIES) {
      int afterLefts = repeat(filter, filter.next(filter.start(), before), left, first);
      for (int k = first; k < first + LONGEST_PERIOD; k++) {
        int afterRights = repeat(filter, filter.next(afterLefts, core), right, k);
        if (filter.accepts(filter.next(afterRights, after))
            && cycles(filter, afterLefts, left)
            && cycles(filter, afterRights, right)) {
          return true;
        }
        afterLefts = filter.next(afterLefts, left);
      }
    }
    return false;
  }

  private static int repeat(FilterAutomaton filter, int state, Word word, int times) {
    int reached = state;
    for (int i = 0; i < times; i++) {
      int next = filter.next(reached, word);
      if (next == reached) break;
      reached = next;
    }
    return reached;
  }

  private static boolean cycles(FilterAutomaton filter, int state, Word word) {
    int reached = state;
    for (int i = 0; i < LONGEST_PERIOD; i++) {
      reached = filter.next(reached, word);
      if (reached == state) return true;
    }
    return false;
  }
}
