package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import java.util.Arrays;

/**
 * Numbers the words of a small set in dictionary order. A word's rank is the sum over its path of
 * what each edge skips: the words that leave the edge's node earlier.
 */
final class Ranking {
  private final WordSet set;
  private final int[] skipped;
  private final int[] below;

  /** The set must have fewer than 2³¹ words. */
  Ranking(WordSet set) {
    this.set = set;
    skipped = new int[set.firstEdge(set.nodes())];
    below = new int[set.nodes()];
    for (int node = set.nodes() - 1; node >= 0; node--) {
      int words = set.accepts(node) ? 1 : 0;
      for (int edge = set.firstEdge(node); edge < set.firstEdge(node + 1); edge++) {
        skipped[edge] = words;
        words += below[set.target(edge)];
      }
      below[node] = words;
    }
  }

  int size() {
    return set.isEmpty() ? 0 : below[0];
  }

  long bytes() {
    return 4L * skipped.length + 4L * below.length;
  }

  int skipped(int edge) {
    return skipped[edge];
  }

  /** The number of words that pass through a node after one given prefix. */
  int below(int node) {
    return below[node];
  }

  /** The edge that reads a letter at a node, or -1. */
  static int edge(WordSet set, int node, int letter) {
    int low = set.firstEdge(node);
    int high = set.firstEdge(node + 1) - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int found = set.letter(middle);
      if (found == letter) return middle;
      if (found < letter) low = middle + 1;
      else high = middle - 1;
    }
    return -1;
  }

  int rank(Word word) {
    if (set.isEmpty()) return -1;
    int node = 0;
    int rank = 0;
    for (int i = 0; i < word.length(); i++) {
      int edge = edge(set, node, word.letter(i));
      if (edge < 0) return -1;
      rank += skipped[edge];
      node = set.target(edge);
    }
    return set.accepts(node) ? rank : -1;
  }

  Word word(int rank) {
    int[] letters = new int[set.maxLength()];
    int length = 0;
    int node = 0;
    for (int rest = rank; rest > 0 || !set.accepts(node); ) {
      int edge = set.firstEdge(node + 1) - 1;
      while (skipped[edge] > rest) edge--;
      rest -= skipped[edge];
      letters[length++] = set.letter(edge);
      node = set.target(edge);
    }
    return Word.of(Arrays.copyOf(letters, length));
  }
}
