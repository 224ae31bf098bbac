package dev.orbitsrs.engine.query;

import static dev.orbitsrs.engine.internal.memory.Numbering.first;
import static dev.orbitsrs.engine.internal.memory.Numbering.pair;
import static dev.orbitsrs.engine.internal.memory.Numbering.second;

import dev.orbitsrs.engine.internal.memory.Numbering;

/**
 * Accepts the palindromes of one length: it stacks the first half and unstacks the second. A key is
 * the number of letters read and the stack, a numbered pair of the stack below and the top letter.
 */
final class PalindromeDfa extends LazyDfa {
  /** Roughly what one takes before it has states, with its share of the automata that join it. */
  static final long BYTES = 1024;

  private static final int EMPTY_STACK = -1;

  private final int length;
  private final Numbering stacks;

  PalindromeDfa(int length, Scope scope) {
    super(scope);
    this.length = length;
    stacks = new Numbering(scope.lease());
  }

  @Override
  long firstKey() {
    return pair(0, EMPTY_STACK);
  }

  @Override
  long step(long key, int letter) {
    int read = first(key);
    int stack = second(key);
    if (read == length) return NO;
    if (read < length / 2) return pair(read + 1, stacks.number(pair(stack, letter)));
    if (2 * read + 1 == length) return pair(read + 1, stack);
    long top = stacks.key(stack);
    return second(top) == letter ? pair(read + 1, first(top)) : NO;
  }

  @Override
  boolean holds(long key) {
    return first(key) == length;
  }
}
