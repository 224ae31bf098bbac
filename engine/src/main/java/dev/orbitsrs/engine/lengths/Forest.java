package dev.orbitsrs.engine.lengths;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.internal.memory.LeasedArrays;
import dev.orbitsrs.engine.internal.memory.Numbering;
import java.util.Arrays;

/**
 * Finite sets of words of any lengths, as the nodes of one acyclic automaton. Equal sets are the
 * same number. Words end where they end, so no blank letter pads them.
 *
 * <p>A node is its offset in one array: a header, then a (letter, child) pair for each edge, in
 * rising order of letters. No child is {@link #EMPTY}.
 */
final class Forest {
  /** The set of no words. */
  static final int EMPTY = 0;

  /** The room of a set that no move leads out of, however long the words may be. */
  static final int ANY_ROOM = Integer.MAX_VALUE;

  /** Twice the number of edges, plus one if the set holds the empty word. */
  private static final int SHAPE = 0;

  private static final int LONGEST = 1;
  private static final int CLOSED = 2;
  private static final int HEADER = 3;

  /** The set of the empty word. */
  static final int EPSILON = HEADER;

  private static final int POLL_MASK = 0xFFFF;

  private final Budget budget;
  private final Budget.Lease lease;
  private final Recursion recursion;
  private final Recursion.Function union;
  private final Recursion.Function truncation;
  private int[] cells = {0, -1, ANY_ROOM, 1, 0, -1};
  private int used = cells.length;

  /** Finds a node by its content: open addressing, at most half full. */
  private int[] slots = new int[16];

  private int nodes;

  Forest(Budget budget, Budget.Lease lease) {
    this.budget = budget;
    this.lease = lease;
    recursion = new Recursion(budget, lease);
    union = recursion.function(this::merge);
    truncation = recursion.function(this::cut);
  }

  /** Returns the stack that functions on these sets must share. */
  Recursion recursion() {
    return recursion;
  }

  boolean accepts(int set) {
    return (cells[set + SHAPE] & 1) != 0;
  }

  int degree(int set) {
    return cells[set + SHAPE] >> 1;
  }

  int letter(int set, int edge) {
    return cells[set + HEADER + 2 * edge];
  }

  int child(int set, int edge) {
    return cells[set + HEADER + 2 * edge + 1];
  }

  /** Returns the length of the longest word; -1 for no words. */
  int longest(int set) {
    return cells[set + LONGEST];
  }

  /**
   * Returns a room in which the set is known to be closed, or -1: whatever a move makes of one of
   * its words is in it too, unless it has more letters than this. Unions and truncations keep it.
   */
  int closedIn(int set) {
    return cells[set + CLOSED];
  }

  int markClosed(int set, int room) {
    cells[set + CLOSED] = Math.max(closedIn(set), room);
    return set;
  }

  /** Returns the words that complete a prefix to one of the set. */
  int after(int set, Word prefix) {
    int node = set;
    for (int k = 0; k < prefix.length() && node != EMPTY; k++) {
      int edge = degree(node) - 1;
      while (edge >= 0 && letter(node, edge) != prefix.letter(k)) edge--;
      node = edge < 0 ? EMPTY : child(node, edge);
    }
    return node;
  }

  /** Returns the set's words with a prefix put before each. */
  int prefixed(Word prefix, int set) {
    int node = set;
    int[] edge = new int[2];
    for (int k = prefix.length() - 1; k >= 0; k--) {
      edge[0] = prefix.letter(k);
      edge[1] = node;
      node = node(false, edge);
    }
    return node;
  }

  int union(int a, int b) {
    if (a == b || b == EMPTY) return a;
    if (a == EMPTY) return b;
    int both = union.apply(Math.min(a, b), Math.max(a, b));
    return markClosed(both, Math.min(closedIn(a), closedIn(b)));
  }

