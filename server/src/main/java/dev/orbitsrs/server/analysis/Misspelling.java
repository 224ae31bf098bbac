package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Range;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a slip of the fingers turned into another. */
final class Misspelling {
  private static final int LONGEST = 40;

  private Misspelling() {}

  /** Returns the first name of least distance, if no more than a third of it has to change. */
  static @Nullable String nearest(String written, Collection<String> names) {
    if (written.length() > LONGEST) return null;
    String nearest = null;
    int least = written.length() / 3 + 1;
    for (String name : names) {
      if (Math.abs(name.length() - written.length()) >= least) continue;
      int distance = distance(written.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
      if (distance < least) {
        least = distance;
        nearest = name;
      }
    }
    return nearest;
  }

  static Diagnostic.Fix fix(Range range, String meant) {
    return new Diagnostic.Fix("Change to " + Quoting.cite(meant), range, meant);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        if (swapped) cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
      }
    }
    return cost[a.length()][b.length()];
  }
}
