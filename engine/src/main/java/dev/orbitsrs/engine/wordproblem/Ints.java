package dev.orbitsrs.engine.wordproblem;

import java.util.Arrays;

/** A growing array. Small questions are measured by their start-up, so it loads no library. */
final class Ints {
  private int[] values = new int[16];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  void add(int value) {
    if (size == values.length) values = Arrays.copyOf(values, size + size / 2);
    values[size++] = value;
  }

  void truncate(int newSize) {
    size = newSize;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
