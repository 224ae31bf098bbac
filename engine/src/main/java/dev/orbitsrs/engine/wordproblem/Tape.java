package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Rule.Placement;
import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A word under rewriting, with a hash of the whole of it after each step. Its letters lie on two
 * stacks that meet at the last change, so a step costs its distance from the one before.
 */
final class Tape {
  // Hashes modulo 2⁶⁴ collide on Thue–Morse words, which people do try.
  private static final long PRIME = (1L << 61) - 1;
  private static final long BASE = 0x1234_5678_9ABC_DEF1L;

  private final Moves moves;
  private int[] before = new int[0];
  private int[] after = new int[0];
  // The hashes of the lowest k letters of each stack, and the k-th power of the base.
  private long[] hashBefore = {0};
  private long[] hashAfter = {0};
  private long[] powers = {1};
  private int left;
  private int right;

  Tape(Moves moves, int[] word) {
    this.moves = moves;
    makeRoom(word.length);
    for (int letter : word) pushBefore(letter);
  }

  long hash() {
    return (times(hashBefore[left], powers[right]) + hashAfter[right]) % PRIME;
  }

  void apply(int move, int position, Effort effort) {
    int[] from = moves.from(move);
    int[] to = moves.to(move);
    if (from.length == to.length) {
      for (int k = 0; k < to.length; k++) {
        seek(moves.site(move, position, k, left + right), effort);
        right--;
        pushBefore(to[k]);
      }
    } else {
      seek(position, effort);
      right -= from.length;
      makeRoom(left + right + to.length);
      for (int letter : to) pushBefore(letter);
    }
  }

  /** Follows a path, and writes down the letters that each step spans. */
  Derivation spell(Path path, Effort effort) {
    List<Derivation.Step> steps = new ArrayList<>();
    long bytes = 0;
    for (int step = 0; step < path.size(); step++) {
      int move = path.move(step);
      int position = path.position(step);
      Rule rule = moves.rule(move);
      Word from = move % 2 == 0 ? rule.left() : rule.right();
      Word to = move % 2 == 0 ? rule.right() : rule.left();
      boolean gaps = rule.placement() == Placement.GAPPED || rule.placement() == Placement.FIXED;
      int span = moves.span(move, position, left + right);
      if (gaps) {
        bytes += 8L * span;
        effort.hold(bytes);
        from = read(position, span);
      }
      apply(move, position, effort);
      if (gaps) to = read(position, span);
      steps.add(new Derivation.Step(move / 2, position, from, to));
    }
    return new Derivation(steps);
  }

  private Word read(int position, int span) {
    int[] letters = new int[span];
    for (int k = 0; k < span; k++) {
      int site = (position + k) % (left + right);
      letters[k] = site < left ? before[site] : after[left + right - 1 - site];
    }
    return Word.of(letters);
  }

  private void seek(int position, Effort effort) {
    effort.spend(2 + 2L * Math.abs(position - left));
    while (left < position) pushBefore(after[--right]);
    while (left > position) {
      int letter = before[--left];
      hashAfter[right + 1] = (hashAfter[right] + times(letter + 1, powers[right])) % PRIME;
      after[right++] = letter;
    }
  }

  private void pushBefore(int letter) {
    hashBefore[left + 1] = (times(hashBefore[left], BASE) + letter + 1) % PRIME;
    before[left++] = letter;
  }

  private void makeRoom(int length) {
    int old = before.length;
    if (length <= old) return;
    int room = length + old / 2;
    before = Arrays.copyOf(before, room);
    after = Arrays.copyOf(after, room);
    hashBefore = Arrays.copyOf(hashBefore, room + 1);
    hashAfter = Arrays.copyOf(hashAfter, room + 1);
    powers = Arrays.copyOf(powers, room + 1);
    for (int k = old; k < room; k++) powers[k + 1] = times(powers[k], BASE);
  }

  private static long times(long a, long b) {
    long low = a * b;
    return ((low & PRIME) + (low >>> 61 | Math.multiplyHigh(a, b) << 3)) % PRIME;
  }
}
