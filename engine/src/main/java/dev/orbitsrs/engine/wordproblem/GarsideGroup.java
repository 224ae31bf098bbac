package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A system that is proved to present the group of fractions of its positive rules, as that of a
 * braid group does. Each letter has an inverse, and the other rules use only one letter of each
 * pair: the positive one.
 *
 * <p>These rules pass the cube condition from both ends, so letters cancel. A word Δ can start with
 * any positive letter and passes each, sΔ = Δt, so a word of k letters starts Δ^k. By Ore's theorem
 * positive words are then equal in the group only if the positive rules alone join them.
 */
final class GarsideGroup {
  private static final int LONGEST_DELTA = 1024;

  private final int[] inverse;
  // For each letter: the moves that turn ε into it and its inverse.
  private final Path[] insertions;
  private final BitSet positive = new BitSet();
  private final List<Word> positiveSides = new ArrayList<>();

  /** What is proved of a system. */
  record Proof(GarsideGroup group, Reverser reverser, Word delta) {}

  private GarsideGroup(int letters) {
    inverse = new int[letters];
    Arrays.fill(inverse, -1);
    insertions = new Path[letters];
  }

  /** Returns the proof for a system of plain rules, or null if there is none of this kind. */
  static @Nullable Proof prove(Moves moves, Effort effort) {
    Chains chains = new Chains(moves);
    GarsideGroup group = new GarsideGroup(chains.letters());
    if (!group.sortSides(chains, effort)) return null;
    Reverser left = Reverser.of(chains, group.positiveSides, false, effort);
    Reverser right = Reverser.of(chains, group.positiveSides, true, effort);
    if (left == null || right == null) return null;
    Word delta = group.delta(left, effort);
    if (delta == null || !group.closesCubes(left, effort) || !group.closesCubes(right, effort)) {
      return null;
    }
    return new Proof(group, left, delta);
  }

  /** Returns whether each side is ε, a letter and its inverse, or positive. */
  private boolean sortSides(Chains chains, Effort effort) {
    Map<Word, Path> trivial = chains.joinedTo(Word.EMPTY, effort);
    for (Map.Entry<Word, Path> entry : trivial.entrySet()) {
      Word pair = entry.getKey();
      if (pair.length() != 2 || inverse[pair.letter(0)] >= 0) return false;
      inverse[pair.letter(0)] = pair.letter(1);
      insertions[pair.letter(0)] = entry.getValue();
    }
    for (Word side : chains.sides()) {
      if (side.length() == 0 || trivial.containsKey(side)) continue;
      positiveSides.add(side);
      for (int letter : side.toArray()) positive.set(letter);
    }
    for (int letter = 0; letter < inverse.length; letter++) {
      int other = inverse[letter];
      if (other < 0 || inverse[other] != letter || isPositive(letter) == isPositive(other)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Word delta(Reverser reverser, Effort effort) {
    int[] letters = positive.stream().toArray();
    Word delta = Word.EMPTY;
    for (int letter : letters) {
      if (!reverser.canStart(delta, Word.of(letter), LONGEST_DELTA, effort)) return null;
      delta = reverser.word();
    }
    for (int letter : letters) {
      if (!reverser.canStart(Word.of(letter).concat(delta), delta, 0, effort)) return null;
    }
    return delta;
  }

  private boolean closesCubes(Reverser reverser, Effort effort) {
    int[] letters = positive.stream().toArray();
    for (int r : letters) {
      for (int s : letters) {
        effort.spend(letters.length);
        for (int t : letters) {
          if (reverser.cube(r, s, t, LONGEST_DELTA, effort) != Reverser.Cube.HOLDS) return false;
        }
      }
    }
    return true;
  }

  boolean isPositive(int letter) {
    return positive.get(letter);
  }

  int inverse(int letter) {
    return inverse[letter];
  }

  /** Returns the moves that turn ε into a letter followed by its inverse. */
  Path insertion(int letter) {
    return insertions[letter];
  }
}
