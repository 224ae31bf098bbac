package dev.orbitsrs.engine.wordproblem;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites both words until they meet or one class is closed. Where rules keep length it is
 * breadth-first, so its path is a shortest one; otherwise a letter counts as two steps, so short
 * words go first and the bound on length rises by itself.
 */
final class Search implements Road {
  private static final long STEPS_PER_LETTER = 2;
  private static final int BYTES_PER_WORD = 56;
  private static final int UNITS_PER_WORD = 40;

  private static final class Side {
    // A word's cost in the upper half, its number in the lower.
    final PriorityQueue<Long> open = new PriorityQueue<>();
    int words;
    boolean cutOff;
  }

  private final Question question;
  private final Moves moves;
  private final int maxLength;
  private final WordTable table;
  private final Side[] sides = {new Side(), new Side()};
  // For each word: the side that met it, and the word and the step that it came from.
  private final BitSet ofSecond = new BitSet();
  private final Ints parents = new Ints();
  private final Path arrivals = new Path();
  private int turn;
  private long level = -1;
  private int longest;
  private @Nullable Long unfinished;

  /** The two words must differ. */
  Search(Question question, int maxLength) {
    this.question = question;
    this.moves = question.moves;
    longest = Math.max(question.first.length(), question.second.length());
    this.maxLength = Math.max(maxLength, longest);
    table = new WordTable(moves.system().alphabet().size());
    table.intern(question.first.toArray());
    record(0, 0, -1, 0, 0);
    table.intern(question.second.toArray());
    record(1, 0, -1, 0, 0);
  }

  @Override
  public void advance(Effort effort) {
    Attempt.Ending ending = Attempt.Ending.INTERRUPTED;
    try {
      while (unfinished != null || chooseSide()) {
        if (unfinished == null) unfinished = sides[turn].open.remove();
        if (expand(unfinished, effort)) return;
        unfinished = null;
      }
      ending = Attempt.Ending.EXHAUSTED;
    } finally {
      question.note(Method.SEARCH, ending, table.size(), longest);
    }
  }

  /** After each level, turns to the side with fewer words. Returns false if the search is over. */
  private boolean chooseSide() {
    for (int side = 0; side < 2; side++) {
      if (!sides[side].open.isEmpty()) continue;
      // Had the other word been within reach, it would have been met.
      if (!sides[side].cutOff) {
        BigInteger size = BigInteger.valueOf(sides[side].words);
        question.refute(Method.SEARCH, new Refutation.ClosedClass(side == 0, size));
        return false;
      }
      if (sides[1 - side].cutOff) return false;
    }
    if (sides[turn].open.isEmpty() || sides[turn].open.element() >> 32 != level) {
      turn = sides[0].words <= sides[1].words ? 0 : 1;
      if (sides[turn].open.isEmpty()) turn = 1 - turn;
      level = sides[turn].open.element() >> 32;
    }
    return true;
  }

  /** Meets a word's neighbours, and returns whether one belongs to the other side. */
  private boolean expand(long entry, Effort effort) {
    int number = (int) entry;
    int[] word = table.word(number);
    Path found = moves.applicable(word, effort);
    for (int k = 0; k < found.size(); k++) {
      int move = found.move(k);
      int growth = moves.to(move).length - moves.from(move).length;
      if (word.length + growth > maxLength) {
        sides[turn].cutOff = true;
        continue;
      }
      effort.spend(word.length / 2 + UNITS_PER_WORD);
      if (k % 16 == 0) {
        effort.hold(table.bytesWith(16 * word.length) + (long) BYTES_PER_WORD * table.size());
      }
      int next = table.intern(moves.apply(move, found.position(k), word));
      if (next == parents.size()) {
        record(
            turn, (entry >> 32) + 1 + STEPS_PER_LETTER * growth, number, move, found.position(k));
        longest = Math.max(longest, word.length + growth);
      } else if (ofSecond.get(next) != (turn == 1)) {
        join(number, move, found.position(k), next);
        return true;
      }
    }
    return false;
  }

  private void record(int side, long cost, int parent, int move, int position) {
    sides[side].open.add(cost << 32 | parents.size());
    sides[side].words++;
    if (side == 1) ofSecond.set(parents.size());
    parents.add(parent);
    arrivals.add(move, position);
  }

  private void join(int from, int move, int position, int to) {
    Path path = new Path();
    path.appendUndone(homewards(turn == 0 ? from : to), 0);
    path.add(turn == 0 ? move : Moves.inverse(move), position);
    path.append(homewards(turn == 0 ? to : from), 0);
    question.prove(Method.SEARCH);
    if (question.wantsDerivation) question.offer(path);
  }

  private Path homewards(int number) {
    Path path = new Path();
    for (int at = number; parents.get(at) >= 0; at = parents.get(at)) {
      path.add(Moves.inverse(arrivals.move(at)), arrivals.position(at));
    }
    return path;
  }
}
