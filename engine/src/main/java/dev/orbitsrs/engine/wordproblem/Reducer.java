package dev.orbitsrs.engine.wordproblem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites codes by a list of lemmas, read left to right. The index is the Aho–Corasick automaton
 * of their left sides, in one table, so that reading a symbol is one look-up and a rewrite resumes
 * from the state before it.
 */
final class Reducer {
  /** The state before the first symbol. */
  static final int START = 0;

  private static final long BYTES_PER_STEP = 40;

  private final Ordering order;
  private final Lemma[] rules;
  private final int symbols;
  // State times symbols plus symbol: the next state, or ~r if the left side of rule r ends here.
  private final int[] table;
  private final int[] depth;
  // For each rule: the state after its left side without the first symbol; -1 if it is redundant.
  private final int[] tailState;

  private int[] done = new int[64];
  private int[] states = new int[65];
  private int[] todo = new int[64];

  /** The caller leases {@link #bytes} first. */
  Reducer(Ordering order, Lemma[] rules, Effort effort) {
    this.order = order;
    this.rules = rules;
    symbols = order.symbols();
    int room = (int) stateBound(rules);
    table = new int[room * symbols];
    depth = new int[room];
    tailState = new int[rules.length];
    Arrays.fill(tailState, -1);
    int[] ending = new int[room];
    int count = 1;
    for (int r = 0; r < rules.length; r++) {
      effort.spend(rules[r].left.length);
      int state = START;
      for (int symbol : rules[r].left) {
        if (table[state * symbols + symbol] == 0) {
          depth[count] = depth[state] + 1;
          table[state * symbols + symbol] = count++;
        }
        state = table[state * symbols + symbol];
      }
      if (ending[state] == 0) ending[state] = ~r;
    }
    link(ending, count, effort);
  }

  /** Breadth-first, gives each missing edge the target that the longest proper suffix has. */
  private void link(int[] ending, int count, Effort effort) {
    int[] queue = new int[count];
    int[] suffix = new int[count];
    for (int head = 0, tail = 1; head < tail; head++) {
      effort.spend(2L * symbols);
      int state = queue[head];
      for (int symbol = 0; symbol < symbols; symbol++) {
        int edge = state * symbols + symbol;
        int child = table[edge];
        int fallback = state == START ? START : table[suffix[state] * symbols + symbol];
        if (child == 0 || fallback < 0) {
          table[edge] = fallback;
        } else if (ending[child] != 0) {
          table[edge] = ending[child];
          tailState[~ending[child]] = fallback;
        } else {
          suffix[child] = fallback;
          queue[tail++] = child;
        }
      }
    }
  }

  private static long stateBound(Lemma[] rules) {
    long bound = 1;
    for (Lemma rule : rules) bound += rule.left.length;
    return bound;
  }

  /** Returns the memory that a reducer for these rules takes while it is built. */
  static long bytes(Ordering order, Lemma[] rules) {
    long cells = stateBound(rules) * (order.symbols() + 4);
    return cells > Integer.MAX_VALUE ? Long.MAX_VALUE / 4 : 4 * cells;
  }

  /** Returns the memory that the longest code so far has needed. */
  long bufferBytes() {
    return 12L * done.length;
  }

  /** Returns whether a rule never fires, because its left side holds that of another. */
  boolean isRedundant(int rule) {
    return tailState[rule] < 0;
  }

  int tailState(int rule) {
    return tailState[rule];
  }

  /** Returns the state after a symbol, or ~r if the left side of rule r ends with it. */
  int next(int state, int symbol) {
    return table[state * symbols + symbol];
  }

  /** Returns how many of the symbols last read may be the start of a left side. */
  int depth(int state) {
    return depth[state];
  }

  Lemma rule(int rule) {
    return rules[rule];
  }

  /** Replaces a rule by one with the same left side. */
  void replace(int rule, Lemma lemma) {
    rules[rule] = lemma;
  }

  boolean isIrreducible(int[] code, Effort effort) {
    effort.spend(code.length);
    int state = START;
    for (int k = 0; k < code.length && state >= 0; k++) state = next(state, code[k]);
    return state >= 0;
  }

  /** Returns the irreducible form of a code. */
  int[] reduce(int[] code, Effort effort) {
    return reduce(code, null, effort);
  }

  /** Returns the irreducible form of a code, and adds the first few million steps to a proof. */
  int[] reduce(int[] code, Lemma.@Nullable Proof proof, Effort effort) {
    effort.spend(code.length + 8);
    makeRoom(code.length, effort);
    int waiting = 0;
    for (int k = code.length - 1; k >= 0; k--) todo[waiting++] = code[k];
    // For the proof: the width of what is done, and of what waits.
    int widthDone = 0;
    int widthWaiting = proof == null ? 0 : order.width(code);
    int length = 0;
    int state = START;
    while (waiting > 0) {
      int symbol = todo[--waiting];
      state = table[state * symbols + symbol];
      if (proof != null) {
        widthDone += order.width(symbol);
        widthWaiting -= order.width(symbol);
      }
      if (state >= 0) {
        done[length++] = symbol;
        states[length] = state;
        continue;
      }
      Lemma rule = rules[~state];
      int[] right = rule.right;
      effort.spend(right.length + 4);
      if (proof != null) {
        widthDone -= order.width(rule.left);
        int position = order.isMirrored() ? widthWaiting : widthDone;
        if (proof.size() <= Path.MAX_RAW_STEPS) proof.add(rule, position, false);
        if (proof.size() % 4096 == 0) effort.demand(BYTES_PER_STEP * proof.size());
        widthWaiting += order.width(right);
      }
      length -= rule.left.length - 1;
      state = states[length];
      makeRoom(length + waiting + right.length, effort);
      for (int k = right.length - 1; k >= 0; k--) todo[waiting++] = right[k];
    }
    return Arrays.copyOf(done, length);
  }

  private void makeRoom(int length, Effort effort) {
    if (length <= done.length) return;
    // Under a recursive order a code can grow exponentially.
    effort.demand(length > Integer.MAX_VALUE / 8 ? Long.MAX_VALUE : 48L * length);
    done = Arrays.copyOf(done, 2 * length);
    todo = Arrays.copyOf(todo, 2 * length);
    states = Arrays.copyOf(states, 2 * length + 1);
  }
}
