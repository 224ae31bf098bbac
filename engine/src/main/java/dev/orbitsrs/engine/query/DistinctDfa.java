package dev.orbitsrs.engine.query;

import java.util.BitSet;

/** Accepts the words with no letter twice. A state is the set of letters read. */
final class DistinctDfa extends SubsetDfa {
  DistinctDfa(Scope scope) {
    super(scope);
  }

  @Override
  long firstKey() {
    return scope.minLength() > scope.letters() ? NO : keyOf(new BitSet());
  }

  @Override
  long step(long key, int letter) {
    if (setOf(key).get(letter)) return NO;
    BitSet more = (BitSet) setOf(key).clone();
    more.set(letter);
    return keyOf(more);
  }

  @Override
  boolean holds(long key) {
    return true;
  }
}
