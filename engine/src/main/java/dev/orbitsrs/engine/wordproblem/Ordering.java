package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * A reduction order on a presentation, and the code in which a completion works under it: symbols
 * numbered in rising order, and words written backwards if they are compared from the right.
 *
 * <p>A symbol is a letter or an added generator, which stands for a rule's side and weighs as much
 * as that side's letters do.
 */
final class Ordering {
  private static final int MOST_GENERATORS = 64;
  private static final int SHUFFLES = 3;

  private final List<Word> symbols;
  private final boolean recursive;
  private final boolean mirrored;
  private final int[] symbolOfLetter;
  private final int[] weights;

  private Ordering(List<Word> symbols, boolean recursive, boolean mirrored) {
    this.symbols = List.copyOf(symbols);
    this.recursive = recursive;
    this.mirrored = mirrored;
    symbolOfLetter = new int[symbols.size()];
    weights = new int[symbols.size()];
    for (int symbol = 0; symbol < weights.length; symbol++) {
      weights[symbol] = symbols.get(symbol).length();
      if (weights[symbol] == 1) symbolOfLetter[symbols.get(symbol).letter(0)] = symbol;
    }
  }

  /**
   * Returns the orders worth trying, since one often ends where another never does. The first is by
   * length, then by the alphabet.
   */
  static List<Ordering> portfolio(Presentation presentation) {
    RewritingSystem plain = presentation.plain.system();
    List<Word> given = new ArrayList<>();
    for (int letter = 0; letter < plain.alphabet().size(); letter++) given.add(Word.of(letter));
    List<List<Word>> blocks = inversesSideBySide(plain);
    List<Word> paired = joined(blocks);
    List<Word> extended = new ArrayList<>(sidesToName(plain, presentation.letters()));
    extended.addAll(paired);
    Collections.reverse(blocks);
    List<Word> falling = joined(blocks);

    List<Ordering> orders = new ArrayList<>();
    addNew(orders, new Ordering(given, false, false));
    addNew(orders, new Ordering(paired, false, false));
    addNew(orders, new Ordering(extended, false, false));
    addNew(orders, new Ordering(falling, false, false));
    addNew(orders, new Ordering(paired, false, true));
    addNew(orders, new Ordering(falling, false, true));
    if (!plain.keepsLength()) {
      for (List<Word> symbols : List.of(paired, falling, extended)) {
        addNew(orders, new Ordering(symbols, true, false));
        addNew(orders, new Ordering(symbols, true, true));
      }
    }
    Random random = new Random(1);
    for (int k = 0; k < SHUFFLES; k++) {
      Collections.shuffle(blocks, random);
      addNew(orders, new Ordering(joined(blocks), false, false));
    }
    return orders;
  }

  private static void addNew(List<Ordering> orders, Ordering order) {
    for (Ordering old : orders) {
      boolean sameKind = old.recursive == order.recursive && old.mirrored == order.mirrored;
      if (sameKind && old.symbols.equals(order.symbols)) return;
    }
    orders.add(order);
  }

  /** Returns the letters in blocks: each with its inverse, if a rule gives it one. */
  private static List<List<Word>> inversesSideBySide(RewritingSystem plain) {
    int[] inverse = new int[plain.alphabet().size()];
    for (int letter = 0; letter < inverse.length; letter++) inverse[letter] = letter;
    for (Rule rule : plain.rules()) {
      Word both = rule.left().concat(rule.right());
      if (both.length() != 2 || rule.keepsLength()) continue;
      int x = both.letter(0);
      int y = both.letter(1);
      if (inverse[x] != x || inverse[y] != y) continue;
      inverse[x] = y;
      inverse[y] = x;
    }
    List<List<Word>> blocks = new ArrayList<>();
    for (int letter = 0; letter < inverse.length; letter++) {
      if (inverse[letter] == letter) blocks.add(List.of(Word.of(letter)));
      if (inverse[letter] > letter) blocks.add(List.of(Word.of(letter), Word.of(inverse[letter])));
    }
    return blocks;
  }

  /** Returns a side of each rule or chain. With aba named, aba = bab completes in a few rules. */
  private static List<Word> sidesToName(RewritingSystem plain, int letters) {
    List<Word> named = new ArrayList<>();
    Set<Word> seen = new HashSet<>();
    for (Rule rule : plain.rules()) {
      boolean leftIsNew = seen.add(rule.left());
      boolean rightIsNew = seen.add(rule.right());
      if (!leftIsNew || !rightIsNew) continue;
      if (rule.left().length() < 2 || rule.right().length() < 2) continue;
      if (isUnmarked(rule.left(), letters)) named.add(rule.left());
    }
    return named.size() <= MOST_GENERATORS ? named : List.of();
  }

  private static boolean isUnmarked(Word word, int letters) {
    return word.letter(0) < letters && word.letter(word.length() - 1) < letters;
  }

  private static List<Word> joined(List<List<Word>> blocks) {
    List<Word> all = new ArrayList<>();
    for (List<Word> block : blocks) all.addAll(block);
    return all;
  }

  int symbols() {
    return weights.length;
  }

  int symbol(int letter) {
    return symbolOfLetter[letter];
  }

  /** Returns whether words compare by length and then by letters, with no generator added. */
  boolean isShortlex() {
    for (int weight : weights) {
      if (weight > 1) return false;
    }
    return !recursive;
  }

  boolean isMirrored() {
    return mirrored;
  }

  /** Returns the number of letters that a symbol stands for. */
  int weight(int symbol) {
    return weights[symbol];
  }

  int weight(int[] code) {
    int sum = 0;
    for (int symbol : code) sum += weights[symbol];
    return sum;
  }

  /** Returns the letters that a symbol stands for. */
  int[] letters(int symbol) {
    return symbols.get(symbol).toArray();
  }

  int[] encode(int[] word) {
    int[] code = new int[word.length];
    for (int k = 0; k < code.length; k++)
      code[k] = symbol(word[mirrored ? code.length - 1 - k : k]);
    return code;
  }

  int[] decode(int[] code) {
    Ints word = new Ints();
    for (int k = 0; k < code.length; k++) {
      Word letters = symbols.get(code[mirrored ? code.length - 1 - k : k]);
      for (int at = 0; at < letters.length(); at++) word.add(letters.letter(at));
    }
    return word.toArray();
  }

  int compare(int[] x, int[] y) {
    if (!recursive) {
      int byWeight = Integer.compare(weight(x), weight(y));
      return byWeight != 0 ? byWeight : Arrays.compare(x, y);
    }
    // For a > b: a·u > b·v exactly if a·u > v.
    int i = 0;
    int j = 0;
    int tie = 0;
    while (i < x.length && j < y.length) {
      int difference = x[i] - y[j];
      if (difference <= 0) i++;
      if (difference >= 0) j++;
      if (difference != 0) tie = -difference;
    }
    return i < x.length ? 1 : j < y.length ? -1 : tie;
  }

  /** Describes the order to a user, who knows only this many letters and not the marks. */
  Refutation.Order describe(int letters) {
    List<Word> known = new ArrayList<>();
    for (Word symbol : symbols) {
      if (isUnmarked(symbol, letters)) known.add(symbol);
    }
    return new Refutation.Order(recursive, mirrored, List.copyOf(known));
  }
}
