package dev.orbitsrs.engine.internal.mps;

import java.util.Arrays;

/**
 * The left bond and the letter of a site, fused. A slot is a left sector with a letter, numbered
 * {@code sector * letters + letter}. Slots that lead to the same right sector form a stack, in
 * which each takes as many rows as its sector has dimensions.
 */
public final class Stacks {
  private final Bond left;
  private final int letters;
  private final int[] targets;
  private final int[] firstRows;
  private final int[] heights;
  private final int[] firstSlots;
  private final int[] nextSlots;

  /** Keeps {@code targets}, which holds for each slot its stack, or -1 if it has no block. */
  public Stacks(Bond left, int letters, int[] targets, int stacks) {
    this.left = left;
    this.letters = letters;
    this.targets = targets;
    firstRows = new int[targets.length];
    heights = new int[stacks];
    firstSlots = new int[stacks];
    nextSlots = new int[targets.length];
    Arrays.fill(firstSlots, -1);
    for (int slot = targets.length - 1; slot >= 0; slot--) {
      int stack = targets[slot];
      if (stack < 0) continue;
      firstRows[slot] = heights[stack];
      heights[stack] += left.dimension(slot / letters);
      nextSlots[slot] = firstSlots[stack];
      firstSlots[stack] = slot;
    }
  }

  /** Returns the left bond. */
  public Bond left() {
    return left;
  }

  /** Returns the size of the alphabet. */
  public int letters() {
    return letters;
  }

  /** Returns the number of stacks. */
  public int count() {
    return heights.length;
  }

  /** Returns the stack of a slot, or -1. */
  public int target(int slot) {
    return targets[slot];
  }

  /** Returns where a slot's rows start within its stack. */
  public int firstRow(int slot) {
    return firstRows[slot];
  }

  /** Returns the number of rows in a stack. */
  public int height(int stack) {
    return heights[stack];
  }

  /** Returns one slot of a stack, or -1 if it is empty; {@link #nextSlot} gives the others. */
  public int firstSlot(int stack) {
    return firstSlots[stack];
  }

  /** Returns the next slot of the same stack, or -1. */
  public int nextSlot(int slot) {
    return nextSlots[slot];
  }
}
