package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.engine.exact.Saturation;
import dev.orbitsrs.engine.exact.WordSet;
import java.math.BigInteger;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Counts classes under any rules that keep length: it builds the class of the least word left in a
 * set and takes that class out, until nothing is left.
 */
final class Peeling {
  private final Moves moves;
  private final WordSet words;
  private final SortedMap<BigInteger, Long> histogram = new TreeMap<>();
  private @Nullable Remainder left;
  private Saturation saturation;
  private Word leastOfLargest = Word.EMPTY;
  private long classes;

  Peeling(Moves moves, WordSet words) {
    this.moves = moves;
    this.words = words;
    saturation = new Saturation(moves.system());
  }

  /** Returns the number of classes found so far. */
  long classes() {
    return classes;
  }

  /** Goes on, and returns the number of classes. */
  long finish(Effort effort) {
    if (left == null) left = new Remainder(moves.system().alphabet().size(), words, effort);
    while (!left.isEmpty()) {
      if (classes % 1024 == 1023) effort.budget().report("counting classes", Double.NaN);
      WordSet whole = classOf(left.least(), effort);
      BigInteger size = whole.size(effort.budget());
      left.remove(whole, effort);
      classes++;
      int larger = histogram.isEmpty() ? 1 : size.compareTo(histogram.lastKey());
      if (larger > 0 || (larger == 0 && least(whole).compareTo(leastOfLargest) < 0)) {
        leastOfLargest = least(whole);
      }
      histogram.merge(size, 1L, Long::sum);
    }
    return classes;
  }

  private WordSet classOf(Word word, Effort effort) {
    if (moves.applicable(word.toArray(), effort).size() == 0) return WordSet.of(word);
    if (saturation.bytes() > effort.budget().bytesLeft() / 4) {
      saturation = new Saturation(moves.system());
    }
    effort.spend(1);
    long start = System.nanoTime();
    OrbitState state = saturation.orbit(word, effort.timed());
    if (!state.isComplete()) throw effort.pauseOr(state.interruption().get());
    effort.owe(System.nanoTime() - start);
    return state.words();
  }

  private static Word least(WordSet set) {
    int[] letters = new int[set.maxLength()];
    for (int k = 0, node = 0; k < letters.length; k++) {
      letters[k] = set.letter(set.firstEdge(node));
      node = set.target(set.firstEdge(node));
    }
    return Word.of(letters);
  }

  /** After {@link #finish}, returns the sizes of the whole classes. */
  ClassCount.Sizes sizes() {
    return new ClassCount.Sizes(Collections.unmodifiableSortedMap(histogram), leastOfLargest);
  }
}
