package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Budget;
import java.util.Arrays;

/**
 * Edges in runs: vertex {@code from + k} is joined to {@code to + k} for each k below the run's
 * length. Words that share a prefix have consecutive ranks, so one run holds a rule's use on all of
 * them, and the Laplacian reads its vectors in order.
 */
final class EdgeRuns {
  private static final int FIELDS = 5;
  private static final int MAX_CAPACITY = Integer.MAX_VALUE / 8 * FIELDS;

  private int[] fields = new int[16 * FIELDS];
  private int size;

  void add(int from, int to, int length, int rule, int position, Budget.Lease lease) {
    int at = size * FIELDS;
    if (at == fields.length) grow(lease);
    fields[at] = from;
    fields[at + 1] = to;
    fields[at + 2] = length;
    fields[at + 3] = rule;
    fields[at + 4] = position;
    size++;
  }

  private void grow(Budget.Lease lease) {
    long capacity = (size + size / 2L) * FIELDS;
    // No budget grants an array that Java cannot index.
    lease.add(capacity > MAX_CAPACITY ? Long.MAX_VALUE : 4 * capacity);
    long old = bytes();
    fields = Arrays.copyOf(fields, (int) capacity);
    lease.add(-old);
  }

  int size() {
    return size;
  }

  int from(int run) {
    return fields[run * FIELDS];
  }

  int to(int run) {
    return fields[run * FIELDS + 1];
  }

  int length(int run) {
    return fields[run * FIELDS + 2];
  }

  ClassGraph.Edge edge(int run, int k) {
    int at = run * FIELDS;
    return new ClassGraph.Edge(fields[at] + k, fields[at + 1] + k, fields[at + 3], fields[at + 4]);
  }

  long bytes() {
    return 4L * fields.length;
  }
}