  private int merge(int a, int b) {
    int[] edges = new int[2 * (degree(a) + degree(b))];
    for (int i = 0, j = 0, at = 0; i < degree(a) || j < degree(b); at += 2) {
      int inA = i < degree(a) ? letter(a, i) : Integer.MAX_VALUE;
      int inB = j < degree(b) ? letter(b, j) : Integer.MAX_VALUE;
      edges[at] = Math.min(inA, inB);
      edges[at + 1] = union(inA <= inB ? child(a, i++) : EMPTY, inB <= inA ? child(b, j++) : EMPTY);
    }
    return node(accepts(a) || accepts(b), edges);
  }

  /** Returns the words of at most so many letters. */
  int truncated(int set, int length) {
    if (length < 0) return EMPTY;
    if (longest(set) <= length) return set;
    return markClosed(truncation.apply(set, length), Math.min(closedIn(set), length));
  }

  private int cut(int set, int length) {
    int[] edges = edges(set);
    for (int at = 1; at < edges.length; at += 2) edges[at] = truncated(edges[at], length - 1);
    return node(accepts(set), edges);
  }

  /** Returns a copy of a set's (letter, child) pairs. */
  int[] edges(int set) {
    return Arrays.copyOfRange(cells, set + HEADER, end(set));
  }

  /** Returns the set with these (letter, child) pairs, of which empty children are skipped. */
  int node(boolean accepts, int[] edges) {
    cells = LeasedArrays.withRoom(cells, (long) used + HEADER + edges.length, lease);
    int end = used + HEADER;
    int longest = 0;
    for (int at = 0; at < edges.length; at += 2) {
      if (edges[at + 1] == EMPTY) continue;
      cells[end++] = edges[at];
      cells[end++] = edges[at + 1];
      longest = Math.max(longest, longest(edges[at + 1]) + 1);
    }
    if (longest == 0) return accepts ? EPSILON : EMPTY;
    cells[used + SHAPE] = end - used - HEADER + (accepts ? 1 : 0);
    cells[used + LONGEST] = longest;
    cells[used + CLOSED] = -1;
    if (2 * nodes >= slots.length) grow();
    int slot = slotOf(used);
    if (slots[slot] == EMPTY) {
      slots[slot] = used;
      used = end;
      nodes++;
    }
    return slots[slot];
  }

  private int end(int set) {
    return set + HEADER + 2 * degree(set);
  }

  /** Returns the slot of the node with this content, or the free one where it belongs. */
  private int slotOf(int set) {
    long hash = cells[set + SHAPE];
    for (int at = set + HEADER; at < end(set); at++) {
      hash = (hash + cells[at]) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> 33) & (slots.length - 1);
    while (slots[slot] != EMPTY && !same(set, slots[slot])) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  private boolean same(int a, int b) {
    if (cells[a + SHAPE] != cells[b + SHAPE]) return false;
    for (int k = HEADER; a + k < end(a); k++) {
      if (cells[a + k] != cells[b + k]) return false;
    }
    return true;
  }

  private void grow() {
    slots = new int[LeasedArrays.length(2L * slots.length, slots.length, Integer.BYTES, lease)];
    for (int set = end(EPSILON), moved = 0; set < used; set = end(set)) {
      if ((moved++ & POLL_MASK) == 0) budget.poll();
      slots[slotOf(set)] = set;
    }
  }

  /** Returns a set in layers, where a node stands once for each length of prefix that it has. */
  WordSet layered(int set) {
    if (set == EMPTY) return WordSet.EMPTY;
    try (Budget.Lease tables = budget.lease();
        Budget.Lease written = budget.lease()) {
      WordSet.Builder layers = new WordSet.Builder();
      Numbering layer = new Numbering(tables);
      Numbering next = new Numbering(tables);
      for (layer.number(set); layer.size() > 0; next.clear()) {
        budget.poll();
        written.resize(layers.bytes());
        layers.layer();
        for (int i = 0; i < layer.size(); i++) {
          int node = (int) layer.key(i);
          layers.node(accepts(node));
          for (int edge = 0; edge < degree(node); edge++) {
            layers.edge(letter(node, edge), next.number(child(node, edge)));
          }
        }
        Numbering done = layer;
        layer = next;
        next = done;
      }
      written.resize(layers.bytes());
      return layers.build();
    }
  }
}
