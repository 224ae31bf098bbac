package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** The orders worth trying on a presentation, since one often ends where another never does. */
final class Portfolio {
  private static final int MOST_GENERATORS = 64;
  private static final int SHUFFLES = 3;

  private final RewritingSystem plain;
  private final int letters;
  // For each letter: its inverse, or -1 if no rule gives it one.
  private final int[] inverse;
  private final List<Ordering> orders = new ArrayList<>();

  private Portfolio(Presentation presentation) {
    plain = presentation.plain.system();
    letters = presentation.letters();
    inverse = new int[plain.alphabet().size()];
    Arrays.fill(inverse, -1);
    for (Rule rule : plain.rules()) {
      Word both = rule.left().concat(rule.right());
      if (both.length() != 2 || rule.keepsLength()) continue;
      int x = both.letter(0);
      int y = both.letter(1);
      if (inverse[x] >= 0 || inverse[y] >= 0) continue;
      inverse[x] = y;
      inverse[y] = x;
    }
  }

  /** Returns the orders. The first is by length, then by the alphabet. */
  static List<Ordering> of(Presentation presentation) {
    return new Portfolio(presentation).orders();
  }

  private List<Ordering> orders() {
    List<Word> given = new ArrayList<>();
    for (int letter = 0; letter < inverse.length; letter++) given.add(Word.of(letter));
    List<List<Word>> blocks = inversesSideBySide();
    List<Word> paired = joined(blocks);
    List<Word> named = sidesToName();
    List<Word> extended = joined(List.of(named, paired));
    Collections.reverse(blocks);
    List<Word> falling = joined(blocks);

    for (List<Word> symbols : List.of(given, paired, extended, falling)) {
      add(new Ordering(symbols, false, false));
    }
    add(new Ordering(paired, false, true));
    add(new Ordering(falling, false, true));
    if (!plain.keepsLength()) {
      addWithHeavyInverses(named, paired);
      for (List<Word> symbols : List.of(paired, falling)) {
        add(new Ordering(symbols, true, false));
        add(new Ordering(symbols, true, true));
      }
      add(new Ordering(extended, true, false));
    }
    Random random = new Random(1);
    for (int k = 0; k < SHUFFLES; k++) {
      Collections.shuffle(blocks, random);
      add(new Ordering(joined(blocks), false, false));
    }
    return orders;
  }

  private void add(Ordering order) {
    for (Ordering old : orders) {
      if (old.isSameAs(order)) return;
    }
    orders.add(order);
  }

  /** Returns the letters in blocks: each with its inverse, if that is another letter. */
  private List<List<Word>> inversesSideBySide() {
    List<List<Word>> blocks = new ArrayList<>();
    for (int letter = 0; letter < inverse.length; letter++) {
      if (inverse[letter] > letter) blocks.add(List.of(Word.of(letter), Word.of(inverse[letter])));
      else if (inverse[letter] < 0 || inverse[letter] == letter)
        blocks.add(List.of(Word.of(letter)));
    }
    return blocks;
  }

  /** Returns a side of each rule or chain. With aba named, aba = bab completes in a few rules. */
  private List<Word> sidesToName() {
    List<Word> named = new ArrayList<>();
    Set<Word> seen = new HashSet<>();
    for (Rule rule : plain.rules()) {
      Word side = rule.left();
      boolean leftIsNew = seen.add(side);
      boolean rightIsNew = seen.add(rule.right());
      if (!leftIsNew || !rightIsNew || side.length() < 2 || rule.right().length() < 2) continue;
      if (side.letter(0) < letters && side.letter(side.length() - 1) < letters) named.add(side);
    }
    return named.size() <= MOST_GENERATORS ? named : List.of();
  }

  /**
   * Names the inverses of the named sides too, and makes their letters so heavy that they are
   * rewritten away. This is how Garside's normal form does without inverse letters.
   */
  private void addWithHeavyInverses(List<Word> named, List<Word> paired) {
    Set<Word> generators = new LinkedHashSet<>(named);
    Map<Word, Integer> heavy = new HashMap<>();
    for (Word side : named) {
      int[] back = new int[side.length()];
      for (int k = 0; k < back.length; k++) {
        back[k] = inverse[side.letter(back.length - 1 - k)];
        if (back[k] < 0 || back[k] == inverse[back[k]]) return;
        heavy.put(Word.of(back[k]), 2 * back.length);
      }
      generators.add(Word.of(back));
    }
    add(new Ordering(joined(List.of(List.copyOf(generators), paired)), false, false, heavy));
  }

  private static List<Word> joined(List<List<Word>> blocks) {
    List<Word> all = new ArrayList<>();
    for (List<Word> block : blocks) all.addAll(block);
    return all;
  }
}
