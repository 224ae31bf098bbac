package dev.orbitsrs.engine.query;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.internal.memory.LeasedArrays;
import java.util.Map;

/**
 * Finds weighted factors as a word goes by (Aho and Corasick). A state is the longest end of the
 * word so far that starts some factor.
 */
final class Factors implements Dfa {
  private final int letters;
  private final int[] table;
  private final long[] gains;

  Factors(Map<Word, Long> weights, int letters, Budget.Lease lease) {
    this.letters = letters;
    long states = 1;
    for (Word factor : weights.keySet()) states += factor.length();
    table = new int[LeasedArrays.length(states * letters, 0, Integer.BYTES, lease)];
    gains = new long[LeasedArrays.length(states, 0, 2 * Long.BYTES, lease)];
    int made = 1;
    for (Map.Entry<Word, Long> term : weights.entrySet()) {
      int state = 0;
      for (int letter : term.getKey().toArray()) {
        if (next(state, letter) == 0) table[state * letters + letter] = made++;
        state = next(state, letter);
      }
      gains[state] = term.getValue();
    }
    fillGaps(made);
  }

  /** Turns the trie into an automaton, shallow states first. */
  private void fillGaps(int states) {
    int[] queue = new int[states];
    int[] fallback = new int[states];
    for (int head = 0, tail = 1; head < tail; head++) {
      int state = queue[head];
      for (int letter = 0; letter < letters; letter++) {
        int child = next(state, letter);
        int shorter = state == 0 ? 0 : next(fallback[state], letter);
        if (child == 0) table[state * letters + letter] = shorter;
        else {
          fallback[child] = shorter;
          gains[child] += gains[shorter];
          queue[tail++] = child;
        }
      }
    }
  }

  /** Returns the total weight of the factors that end where this state is reached. */
  long gain(int state) {
    return gains[state];
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public int next(int state, int letter) {
    return table[state * letters + letter];
  }

  @Override
  public boolean accepts(int state) {
    return true;
  }
}
