package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Finds the normal forms of all words of a set, a letter at a time. Prefixes that have the same
 * normal form and the same node of the set's automaton go on as one.
 */
final class Sweep {
  private static final int BYTES_PER_PREFIX = 120;

  /** The distinct prefixes of one length, in the order of the least word that each stands for. */
  private final class Layer {
    final WordTable codes = new WordTable(order.symbols());
    final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    // A prefix's number in the table in the upper half, its node in the lower.
    final LongArrayList keys = new LongArrayList();
    final List<BigInteger> counts = new ArrayList<>();
    final Ints parents = new Ints();
    final Ints letters = new Ints();

    void add(int[] code, int node, BigInteger count, int parent, int letter) {
      long key = (long) codes.intern(code) << 32 | node;
      int number = numbers.getOrDefault(key, -1);
      if (number >= 0) {
        counts.set(number, counts.get(number).add(count));
        return;
      }
      numbers.put(key, keys.size());
      keys.add(key);
      counts.add(count);
      parents.add(parent);
      letters.add(letter);
    }

    long bytes() {
      return codes.bytesWith(words.maxLength()) + (long) BYTES_PER_PREFIX * keys.size();
    }
  }

  private record Links(Ints parents, Ints letters) {}

  private final Completion completion;
  private final Ordering order;
  private final WordSet words;
  private final int[] marks;
  private final List<Links> history = new ArrayList<>();
  private long historyBytes;
  private Layer current;
  private Layer next;
  // The prefix and the edge that come next.
  private int prefix;
  private int edgesDone;

  Sweep(Presentation presentation, Completion completion, WordSet words) {
    this.completion = completion;
    this.words = words;
    order = completion.order();
    marks = presentation.marks();
    current = new Layer();
    next = new Layer();
    int[] start = marks.length == 0 ? marks : new int[] {order.symbol(marks[0])};
    current.add(start, 0, BigInteger.ONE, -1, -1);
  }

  /** Goes on, and returns the number of normal forms. */
  long finish(Effort effort) {
    // One more layer reads the end's mark, and joins what differs only in its node.
    while (history.size() <= words.maxLength()) {
      for (; prefix < current.keys.size(); prefix++) {
        if (prefix % 64 == 0) {
          effort.hold(completion.bytes() + historyBytes + current.bytes() + next.bytes());
        }
        extend(effort);
        edgesDone = 0;
      }
      history.add(new Links(next.parents, next.letters));
      historyBytes += 200 + 12L * next.keys.size();
      current = next;
      next = new Layer();
      prefix = 0;
      effort.budget().report("counting classes", Double.NaN);
    }
    return current.keys.size();
  }

  private void extend(Effort effort) {
    int[] code = current.codes.word((int) (current.keys.getLong(prefix) >> 32));
    int node = (int) current.keys.getLong(prefix);
    BigInteger count = current.counts.get(prefix);
    if (history.size() == words.maxLength()) {
      int[] whole = marks.length == 0 ? code : followedBy(code, marks[1]);
      next.add(completion.reducer().reduce(whole, effort), 0, count, prefix, -1);
    }
    for (; words.firstEdge(node) + edgesDone < words.firstEdge(node + 1); edgesDone++) {
      effort.spend(50);
      int edge = words.firstEdge(node) + edgesDone;
      int[] reduced = completion.reducer().reduce(followedBy(code, words.letter(edge)), effort);
      next.add(reduced, words.target(edge), count, prefix, words.letter(edge));
    }
  }

  private int[] followedBy(int[] code, int letter) {
    int[] longer = new int[code.length + 1];
    System.arraycopy(code, 0, longer, order.isMirrored() ? 1 : 0, code.length);
    longer[order.isMirrored() ? 0 : code.length] = order.symbol(letter);
    return longer;
  }

  /** After {@link #finish}, returns how many of the set's words each class holds. */
  ClassCount.Sizes sizes() {
    SortedMap<BigInteger, Long> histogram = new TreeMap<>();
    for (BigInteger size : current.counts) histogram.merge(size, 1L, Long::sum);
    int[] least = new int[words.maxLength()];
    int at = current.parents.get(current.counts.indexOf(histogram.lastKey()));
    for (int k = least.length - 1; k >= 0; k--) {
      least[k] = history.get(k).letters.get(at);
      at = history.get(k).parents.get(at);
    }
    return new ClassCount.Sizes(Collections.unmodifiableSortedMap(histogram), Word.of(least));
  }
}
