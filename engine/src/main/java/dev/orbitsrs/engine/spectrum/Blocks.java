package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.internal.graph.Components;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/**
 * A layer's nodes, counted from 0, in groups such that nodes of different groups share no suffix.
 * The density matrix at that cut is block-diagonal over them. They are at least as fine as the
 * sectors of any conserved charge, and are found without knowing one.
 */
final class Blocks {
  private final int[] blockOf;
  private final int[] indexOf;
  private final int[][] members;

  private Blocks(int[] blockOf, int count) {
    this.blockOf = blockOf;
    indexOf = new int[blockOf.length];
    int[] sizes = new int[count];
    for (int node = 0; node < blockOf.length; node++) indexOf[node] = sizes[blockOf[node]]++;
    members = new int[count][];
    Arrays.setAll(members, block -> new int[sizes[block]]);
    for (int node = 0; node < blockOf.length; node++) members[blockOf[node]][indexOf[node]] = node;
  }

  /** The last layer of a minimal automaton has one node. */
  static Blocks last() {
    return new Blocks(new int[1], 1);
  }

  /** The blocks of the layer before: nodes belong together if a letter takes both to one block. */
  Blocks previous(WordSet set, int layer) {
    int first = set.firstNode(layer);
    int next = set.firstNode(layer + 1);
    Components components = new Components(next - first);
    Long2IntOpenHashMap firstSource = new Long2IntOpenHashMap();
    firstSource.defaultReturnValue(-1);
    for (int node = first; node < next; node++) {
      for (int edge = set.firstEdge(node); edge < set.firstEdge(node + 1); edge++) {
        long step = step(set.letter(edge), blockOf[set.target(edge) - next]);
        int other = firstSource.putIfAbsent(step, node - first);
        if (other >= 0) components.join(other, node - first);
      }
    }
    return new Blocks(components.labels(), components.count());
  }

  /** A key for the edges that read one letter and lead into one block. */
  static long step(int letter, int block) {
    return (long) letter << 32 | block;
  }

  int count() {
    return members.length;
  }

  int[] members(int block) {
    return members[block];
  }

  int blockOf(int node) {
    return blockOf[node];
  }

  /** A node's place among the members of its block. */
  int indexOf(int node) {
    return indexOf[node];
  }
}
