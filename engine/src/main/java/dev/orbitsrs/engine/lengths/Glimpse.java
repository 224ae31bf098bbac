package dev.orbitsrs.engine.lengths;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/** The first few words that a word reaches, shortest first, for a small and fixed effort. */
final class Glimpse {
  /** The effort, in letters written. */
  private static final int LETTERS = 20_000;

  /** Each word with the one that it was made from; the first word with itself. */
  private final Map<Word, Word> parents = new LinkedHashMap<>();

  private final Queue<Word> open = new PriorityQueue<>();
  private final boolean whole;
  private long written;

  Glimpse(Moves moves, Word start, Budget budget) {
    budget.poll();
    boolean going = meet(start, start);
    while (going && !open.isEmpty()) {
      Word word = open.remove();
      going = moves.offerSuccessors(word, next -> meet(next, word));
    }
    whole = going;
  }

  private boolean meet(Word word, Word parent) {
    if (parents.putIfAbsent(word, parent) == null) open.add(word);
    written += word.length() + 1;
    return written < LETTERS;
  }

  /** Returns the words in the order in which they were met. */
  List<Word> words() {
    return List.copyOf(parents.keySet());
  }

  /** Returns whether the start word reaches no others. */
  boolean isWhole() {
    return whole;
  }

  /** Returns the words on the way back from one to the start word. */
  List<Word> ancestors(Word word) {
    List<Word> ancestors = new ArrayList<>();
    for (Word at = word; !parents.getOrDefault(at, at).equals(at); ) {
      at = parents.getOrDefault(at, at);
      ancestors.add(at);
    }
    return ancestors;
  }
}
