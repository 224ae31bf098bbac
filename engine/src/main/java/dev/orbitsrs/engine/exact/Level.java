package dev.orbitsrs.engine.exact;

import org.jspecify.annotations.Nullable;

/**
 * The closed sets of suffixes of one length, each stored once.
 *
 * <p>A node is the offset of its record in {@link #records}. That holds a child for each letter;
 * for each letter, the node above that prepending it gives; the first node above that it widened,
 * with the result; and one parent. What is asked of a node thus mostly lies in the cache line that
 * was just read. Node 0 is the empty set; its record is all zero, so a walk needs no test. Work
 * only calls downwards, so a level builds one node at a time, in place.
 */
final class Level {
  /** A bit beside a node's parent. */
  private static final int ONE_CLASS = Integer.MIN_VALUE;

  private static final int OWN_BYTES = 300;
  private static final int[] NONE = {};

  final int length;
  final int letters;
  final int stride;
  final Moves moves;
  final Level below;
  final PairTable unions;
  final PairTable landings;

  /** For each letter, the draft's child as it was when the rules were last applied to it. */
  final int[] scanned;

  /** Room for the nodes along one side, while the draft is scanned and while it is added to. */
  final int[] path;

  final int[] insertion;
  int[] records;

  /** Where the draft, the next node, is built. */
  int top;

  private final Meter meter;
  private final PairTable widenings;
  private final PairTable tasks;
  private int taskCount;

  /** Open addressing, for the nodes that are not the first parent of their newest child. */
  private int[] index = NONE;

  private int indexed;

  /** Without a level below, this is the empty suffix's, whose one set is node {@code stride}. */
  Level(@Nullable Level below, int letters, Moves moves, Meter meter) {
    this.length = below == null ? 0 : below.length + 1;
    this.letters = letters;
    this.stride = 2 * letters + 3;
    this.meter = meter;
    this.below = below == null ? this : below;
    this.moves = moves;
    meter.add(OWN_BYTES);
    unions = new PairTable(meter);
    widenings = new PairTable(meter);
    landings = new PairTable(meter);
    tasks = new PairTable(meter);
    scanned = meter.allocate(letters);
    insertion = meter.allocate(Math.min(moves.longest, length));
    path = meter.allocate(2L * insertion.length);
    records = meter.allocate(2L * stride);
    top = below == null ? 2 * stride : stride;
  }

  /** Starts a draft with the children of a closed node, and returns the array that holds it. */
  int[] draft(int node) {
    if (records.length - top < stride) grow();
    int[] all = records;
    for (int x = 0; x < letters; x++) {
      all[top + x] = all[node + x];
      scanned[x] = all[node + x];
    }
    return all;
  }

  /**
   * Returns the closure of a node with another child at a letter; less than 1 if it is not known.
   */
  int widened(int node, int letter, int child) {
    int[] children = below.records;
    if (node == 0) return children[child + letters + letter];
    int first = children[child + 2 * letters];
    if (first == node + letter) return children[child + 2 * letters + 1];
    return first == 0 ? PairTable.ABSENT : widenings.get(node, child + letter);
  }

  void rememberWidened(int node, int letter, int child, int closed) {
    int[] children = below.records;
    if (node == 0) {
      children[child + letters + letter] = closed;
    } else if (children[child + 2 * letters] == 0) {
      children[child + 2 * letters] = node + letter;
      children[child + 2 * letters + 1] = closed;
    } else {
      widenings.put(node, child + letter, closed);
    }
  }

  /** Returns whether a node is known to be one class, and not a union of several. */
  boolean isOneClass(int node) {
    return (records[node + stride - 1] & ONE_CLASS) != 0;
  }

  void markOneClass(int node) {
    records[node + stride - 1] |= ONE_CLASS;
  }

  /** Frees the results of operations, which can be worked out again. The nodes stay. */
  void forgetOperations() {
    unions.clear();
    widenings.clear();
    landings.clear();
    tasks.clear();
    taskCount = 0;
  }

  /** Numbers a pair from 1, so that it can be half of another pair. */
  int task(int node, int key) {
    int known = tasks.get(node, key);
    if (known != PairTable.ABSENT) return known;
    tasks.put(node, key, ++taskCount);
    return taskCount;
  }

  /** Returns the node with the draft's children, which is the draft if there is no other. */
  int intern() {
    int[] all = records;
    int draft = top;
    int newest = 0;
    for (int x = 0; x < letters; x++) newest = Math.max(newest, all[draft + x]);
    if (newest == 0) return 0;
    int[] children = below.records;
    int parent = children[newest + stride - 1] & ~ONE_CLASS;
    if (parent == 0) children[newest + stride - 1] |= draft;
    else if (same(all, parent, draft)) return parent;
    else {
      if (indexed >= index.length >> 1) growIndex();
      int slot = slot(draft);
      if (index[slot] != 0) return index[slot];
      index[slot] = draft;
      indexed++;
    }
    top += stride;
    return draft;
  }

  private int slot(int node) {
    int[] all = records;
    long hash = 0;
    for (int x = 0; x < letters; x++) hash = (hash + all[node + x]) * 0x9E3779B97F4A7C15L;
    int mask = index.length - 1;
    int slot = (int) (hash >>> 33) & mask;
    while (index[slot] != 0 && !same(all, index[slot], node)) slot = (slot + 1) & mask;
    return slot;
  }

  private boolean same(int[] all, int one, int other) {
    for (int x = 0; x < letters; x++) {
      if (all[one + x] != all[other + x]) return false;
    }
    return true;
  }

  private void grow() {
    int[] old = records;
    records = meter.allocate((long) old.length + (old.length >> 1) + stride);
    System.arraycopy(old, 0, records, 0, top);
    meter.free(old);
  }

  private void growIndex() {
    int[] old = index;
    index = meter.allocate(Math.max(8, 2L * old.length));
    for (int node : old) {
      if (node != 0) index[slot(node)] = node;
    }
    meter.free(old);
  }
}
