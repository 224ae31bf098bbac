package dev.orbitsrs.engine.exact;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Copies the nodes under one root out of the levels. They are numbered as a breadth-first search
 * meets them, so the copy is the same whatever else the levels hold.
 */
final class Extraction {
  private static final int POLL_MASK = 0x3FFF;

  private final Budget budget;
  private final Budget.Lease lease;

  /** For each layer: its nodes, and the layer-relative target of each of its edges. */
  private final int[][] nodes;

  private final int[][] targets;

  private Extraction(int layers, Budget budget, Budget.Lease lease) {
    this.budget = budget;
    this.lease = lease;
    lease.add(64L * layers);
    nodes = new int[layers][];
    targets = new int[layers][];
  }

  /** Returns the words that are {@code prefix} followed by a word of the root. */
  static WordSet of(Word prefix, Level top, int root, LettersInPlay inPlay, Budget budget) {
    try (Budget.Lease lease = budget.lease()) {
      Extraction copy = new Extraction(top.length + 1, budget, lease);
      copy.nodes[0] = new int[] {root};
      for (Level level = top; level.length > 0; level = level.below) {
        copy.visit(level, top.length - level.length);
      }
      copy.targets[top.length] = new int[0];
      return copy.write(prefix, top, inPlay);
    }
  }

  private void visit(Level level, int layer) {
    budget.poll();
    int[] records = level.records;
    int edges = 0;
    int newest = 0;
    for (int node : nodes[layer]) {
      for (int x = 0; x < level.letters; x++) {
        if (records[node + x] != 0) edges++;
        newest = Math.max(newest, records[node + x]);
      }
    }
    // Dividing by less than the stride keeps nodes apart as well, and is a shift.
    int shift = 31 - Integer.numberOfLeadingZeros(level.stride);
    long scratch = 4L * ((newest >> shift) + edges);
    lease.add(scratch + 8L * edges);
    int[] numbers = new int[(newest >> shift) + 1];
    int[] next = new int[Math.min(edges, newest / level.stride)];
    targets[layer] = new int[edges];
    int found = number(level, nodes[layer], shift, numbers, next, targets[layer]);
    nodes[layer + 1] = found == next.length ? next : Arrays.copyOf(next, found);
    lease.add(-scratch - 4L * (edges - found));
  }

  private int number(Level level, int[] layer, int shift, int[] numbers, int[] next, int[] edges) {
    int[] records = level.records;
    int found = 0;
    int edge = 0;
    for (int i = 0; i < layer.length; i++) {
      if ((i & POLL_MASK) == POLL_MASK) budget.poll();
      for (int x = 0; x < level.letters; x++) {
        int child = records[layer[i] + x];
        if (child == 0) continue;
        if (numbers[child >> shift] == 0) {
          next[found++] = child;
          numbers[child >> shift] = found;
        }
        edges[edge++] = numbers[child >> shift] - 1;
      }
    }
    return found;
  }

  private WordSet write(Word prefix, Level top, LettersInPlay inPlay) {
    int start = prefix.length();
    long nodeCount = start;
    long edgeCount = start;
    for (int layer = 0; layer < nodes.length; layer++) {
      nodeCount += nodes[layer].length;
      edgeCount += targets[layer].length;
    }
    lease.add(edgeCount > Meter.MAX_ARRAY ? Long.MAX_VALUE : 4 * nodeCount + 8 * edgeCount);
    int[] firstNode = new int[start + nodes.length + 1];
    int[] firstEdge = new int[(int) nodeCount + 1];
    int[] letters = new int[(int) edgeCount];
    int[] absolute = new int[(int) edgeCount];
    for (int i = 0; i < start; i++) {
      firstNode[i + 1] = i + 1;
      firstEdge[i + 1] = i + 1;
      letters[i] = prefix.letter(i);
      absolute[i] = i + 1;
    }
    Level level = top;
    for (int layer = 0; layer < nodes.length; layer++, level = level.below) {
      budget.poll();
      int first = firstNode[start + layer];
      int next = first + nodes[layer].length;
      firstNode[start + layer + 1] = next;
      writeLetters(inPlay, level, nodes[layer], first, firstEdge, letters);
      int[] relative = targets[layer];
      for (int i = 0, edge = firstEdge[first]; i < relative.length; i++)
        absolute[edge + i] = next + relative[i];
    }
    BitSet accepting = new BitSet();
    accepting.set((int) nodeCount - 1);
    return new WordSet(firstNode, firstEdge, letters, absolute, accepting);
  }

  private static void writeLetters(
      LettersInPlay inPlay, Level level, int[] layer, int first, int[] firstEdge, int[] letters) {
    int[] records = level.records;
    int edge = firstEdge[first];
    for (int i = 0; i < layer.length; i++) {
      for (int x = 0; x < level.letters; x++) {
        if (records[layer[i] + x] != 0) letters[edge++] = inPlay.original(x);
      }
      firstEdge[first + i + 1] = edge;
    }
  }
}
