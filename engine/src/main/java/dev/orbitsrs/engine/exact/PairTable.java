package dev.orbitsrs.engine.exact;

/** A map from pairs of ints to ints. Key and value lie together, so a look-up misses once. */
final class PairTable {
  static final int ABSENT = -1;
  private static final int ENTRY = 3;
  private static final int[] NONE = {};

  private final Meter meter;
  private int[] entries = NONE;
  private int capacity;
  private int size;

  PairTable(Meter meter) {
    this.meter = meter;
  }

  /** The first key is never 0, which marks a free entry. */
  int get(int first, int second) {
    if (size == 0) return ABSENT;
    int at = find(first, second);
    return entries[at] == 0 ? ABSENT : entries[at + 2];
  }

  void put(int first, int second, int value) {
    if (size >= capacity - (capacity >> 2)) grow();
    store(first, second, value);
    size++;
  }

  void clear() {
    meter.free(entries);
    entries = NONE;
    capacity = 0;
    size = 0;
  }

  private void store(int first, int second, int value) {
    int at = find(first, second);
    entries[at] = first;
    entries[at + 1] = second;
    entries[at + 2] = value;
  }

  private int find(int first, int second) {
    int[] all = entries;
    long hash = ((long) first << 32 | second) * 0x9E3779B97F4A7C15L;
    int at = ENTRY * (int) (((hash >>> 32) * capacity) >>> 32);
    while (all[at] != 0 && (all[at] != first || all[at + 1] != second)) {
      at += ENTRY;
      if (at == all.length) at = 0;
    }
    return at;
  }

  private void grow() {
    int[] old = entries;
    entries = meter.allocate(ENTRY * Math.max(8, 2L * capacity));
    capacity = entries.length / ENTRY;
    for (int at = 0; at < old.length; at += ENTRY) {
      if (old[at] != 0) store(old[at], old[at + 1], old[at + 2]);
    }
    meter.free(old);
  }
}
