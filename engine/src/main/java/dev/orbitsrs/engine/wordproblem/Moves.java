package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Rule.Placement;
import java.util.Arrays;

/**
 * The rules of a system in both directions: move 2r reads rule r from left to right, and 2r + 1
 * back. A move's position is where the letters that it spans start.
 */
final class Moves {
  private final RewritingSystem system;
  private final Rule[] rules;
  private final int[][] sides;
  private final boolean ring;
  // Moves that fit at any position, by their first letter; and all the others.
  private final int[][] byFirstLetter;
  private final int[] others;

  Moves(RewritingSystem system) {
    this.system = system;
    rules = system.rules().toArray(new Rule[0]);
    ring = system.isPeriodic();
    sides = new int[2 * rules.length][];
    Ints[] starting = new Ints[system.alphabet().size()];
    for (int letter = 0; letter < starting.length; letter++) starting[letter] = new Ints();
    Ints rest = new Ints();
    for (int move = 0; move < sides.length; move++) {
      Rule rule = rule(move);
      sides[move] = (move % 2 == 0 ? rule.left() : rule.right()).toArray();
      if (rule.left().equals(rule.right())) continue;
      if (slides(rule) && sides[move].length > 0) starting[sides[move][0]].add(move);
      else rest.add(move);
    }
    byFirstLetter = new int[starting.length][];
    for (int letter = 0; letter < starting.length; letter++) {
      byFirstLetter[letter] = starting[letter].toArray();
    }
    others = rest.toArray();
  }

  static int inverse(int move) {
    return move ^ 1;
  }

  /** Returns whether a rule applies at every position. */
  static boolean slides(Rule rule) {
    return rule.placement() == Placement.ANYWHERE || rule.placement() == Placement.GAPPED;
  }

  RewritingSystem system() {
    return system;
  }

  int count() {
    return sides.length;
  }

  Rule rule(int move) {
    return rules[move / 2];
  }

  int[] from(int move) {
    return sides[move];
  }

  int[] to(int move) {
    return sides[inverse(move)];
  }

  /** Returns where a move's k-th letter stands in a word of the given length. */
  int site(int move, int position, int k, int length) {
    Rule rule = rule(move);
    int offset = rule.offset(k);
    if (rule.placement() == Placement.FIXED) return offset < 0 ? length + offset : offset;
    return ring && position + offset >= length ? position + offset - length : position + offset;
  }

  /** Returns how many letters a move spans, its gaps included. */
  int span(int move, int position, int length) {
    int letters = sides[move].length;
    if (rule(move).placement() != Placement.FIXED) {
      return letters == 0 ? 0 : rule(move).offset(letters - 1) + 1;
    }
    int last = 0;
    for (int k = 0; k < letters; k++) last = Math.max(last, site(move, position, k, length));
    return last + 1 - position;
  }

  /**
   * Returns the one position of a move that does not slide, or a negative number if it has none.
   */
  int onlyPosition(int move, int length) {
    Rule rule = rule(move);
    if (sides[move].length > length) return -1;
    if (rule.placement() == Placement.START) return 0;
    if (rule.placement() == Placement.END) return length - sides[move].length;
    if (system.places(rule, length) == 0) return -1;
    int first = length;
    for (int k = 0; k < sides[move].length; k++) first = Math.min(first, site(move, 0, k, length));
    return first;
  }

  /** Returns every move that applies to a word. */
  Path applicable(int[] word, Effort effort) {
    Path found = new Path();
    int length = word.length;
    for (int position = 0; position < length; position++) {
      int[] candidates = byFirstLetter[word[position]];
      effort.spend(1 + candidates.length);
      for (int move : candidates) {
        int span = span(move, position, length);
        if ((ring ? span : position + span) <= length && matches(move, position, word)) {
          found.add(move, position);
        }
      }
    }
    for (int move : others) {
      if (slides(rule(move))) {
        effort.spend(length);
        for (int position = 0; position <= length; position++) found.add(move, position);
      } else {
        int position = onlyPosition(move, length);
        if (position >= 0 && matches(move, position, word)) found.add(move, position);
      }
    }
    return found;
  }

  private boolean matches(int move, int position, int[] word) {
    int[] from = sides[move];
    for (int k = from.length - 1; k >= 0; k--) {
      if (word[site(move, position, k, word.length)] != from[k]) return false;
    }
    return true;
  }

  /** Returns the word after a move that applies to it. */
  int[] apply(int move, int position, int[] word) {
    int[] to = to(move);
    int end = position + sides[move].length;
    int[] next = Arrays.copyOf(word, word.length + to.length - sides[move].length);
    if (next.length != word.length) {
      System.arraycopy(word, end, next, position + to.length, word.length - end);
    }
    for (int k = 0; k < to.length; k++) next[site(move, position, k, next.length)] = to[k];
    return next;
  }
}
