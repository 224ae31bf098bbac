package dev.orbitsrs.engine.query;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.internal.memory.LeasedArrays;
import dev.orbitsrs.engine.internal.memory.Numbering;

/**
 * An automaton whose states are made when a word first reaches them, so that a filter with a huge
 * automaton costs only what the set at hand uses of it. A subclass names states by keys.
 */
abstract class LazyDfa implements Dfa {
  /** The key of the state that accepts no word, whatever follows. */
  static final long NO = -1;

  /** The key of the state that accepts every word, whatever follows. */
  static final long YES = -2;

  /** The number of the state {@link #YES}. */
  static final int ALWAYS = 0;

  /** What the automata of one filter have in common. */
  record Scope(int letters, int minLength, int maxLength, Budget budget, Budget.Lease lease) {}

  /** Raises the table's entries, so that 0 means "not yet known". */
  private static final int BIAS = 2;

  final Scope scope;
  private final int letters;
  private final Numbering states;
  private int[] table = {};

  LazyDfa(Scope scope) {
    this.scope = scope;
    letters = scope.letters();
    states = new Numbering(scope.lease());
    states.number(YES);
  }

  abstract long firstKey();

  abstract long step(long key, int letter);

  abstract boolean holds(long key);

  @Override
  public final int start() {
    return state(firstKey());
  }

  @Override
  public final int next(int state, int letter) {
    if (state <= ALWAYS) return state;
    int place = state * letters + letter;
    if (table[place] == 0) {
      int next = state(step(states.key(state), letter));
      table[place] = next + BIAS;
    }
    return table[place] - BIAS;
  }

  @Override
  public final boolean accepts(int state) {
    return state == ALWAYS || (state != DEAD && holds(states.key(state)));
  }

  private int state(long key) {
    if (key == NO) return DEAD;
    int state = states.number(key);
    if ((state & 0x3F) == 0x3F) scope.budget().poll();
    table = LeasedArrays.withRoom(table, (state + 1L) * letters, scope.lease());
    return state;
  }
}
