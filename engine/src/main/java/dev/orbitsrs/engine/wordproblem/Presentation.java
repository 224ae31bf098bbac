package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Rule.Placement;
import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A system's rules as plain ones, which is all that completion knows. A gap is filled in every way,
 * and a rule that is tied to an end of the word gains a letter that marks that end.
 *
 * <p>Wrapping on a ring, a rule tied to both ends and a wide gap have no such form and are left
 * out. What is equal here is then still equivalent, but not the other way round.
 */
final class Presentation {
  private static final int MOST_FILLINGS = 256;

  /** The plain rules, over the system's letters followed by the two marks, if any rule has one. */
  final Moves plain;

  /** Whether words are equal here exactly if they are equivalent in the system. */
  final boolean faithful;

  private final int letters;
  private final boolean marked;
  private final BitSet leftOut = new BitSet();
  // For each plain rule: the rule that it stands for, and how far into it that rule's span starts.
  private final Ints origins = new Ints();
  private final Ints shifts = new Ints();
  private final List<Rule> rules = new ArrayList<>();

  Presentation(RewritingSystem system) {
    letters = system.alphabet().size();
    for (int index = 0; index < system.rules().size(); index++) {
      leftOut.set(index, !add(system.rules().get(index), index));
    }
    faithful = leftOut.isEmpty() && !system.isPeriodic();
    boolean anyMark = false;
    for (int k = 0; k < origins.size(); k++) {
      anyMark |= !Moves.slides(system.rules().get(origins.get(k)));
    }
    marked = anyMark;
    List<String> names = new ArrayList<>();
    while (names.size() < letters + (marked ? 2 : 0)) names.add(Integer.toString(names.size()));
    plain = new Moves(RewritingSystem.of(Alphabet.of(names), rules));
  }

  /** Adds the plain forms of a rule, and returns whether it has any. */
  private boolean add(Rule rule, int index) {
    if (rule.left().equals(rule.right())) return true;
    if (rule.placement() == Placement.GAPPED || rule.placement() == Placement.FIXED) {
      return addFilled(rule, index);
    }
    addPlain(rule.left(), rule.right(), rule.placement(), index, 0);
    return true;
  }

  private boolean addFilled(Rule rule, int index) {
    int named = rule.left().length();
    int lowest = Integer.MAX_VALUE;
    int highest = Integer.MIN_VALUE;
    Set<Integer> offsets = new HashSet<>();
    for (int k = 0; k < named; k++) {
      if (!offsets.add(rule.offset(k))) return true; // It fits no word.
      lowest = Math.min(lowest, rule.offset(k));
      highest = Math.max(highest, rule.offset(k));
    }
    if (lowest < 0 && highest >= 0) return false;
    long span = lowest < 0 ? -(long) lowest : highest + 1L;
    double fillings = Math.pow(letters, (double) (span - named));
    if (fillings > MOST_FILLINGS) return false;
    int origin = Math.min(lowest, 0);
    Placement end = lowest < 0 ? Placement.END : Placement.START;
    for (int filling = 0; filling < fillings; filling++) {
      int[] left = new int[(int) span];
      for (int at = 0, digits = filling; at < span; at++) {
        if (offsets.contains(at + origin)) continue;
        left[at] = digits % letters;
        digits /= letters;
      }
      int[] right = left.clone();
      for (int k = 0; k < named; k++) {
        left[rule.offset(k) - origin] = rule.left().letter(k);
        right[rule.offset(k) - origin] = rule.right().letter(k);
      }
      Placement placement = rule.placement() == Placement.GAPPED ? Placement.ANYWHERE : end;
      addPlain(Word.of(left), Word.of(right), placement, index, lowest - origin);
    }
    return true;
  }

  private void addPlain(Word left, Word right, Placement placement, int index, int shift) {
    Word head = placement == Placement.START ? Word.of(letters) : Word.EMPTY;
    Word tail = placement == Placement.END ? Word.of(letters + 1) : Word.EMPTY;
    rules.add(Rule.of(head.concat(left).concat(tail), head.concat(right).concat(tail)));
    origins.add(index);
    shifts.add(shift + head.length());
  }

  /** Returns whether one of the system's rules has plain forms here. */
  boolean holds(int rule) {
    return !leftOut.get(rule);
  }

  /** Returns the number of the system's own letters. */
  int letters() {
    return letters;
  }

  /** Returns whether the plain rules alone, without marks, give the system's classes. */
  boolean isMonoid() {
    return faithful && !marked;
  }

  /** Returns the marks that stand before and after a word; none, if no rule needs them. */
  int[] marks() {
    return marked ? new int[] {letters, letters + 1} : new int[0];
  }

  int[] mark(Word word) {
    return (marked ? Word.of(letters).concat(word).concat(Word.of(letters + 1)) : word).toArray();
  }

  Word unmark(int[] word) {
    return Word.of(marked ? Arrays.copyOfRange(word, 1, word.length - 1) : word);
  }

  /** Turns a path on a marked word into the system's own moves. */
  Path translate(Path path) {
    Path own = new Path();
    for (int step = 0; step < path.size(); step++) {
      int rule = path.move(step) / 2;
      int position = path.position(step) + shifts.get(rule) - (marked ? 1 : 0);
      own.add(2 * origins.get(rule) + path.move(step) % 2, position);
    }
    return own;
  }
}
