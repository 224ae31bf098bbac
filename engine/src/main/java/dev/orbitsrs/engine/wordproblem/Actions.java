package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.List;

/**
 * The finite actions that told earlier words apart. One is dear to find and cheap to apply, and it
 * tells many other pairs apart too, from any of its points.
 */
final class Actions {
  private static final int MOST_ACTIONS = 256;
  private static final int BYTES_PER_LETTER = 96;

  private final List<Refutation.Action> kept = new ArrayList<>();

  void keep(Refutation.Action action) {
    if (kept.size() < MOST_ACTIONS) kept.add(action);
  }

  boolean isEmpty() {
    return kept.isEmpty();
  }

  long bytes() {
    return isEmpty() ? 0 : (long) BYTES_PER_LETTER * kept.get(0).images().size() * kept.size();
  }

  /** Returns the road that tries each action from each point. */
  Road road(Question question) {
    return new Road() {
      private int tried;

      @Override
      public void advance(Effort effort) {
        for (; tried < kept.size() && !question.isDecided(); tried++) {
          Refutation.Action action = kept.get(tried);
          int points = action.images().get(0).size();
          effort.spend((long) points * (question.first.length() + question.second.length()));
          for (int start = 0; start < points && !question.isDecided(); start++) {
            int first = image(action, start, question.first);
            int second = image(action, start, question.second);
            if (first == second) continue;
            question.refute(Method.QUOTIENT, startingAt(start, action, first, second));
          }
        }
      }
    };
  }

  private static int image(Refutation.Action action, int start, Word word) {
    int point = start;
    for (int k = 0; k < word.length(); k++) {
      int letter = word.letter(action.fromRight() ? word.length() - 1 - k : k);
      point = action.images().get(letter).get(point);
    }
    return point;
  }

  /** A refutation starts at point 0, so that and the start trade their numbers. */
  private static Refutation.Action startingAt(
      int start, Refutation.Action action, int first, int second) {
    List<List<Integer>> images = new ArrayList<>();
    for (List<Integer> old : action.images()) {
      List<Integer> row = new ArrayList<>();
      for (int point = 0; point < old.size(); point++) {
        row.add(traded(old.get(traded(point, start)), start));
      }
      images.add(List.copyOf(row));
    }
    return new Refutation.Action(
        List.copyOf(images), action.fromRight(), traded(first, start), traded(second, start));
  }

  private static int traded(int point, int start) {
    return point == start ? 0 : point == 0 ? start : point;
  }
}
