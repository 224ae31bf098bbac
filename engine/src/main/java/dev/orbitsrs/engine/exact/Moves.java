package dev.orbitsrs.engine.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rules that start at one position.
 *
 * <p>The sides of rules without gaps form a trie, stored in preorder, so that a scan visits only
 * sides that a set has a word for.
 */
final class Moves {
  /** Whatever follows the source may also follow each target. */
  static final class Exchange {
    final int[] source;
    final int[][] targets;

    /** Whether the targets are all equal to each other; then the source is one of them. */
    final boolean mutual;

    Exchange(int[] source, int[][] targets, boolean mutual) {
      this.source = source;
      this.targets = targets;
      this.mutual = mutual;
    }
  }

  /** One direction of a rule with gaps. Offsets rise from 0. */
  static final class Jump {
    final int[] offsets;
    final int[] from;
    final int[] to;

    /** Names the rest of the jump from its k-th letter on, less the distance to that letter. */
    final int[] keys;

    Jump(int[] offsets, int[] from, int[] to, int[] keys) {
      this.offsets = offsets;
      this.from = from;
      this.to = to;
      this.keys = keys;
    }
  }

  /** The trie entries of sides that start with x are those from first[x] up to first[x + 1]. */
  final int[] first;

  final int[] letter;
  final int[] depth;

  /** The entry after an entry's subtree. */
  final int[] skip;

  /** The exchanges whose source ends at an entry. */
  final Exchange[][] exchanges;

  final Jump[][] jumps;
  final int longest;

  Moves(int letters, List<Exchange> all, List<Jump> gapped) {
    List<Exchange> sides = new ArrayList<>(all);
    sides.sort((one, other) -> Arrays.compare(one.source, other.source));
    int most = 0;
    int total = 0;
    for (Exchange exchange : all) {
      most = Math.max(most, exchange.source.length);
      total += exchange.source.length;
    }
    longest = most;
    letter = new int[total];
    depth = new int[total];
    skip = new int[total];
    exchanges = new Exchange[total][];
    first = new int[letters + 1];
    int entries = 0;
    int[] path = new int[most];
    int[] previous = {};
    Exchange[] none = {};
    for (Exchange side : sides) {
      int shared = Arrays.mismatch(previous, side.source);
      for (int k = shared < 0 ? most : shared; k < side.source.length; k++) {
        letter[entries] = side.source[k];
        depth[entries] = k;
        exchanges[entries] = none;
        path[k] = entries++;
      }
      for (int k = 0; k < side.source.length; k++) skip[path[k]] = entries;
      exchanges[entries - 1] = with(exchanges[entries - 1], side);
      first[side.source[0] + 1] = entries;
      previous = side.source;
    }
    for (int x = 0; x < letters; x++) first[x + 1] = Math.max(first[x + 1], first[x]);
    jumps = new Jump[letters][];
    Arrays.fill(jumps, new Jump[0]);
    for (Jump jump : gapped) jumps[jump.from[0]] = with(jumps[jump.from[0]], jump);
  }

  private static <T> T[] with(T[] array, T last) {
    T[] longer = Arrays.copyOf(array, array.length + 1);
    longer[array.length] = last;
    return longer;
  }
}
