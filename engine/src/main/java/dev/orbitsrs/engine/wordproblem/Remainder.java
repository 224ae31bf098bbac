package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A shrinking set of equally long words, as a decision diagram whose equal nodes are shared. Taking
 * a class out touches only the nodes along that class, however large the rest is.
 */
final class Remainder {
  private static final int NOTHING = 0;
  private static final int END = 1;
  private static final int LEAST_GARBAGE = 1 << 16;

  private final int letters;
  private final int length;
  // Node times letters plus letter: the child, which is older than its parent.
  private int[] children;
  private int[] slots = new int[16];
  private int nodes = 2;
  private int live;
  private int root;

  Remainder(int letters, WordSet words, Effort effort) {
    this.letters = letters;
    length = words.maxLength();
    children = new int[4 * letters];
    int[] own = new int[words.nodes()];
    for (int node = words.nodes() - 1; node >= 0; node--) {
      effort.spend(letters + 10);
      int[] row = new int[letters];
      for (int edge = words.firstEdge(node); edge < words.firstEdge(node + 1); edge++) {
        row[words.letter(edge)] = own[words.target(edge)];
      }
      own[node] = words.accepts(node) ? END : node(row, effort);
    }
    root = own[0];
    live = nodes;
  }

  boolean isEmpty() {
    return root == NOTHING;
  }

  Word least() {
    int[] word = new int[length];
    for (int k = 0, node = root; k < length; k++) {
      while (children[node * letters + word[k]] == NOTHING) word[k]++;
      node = children[node * letters + word[k]];
    }
    return Word.of(word);
  }

  /** Takes out a set of words of the same length. If it is interrupted, it takes out nothing. */
  void remove(WordSet set, Effort effort) {
    // The pairs of a node here and a node there that some prefix leads to, parents first.
    LongArrayList pairs = LongArrayList.of((long) root << 32);
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    try (Budget.Lease lease = effort.budget().lease()) {
      for (int k = 0; k < pairs.size(); k++) {
        effort.spend(40);
        if (k % 1024 == 1023) lease.resize(64L * pairs.size());
        int there = (int) pairs.getLong(k);
        for (int edge = set.firstEdge(there); edge < set.firstEdge(there + 1); edge++) {
          long pair = after(pairs.getLong(k), set, edge);
          if (pair >> 32 != NOTHING && numbers.putIfAbsent(pair, pairs.size()) == 0)
            pairs.add(pair);
        }
      }
      int[] rest = new int[pairs.size()];
      for (int k = rest.length - 1; k >= 0; k--) {
        effort.spend(letters);
        int here = (int) (pairs.getLong(k) >> 32);
        int there = (int) pairs.getLong(k);
        if (here == END) continue;
        int[] row = Arrays.copyOfRange(children, here * letters, (here + 1) * letters);
        for (int edge = set.firstEdge(there); edge < set.firstEdge(there + 1); edge++) {
          long pair = after(pairs.getLong(k), set, edge);
          if (pair >> 32 != NOTHING) row[set.letter(edge)] = rest[numbers.get(pair)];
        }
        rest[k] = node(row, effort);
      }
      root = rest[0];
    }
    if (nodes > 2 * live + LEAST_GARBAGE) dropDeadNodes();
  }

  private long after(long pair, WordSet set, int edge) {
    return (long) children[(int) (pair >> 32) * letters + set.letter(edge)] << 32
        | set.target(edge);
  }

  private int node(int[] row, Effort effort) {
    boolean empty = true;
    for (int child : row) empty &= child == NOTHING;
    if (empty) return NOTHING;
    if ((nodes + 1L) * letters > children.length) {
      long room = 2L * children.length;
      effort.hold(room > Integer.MAX_VALUE / 2 ? Long.MAX_VALUE : 6 * room + 40L * nodes);
      children = Arrays.copyOf(children, (int) room);
    }
    System.arraycopy(row, 0, children, nodes * letters, letters);
    int slot = slot(nodes);
    if (slots[slot] != NOTHING) return slots[slot];
    slots[slot] = nodes++;
    if (2 * nodes > slots.length) index(2 * slots.length);
    return nodes - 1;
  }

  /** Returns the slot of the node with the same children as this one, or else a free slot. */
  private int slot(int node) {
    int from = node * letters;
    long hash = 0;
    for (int k = 0; k < letters; k++) hash = (hash + children[from + k]) * 0x9E3779B97F4A7C15L;
    int slot = (int) (hash >>> 32) & (slots.length - 1);
    for (; slots[slot] != NOTHING; slot = (slot + 1) & (slots.length - 1)) {
      int other = slots[slot] * letters;
      if (Arrays.equals(children, from, from + letters, children, other, other + letters)) break;
    }
    return slot;
  }

  private void index(int size) {
    slots = new int[size];
    for (int node = END + 1; node < nodes; node++) slots[slot(node)] = node;
  }

  private void dropDeadNodes() {
    BitSet reached = new BitSet();
    reached.set(root);
    for (int node = root; node > END; node = reached.previousSetBit(node - 1)) {
      for (int k = 0; k < letters; k++) reached.set(children[node * letters + k]);
    }
    int[] renamed = new int[nodes];
    renamed[END] = END;
    nodes = END + 1;
    for (int node = reached.nextSetBit(nodes); node >= 0; node = reached.nextSetBit(node + 1)) {
      for (int k = 0; k < letters; k++) {
        children[nodes * letters + k] = renamed[children[node * letters + k]];
      }
      renamed[node] = nodes++;
    }
    root = renamed[root];
    live = nodes;
    index(slots.length);
  }
}
