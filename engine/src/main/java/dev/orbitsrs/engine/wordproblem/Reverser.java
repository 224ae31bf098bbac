package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Word;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Dehornoy's subword reversing, for plain rules that keep length and offer at most one way to
 * exchange one first letter for another, as those of braid, Artin and trace monoids do. It brings
 * the letters of a target to the front of a word, one by one.
 *
 * <p>If the rules pass the cube condition it finds every start that the word's class has, by
 * induction on length, and equal letters cancel on the left.
 */
final class Reverser {
  static final int MOST_LETTERS = 512;

  /** Two equivalent sides with different first letters, and the moves from one to the other. */
  record Exchange(Word from, Word to, Path moves) {}

  /** What comes of the cube condition for three letters. */
  enum Cube {
    HOLDS,
    FAILS,
    /** No word within the given length can start with all three. */
    OUT_OF_REACH
  }

  private final int letters;
  private final @Nullable Exchange[] exchanges;

  private int[] word = {};
  private int length;
  private final Ints appended = new Ints();
  // Frames of three: a position, the letter wanted there, and how much of its side is in place.
  private final Ints frames = new Ints();
  private int position;
  private @Nullable Path path;

  private Reverser(int letters) {
    this.letters = letters;
    exchanges = new Exchange[letters * letters];
  }

  /**
   * Pairs some sides with those that they are joined to; null if these are not of the needed form.
   *
   * @param mirrored whether to read the sides backwards, which serves to check them but not to
   *     derive
   */
  static @Nullable Reverser of(
      Chains chains, Collection<Word> sides, boolean mirrored, Effort effort) {
    Reverser reverser = new Reverser(chains.letters());
    for (Word side : sides) {
      Word from = mirrored ? backwards(side) : side;
      for (Map.Entry<Word, Path> joined : chains.joinedTo(side, effort).entrySet()) {
        Word to = mirrored ? backwards(joined.getKey()) : joined.getKey();
        if (from.length() != to.length() || from.letter(0) == to.letter(0)) return null;
        int pair = from.letter(0) * reverser.letters + to.letter(0);
        if (reverser.exchanges[pair] != null) return null;
        reverser.exchanges[pair] = new Exchange(from, to, joined.getValue());
      }
    }
    return reverser;
  }

  private static Word backwards(Word side) {
    int[] read = new int[side.length()];
    for (int k = 0; k < read.length; k++) read[k] = side.letter(read.length - 1 - k);
    return Word.of(read);
  }

  @Nullable Exchange exchange(int first, int wanted) {
    return exchanges[first * letters + wanted];
  }

  /**
   * The cube condition: the least word that starts with r and can start with s and with t must also
   * let reversing lead straight from s to t.
   */
  Cube cube(int r, int s, int t, int longest, Effort effort) {
    Exchange toS = exchange(r, s);
    Exchange toT = exchange(r, t);
    if (toS == null || toT == null || s == t) return Cube.HOLDS;
    if (!canStart(toS.from, toT.from, longest, effort)) return Cube.OUT_OF_REACH;
    Word viaT = toT.to.concat(word().slice(toT.to.length(), length));
    Word viaS = toS.to.concat(Word.of(appended.toArray()));
    return canStart(viaS, viaT, 0, effort) ? Cube.HOLDS : Cube.FAILS;
  }

  /** Takes up a word and {@linkplain #pull pulls} a target; returns whether all of it came. */
  boolean canStart(Word start, Word target, int longest, Effort effort) {
    begin(start, null);
    effort.spend(length);
    return pull(target, longest, effort) == target.length();
  }

  /** Takes up a word. The steps to come are added to the path, until that is too long to keep. */
  void begin(Word start, @Nullable Path steps) {
    length = start.length();
    word = start.toArray();
    path = steps;
    appended.truncate(0);
    frames.truncate(0);
    position = 0;
  }

  /** Returns the word as it now stands. */
  Word word() {
    return Word.of(Arrays.copyOf(word, length));
  }

  /**
   * Rewrites the word to begin like a target, and returns how many letters then agree. Letters that
   * are wanted past its end are appended, up to {@code longest} in all. After a pause it goes on
   * where it was, since long words take millions of exchanges.
   */
  int pull(Word target, int longest, Effort effort) {
    for (; position < target.length(); position++) {
      if (frames.size() == 0) push(position, target.letter(position));
      while (frames.size() > 0) {
        effort.spend(4);
        int top = frames.size() - 3;
        int at = frames.get(top);
        int wanted = frames.get(top + 1);
        if (at == length) {
          if (length >= longest) return position;
          if (length == word.length) word = Arrays.copyOf(word, 2 * length + 1);
          word[length++] = wanted;
          appended.add(wanted);
        }
        if (word[at] != wanted) {
          Exchange exchange = exchange(word[at], wanted);
          if (exchange == null) return position;
          int ready = frames.get(top + 2);
          if (ready < exchange.from.length()) {
            frames.set(top + 2, ready + 1);
            push(at + ready, exchange.from.letter(ready));
            continue;
          }
          for (int k = 0; k < ready; k++) word[at + k] = exchange.to.letter(k);
          record(exchange, at, effort);
        }
        frames.truncate(top);
      }
    }
    return target.length();
  }

  private void record(Exchange exchange, int at, Effort effort) {
    if (path == null || path.size() > Path.MAX_RAW_STEPS) return;
    if (path.size() % 1024 < exchange.moves.size()) {
      effort.hold((long) Path.BYTES_PER_STEP * path.size());
    }
    path.append(exchange.moves, at);
  }

  private void push(int at, int wanted) {
    frames.add(at);
    frames.add(wanted);
    frames.add(1);
  }
}
