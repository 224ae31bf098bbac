package dev.orbitsrs.engine.wordproblem;

import java.util.Arrays;

/** Numbers words in the order in which they come. They lie bit-packed in one array. */
final class WordTable {
  private final int bits;
  private final int lettersPerCell;
  private final Ints starts = new Ints();
  private final Ints lengths = new Ints();
  private long[] cells = new long[64];
  private int used;
  // Open addressing: a word's hash in the upper half, its number plus one in the lower.
  private long[] slots = new long[64];

  WordTable(int letters) {
    bits = Math.max(1, 32 - Integer.numberOfLeadingZeros(Math.max(letters - 1, 0)));
    lettersPerCell = 64 / bits;
  }

  int size() {
    return starts.size();
  }

  /** Returns the memory taken, and needed for growing, with one more word of this length. */
  long bytesWith(int length) {
    long allCells = (long) used + length / lettersPerCell + 1;
    return allCells > 1 << 30 || size() > 1 << 28
        ? Long.MAX_VALUE / 2
        : 20 * allCells + 56L * size();
  }

  /** Returns a word's number, which is the former {@link #size} if the word is new. */
  int intern(int[] word) {
    int count = (word.length + lettersPerCell - 1) / lettersPerCell;
    if (used + count > cells.length) cells = Arrays.copyOf(cells, used + used / 2 + count);
    long mixed = word.length;
    for (int cell = 0, at = 0; cell < count; cell++) {
      long packed = 0;
      int end = Math.min(word.length, at + lettersPerCell);
      for (int shift = 0; at < end; shift += bits) packed |= (long) word[at++] << shift;
      cells[used + cell] = packed;
      mixed = (Long.rotateLeft(mixed, 29) + packed) * 0x9E3779B97F4A7C15L;
      mixed = (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
    }
    int hash = (int) (mixed >>> 32);
    int slot = hash & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int number = (int) slots[slot] - 1;
      if ((int) (slots[slot] >>> 32) != hash || lengths.get(number) != word.length) continue;
      int start = starts.get(number);
      if (Arrays.equals(cells, start, start + count, cells, used, used + count)) return number;
    }
    starts.add(used);
    lengths.add(word.length);
    used += count;
    slots[slot] = (long) hash << 32 | size();
    if (4L * size() > 3L * slots.length) rehash();
    return size() - 1;
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry == 0) continue;
      int slot = (int) (entry >>> 32) & (slots.length - 1);
      while (slots[slot] != 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = entry;
    }
  }

  int[] word(int number) {
    int[] word = new int[lengths.get(number)];
    for (int cell = starts.get(number), at = 0; at < word.length; cell++) {
      int end = Math.min(word.length, at + lettersPerCell);
      for (long packed = cells[cell]; at < end; packed >>>= bits) {
        word[at++] = (int) (packed & ((1L << bits) - 1));
      }
    }
    return word;
  }
}
