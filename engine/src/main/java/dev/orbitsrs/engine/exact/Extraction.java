package dev.orbitsrs.engine.exact;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;

/** Copies one node out of the levels. */
final class Extraction {
  private Extraction() {}

  static WordSet of(Word prefix, Level top, int root, Budget budget) {
    WordSet.Builder set = new WordSet.Builder();
    for (int i = 0; i < prefix.length(); i++) set.layer().node(false).edge(prefix.letter(i), 0);
    int[] layer = {root};
    int width = 1;
    try (Budget.Lease lease = budget.lease()) {
      for (Level level = top; level.length > 0; level = level.below) {
        budget.poll();
        lease.resize(set.bytes());
        int[] numbers = new int[level.below.top / level.stride];
        int[] next = new int[numbers.length];
        int found = 0;
        set.layer();
        for (int i = 0; i < width; i++) {
          set.node(false);
          for (int x = 0; x < level.letters; x++) {
            int child = level.records[layer[i] + x];
            if (child == 0) continue;
            if (numbers[child / level.stride] == 0) {
              next[found++] = child;
              numbers[child / level.stride] = found;
            }
            set.edge(x, numbers[child / level.stride] - 1);
          }
        }
        layer = next;
        width = found;
      }
      return set.layer().node(true).build();
    }
  }
}
