package dev.orbitsrs.engine.query;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.exact.WordSet;

/**
 * Accepts the words, over another alphabet, that a set holds or else those that it lacks. A state
 * is a node of the set; the number after the last node stands for having left the set.
 */
final class Membership implements Dfa {
  private final WordSet set;
  private final int[] ownLetter;
  private final boolean wanted;
  private final int outside;

  Membership(Language language, Alphabet read, boolean wanted) {
    this.wanted = wanted;
    set = language.words();
    outside = wanted ? DEAD : set.nodes();
    ownLetter = new int[read.size()];
    for (int letter = 0; letter < ownLetter.length; letter++) {
      ownLetter[letter] = language.alphabet().indexOf(read.names().get(letter));
    }
  }

  @Override
  public int start() {
    return set.isEmpty() ? outside : 0;
  }

  @Override
  public int next(int state, int letter) {
    int node = state == outside ? -1 : set.next(state, ownLetter[letter]);
    return node < 0 ? outside : node;
  }

  @Override
  public boolean accepts(int state) {
    return state == outside || set.accepts(state) == wanted;
  }
}
