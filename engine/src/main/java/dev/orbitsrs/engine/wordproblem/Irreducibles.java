package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.exact.WordSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Counts the classes of a set that is a union of classes. Each has one irreducible code, so they
 * are the paths through the product of the set's automaton and the completion's index.
 */
final class Irreducibles {
  private static final int BYTES_PER_PAIR = 110;

  private final Completion completion;
  private final Ordering order;
  private final WordSet words;
  private final int[] marks;
  // The letters of each symbol; null for one that holds a mark.
  private final int[] @Nullable [] spellings;
  // For the letters read so far and a few more: paths by their node and their state of the index.
  private final TreeMap<Integer, Long2ObjectOpenHashMap<BigInteger>> layers = new TreeMap<>();

  Irreducibles(Presentation presentation, Completion completion, WordSet words) {
    this.completion = completion;
    this.words = words;
    order = completion.order();
    marks = order.encode(presentation.marks());
    spellings = new int[order.symbols()][];
    for (int symbol = 0; symbol < spellings.length; symbol++) {
      int[] letters = order.letters(symbol);
      if (letters[0] < presentation.letters()) spellings[symbol] = letters;
    }
    Reducer index = completion.reducer();
    int start = marks.length == 0 ? Reducer.START : index.next(Reducer.START, marks[0]);
    layer(0).put(start, BigInteger.ONE);
  }

  private Long2ObjectOpenHashMap<BigInteger> layer(int length) {
    return layers.computeIfAbsent(length, unused -> new Long2ObjectOpenHashMap<>());
  }

  BigInteger finish(Effort effort) {
    Reducer index = completion.reducer();
    while (layers.firstKey() < words.maxLength()) {
      int length = layers.firstKey();
      long pairs = layer(length).size();
      long bytesPerCount = (long) length * (32 - Integer.numberOfLeadingZeros(order.symbols())) / 8;
      effort.hold(
          completion.bytes() + pairs * (order.symbols() + 1) * (BYTES_PER_PAIR + bytesPerCount));
      // A layer is done whole, so that a pause counts nothing twice.
      effort.spend(pairs * order.symbols() * (10 + bytesPerCount / 8));
      for (var entry : layers.pollFirstEntry().getValue().long2ObjectEntrySet()) {
        if (--pairs % 1024 == 0) effort.budget().poll();
        for (int symbol = 0; symbol < spellings.length; symbol++) {
          int[] letters = spellings[symbol];
          int state = index.next((int) entry.getLongKey(), symbol);
          if (letters == null || state < 0) continue;
          long node = Census.walk(words, (int) (entry.getLongKey() >> 32), letters);
          if (node < 0) continue;
          layer(length + letters.length)
              .merge(node << 32 | state, entry.getValue(), BigInteger::add);
        }
      }
    }
    BigInteger total = BigInteger.ZERO;
    for (var entry : layer(words.maxLength()).long2ObjectEntrySet()) {
      boolean irreducible =
          marks.length == 0 || index.next((int) entry.getLongKey(), marks[1]) >= 0;
      if (irreducible) total = total.add(entry.getValue());
    }
    return total;
  }
}
