package dev.orbitsrs.engine.query;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists a set's first words: length by length, by a search that never enters a dead end. */
final class Listing {
  private static final int BYTES_BESIDE_LETTERS = 48;

  private final WordSet set;
  private final Budget budget;
  private final List<Word> words = new ArrayList<>();

  private Listing(WordSet set, Budget budget) {
    this.set = set;
    this.budget = budget;
  }

  static List<Word> first(WordSet set, int limit, Budget budget) {
    Listing listing = new Listing(set, budget);
    int shortest = shortestLength(set);
    try (Budget.Lease lease = budget.lease()) {
      for (int length = shortest; length <= set.maxLength(); length++) {
        if (listing.words.size() >= limit) break;
        if (!hasLength(set, length)) continue;
        BitSet useful = shortest == set.maxLength() ? null : listing.leadingTo(length);
        listing.search(length, useful, limit, lease);
      }
    }
    return listing.words;
  }

  /** Returns the length of a set's shortest word; 0 for the empty set. */
  static int shortestLength(WordSet set) {
    int length = 0;
    while (length < set.maxLength() && !hasLength(set, length)) length++;
    return length;
  }

  static boolean hasLength(WordSet set, int length) {
    int end = set.firstNode(length + 1);
    for (int node = set.firstNode(length); node < end; node++) {
      if (set.accepts(node)) return true;
    }
    return false;
  }

  /** Returns the memory that a word of this length takes in a list. */
  static long bytesOfWord(int length) {
    return BYTES_BESIDE_LETTERS + (long) Integer.BYTES * length;
  }

  private BitSet leadingTo(int length) {
    budget.poll();
    BitSet useful = new BitSet();
    for (int node = set.firstNode(length); node < set.firstNode(length + 1); node++) {
      useful.set(node, set.accepts(node));
    }
    for (int node = set.firstNode(length) - 1; node >= 0; node--) {
      for (int edge = set.firstEdge(node); edge < set.firstEdge(node + 1); edge++) {
        if (useful.get(set.target(edge))) useful.set(node);
      }
    }
    return useful;
  }

  /** Adds the words of one length. Without {@code useful} nodes, all are. */
  private void search(int length, @Nullable BitSet useful, int limit, Budget.Lease lease) {
    int[] letters = new int[length];
    int[] nodes = new int[length + 1];
    int[] nextEdge = new int[length + 1];
    int depth = 0;
    while (depth >= 0 && words.size() < limit) {
      if (depth == length) {
        budget.poll();
        lease.add(bytesOfWord(length));
        words.add(Word.of(letters));
        depth--;
      } else if (nextEdge[depth] == set.firstEdge(nodes[depth] + 1)) {
        depth--;
      } else {
        int edge = nextEdge[depth]++;
        if (useful != null && !useful.get(set.target(edge))) continue;
        letters[depth++] = set.letter(edge);
        nodes[depth] = set.target(edge);
        nextEdge[depth] = set.firstEdge(nodes[depth]);
      }
    }
  }
}
