package dev.orbitsrs.engine.internal.memory;

import dev.orbitsrs.engine.Budget;
import java.util.Arrays;

/**
 * Numbers keys from 0 in the order in which they first come. It is the inner loop of every product,
 * and unlike a general map it costs a cold virtual machine one class to load.
 */
public final class Numbering {
  private final Budget.Lease lease;
  private long[] keys = new long[8];

  /** Open addressing, at most half full. A slot holds a key's number plus one. */
  private int[] slots = new int[16];

  private int size;

  /** Starts with no key. */
  public Numbering(Budget.Lease lease) {
    this.lease = lease;
  }

  /** Returns two numbers as one key. */
  public static long pair(int first, int second) {
    return ((long) first << 32) | (second & 0xFFFFFFFFL);
  }

  /** Returns the first number of a pair. */
  public static int first(long pair) {
    return (int) (pair >> 32);
  }

  /** Returns the second number of a pair. */
  public static int second(long pair) {
    return (int) pair;
  }

  /** Returns a key's number, which for a new key is the size so far. */
  public int number(long key) {
    int mask = slots.length - 1;
    int slot = hash(key) & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      if (keys[slots[slot] - 1] == key) return slots[slot] - 1;
    }
    if (size == keys.length) {
      grow();
      return number(key);
    }
    keys[size++] = key;
    slots[slot] = size;
    return size - 1;
  }

  /** Returns the key that has a number. */
  public long key(int number) {
    return keys[number];
  }

  /** Returns how many keys there are. */
  public int size() {
    return size;
  }

  /** Forgets every key, in a time that follows their number and not the table's room. */
  public void clear() {
    if (size > slots.length / 64) Arrays.fill(slots, 0);
    else {
      int mask = slots.length - 1;
      for (int i = 0; i < size; i++) {
        int slot = hash(keys[i]) & mask;
        while (slots[slot] != i + 1) slot = (slot + 1) & mask;
        slots[slot] = 0;
      }
    }
    size = 0;
  }

  private static int hash(long key) {
    return (int) (((key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L) >>> 33);
  }

  private void grow() {
    long[] old = keys;
    slots = new int[LeasedArrays.length(4L * old.length, slots.length, Integer.BYTES, lease)];
    keys = new long[LeasedArrays.length(2L * old.length, old.length, Long.BYTES, lease)];
    size = 0;
    for (long key : old) number(key);
  }
}
