package dev.orbitsrs.engine.internal.graph;

import java.util.Arrays;

/** Union–find. A component is known by its least member. */
public final class Components {
  private final int[] parent;
  private int count;

  /** Starts with each member alone. */
  public Components(int size) {
    parent = new int[size];
    Arrays.setAll(parent, member -> member);
    count = size;
  }

  /** Unites the components of two members. */
  public void join(int a, int b) {
    int first = least(a);
    int second = least(b);
    if (first == second) return;
    parent[Math.max(first, second)] = Math.min(first, second);
    count--;
  }

  /** Returns the number of components. */
  public int count() {
    return count;
  }

  /** Each member's component, numbered from 0 in the order of the least members. */
  public int[] labels() {
    int[] labels = new int[parent.length];
    int next = 0;
    for (int member = 0; member < parent.length; member++) {
      labels[member] = parent[member] == member ? next++ : labels[parent[member]];
    }
    return labels;
  }

  private int least(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
