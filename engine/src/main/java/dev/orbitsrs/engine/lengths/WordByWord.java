package dev.orbitsrs.engine.lengths;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/** Plain enumeration, for systems that mix changes of length with rules at fixed positions. */
final class WordByWord implements Closure {
  private static final int BYTES_BESIDE_LETTERS = 96;

  private final Forest forest;
  private final Moves moves;
  private final Budget budget;
  private final Budget.Lease lease;
  private final Set<Word> seen = new HashSet<>();

  /** Shortest first, so that words past the bound wait for it to rise. */
  private final Queue<Word> open = new PriorityQueue<>();

  private int reached = Forest.EMPTY;

  WordByWord(Forest forest, Moves moves, Word word, Budget budget, Budget.Lease lease) {
    this.forest = forest;
    this.moves = moves;
    this.budget = budget;
    this.lease = lease;
    meet(word);
  }

  @Override
  public int within(int bound) {
    while (!open.isEmpty() && open.element().length() <= bound) {
      Word word = open.remove();
      reached = forest.union(reached, forest.prefixed(word, Forest.EPSILON));
      moves.offerSuccessors(word, this::meet);
    }
    return reached;
  }

  @Override
  public String method() {
    return "enumeration";
  }

  private boolean meet(Word word) {
    if (seen.add(word)) {
      budget.poll();
      lease.add(BYTES_BESIDE_LETTERS + (long) Integer.BYTES * word.length());
      open.add(word);
    }
    return true;
  }
}
