package dev.orbitsrs.engine.wordproblem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Looks for a small finite quotient that keeps the words apart: an action of the letters on a few
 * points under which both sides of each rule act alike, but the two words do not. It refutes where
 * no completion ends, as in most braid and knot groups.
 *
 * <p>The table of the action is filled by backtracking, first along the two words, with points
 * numbered in the order in which they are first reached.
 */
final class Quotients implements Road {
  private static final int MOST_POINTS = 12;
  private static final int OPEN = -1;

  private final Question question;
  private final boolean fromRight;
  private final Actions found;
  private final int letters;
  private final int[][] sides;
  private final int[][] words;
  // Point times letters plus letter: the image.
  private final int[] table;
  // The cells that are filled, in order.
  private final Ints trail = new Ints();
  // Choices of four: a cell, the next image to try, and the trail's size and the points before it.
  private final Ints choices = new Ints();
  private int allowed = 1;
  private int points;
  private long work;

  /** The presentation must be faithful and have no marks. */
  Quotients(Question question, Moves plain, boolean fromRight, Actions found) {
    this.found = found;
    this.question = question;
    this.fromRight = fromRight;
    letters = plain.system().alphabet().size();
    sides = new int[plain.count()][];
    for (int move = 0; move < sides.length; move++) sides[move] = inReadingOrder(plain.from(move));
    words =
        new int[][] {
          inReadingOrder(question.first.toArray()), inReadingOrder(question.second.toArray())
        };
    table = new int[MOST_POINTS * letters];
    Arrays.fill(table, OPEN);
  }

  private int[] inReadingOrder(int[] word) {
    int[] read = new int[word.length];
    for (int k = 0; k < read.length; k++) read[k] = word[fromRight ? read.length - 1 - k : k];
    return read;
  }

  @Override
  public int handicap() {
    return 2;
  }

  @Override
  public void advance(Effort effort) {
    while (!question.isDecided()) {
      // Work is paid for afterwards, so that a pause falls between two choices.
      long owed = work;
      work = 10;
      effort.spend(owed);
      if (choices.size() > 0) {
        if (takeNextChoice() && isConsistent(effort)) branch();
        continue;
      }
      boolean last = allowed == MOST_POINTS;
      Attempt.Ending ending = last ? Attempt.Ending.EXHAUSTED : Attempt.Ending.INTERRUPTED;
      question.note(Method.QUOTIENT, ending, 0, allowed);
      if (last) return;
      allowed++;
      points = 1;
      branch();
    }
  }

  private boolean takeNextChoice() {
    int top = choices.size() - 4;
    for (int k = choices.get(top + 2); k < trail.size(); k++) table[trail.get(k)] = OPEN;
    trail.truncate(choices.get(top + 2));
    points = choices.get(top + 3);
    int image = choices.get(top + 1);
    if (image > points || image == allowed) {
      choices.truncate(top);
      return false;
    }
    choices.set(top + 1, image + 1);
    if (image == points) points++;
    fill(choices.get(top), image);
    return true;
  }

  private void fill(int cell, int image) {
    table[cell] = image;
    trail.add(cell);
  }

  /** Fills the cells that the rules force, and returns false if a rule is broken. */
  private boolean isConsistent(Effort effort) {
    for (int filled = -1; filled != trail.size(); ) {
      filled = trail.size();
      if (work > 1 << 16) effort.budget().poll();
      for (int point = 0; point < points; point++) {
        for (int move = 0; move < sides.length; move++) {
          int image = image(point, sides[move], sides[move].length);
          int[] other = sides[Moves.inverse(move)];
          if (image < 0) continue;
          if (other.length == 0) {
            if (image != point) return false;
            continue;
          }
          int before = image(point, other, other.length - 1);
          if (before < 0) continue;
          int cell = before * letters + other[other.length - 1];
          if (table[cell] == OPEN) fill(cell, image);
          if (table[cell] != image) return false;
        }
      }
    }
    return true;
  }

  /** Returns where a word's first letters take a point, or ~cell for the first open cell. */
  private int image(int start, int[] word, int length) {
    int point = start;
    work++;
    for (int k = 0; k < length; k++, work++) {
      int cell = point * letters + word[k];
      point = table[cell];
      if (point == OPEN) return ~cell;
    }
    return point;
  }

  /** Opens the next choice, unless the words act alike or the table is full. */
  private void branch() {
    int first = image(0, words[0], words[0].length);
    int second = first < 0 ? first : image(0, words[1], words[1].length);
    if (second >= 0 && first == second) return;
    int cell = second < 0 ? ~second : 0;
    while (cell < points * letters && table[cell] != OPEN) cell++;
    if (cell == points * letters) {
      Refutation.Action action = new Refutation.Action(images(), fromRight, first, second);
      found.keep(action);
      question.refute(Method.QUOTIENT, action);
      return;
    }
    choices.add(cell);
    choices.add(0);
    choices.add(trail.size());
    choices.add(points);
  }

  private List<List<Integer>> images() {
    List<List<Integer>> images = new ArrayList<>();
    for (int letter = 0; letter < letters; letter++) {
      List<Integer> row = new ArrayList<>();
      for (int point = 0; point < points; point++) row.add(table[point * letters + letter]);
      images.add(List.copyOf(row));
    }
    return List.copyOf(images);
  }
}
