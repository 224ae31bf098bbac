package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A reduction order on a presentation, and the code in which a completion works under it: symbols
 * numbered in rising order, and words written backwards if they are compared from the right.
 *
 * <p>A symbol is a letter or an added generator, which stands for a rule's side. Its width is the
 * number of its letters, and unless the order says otherwise so is its weight.
 */
final class Ordering {
  private final List<Word> symbols;
  private final boolean recursive;
  private final boolean mirrored;
  private final int[] symbolOfLetter;
  private final int[] widths;
  private final int[] weights;

  Ordering(List<Word> symbols, boolean recursive, boolean mirrored) {
    this(symbols, recursive, mirrored, Map.of());
  }

  /** When codes are compared, the {@code heavy} symbols count as that many letters. */
  Ordering(List<Word> symbols, boolean recursive, boolean mirrored, Map<Word, Integer> heavy) {
    this.symbols = List.copyOf(symbols);
    this.recursive = recursive;
    this.mirrored = mirrored;
    symbolOfLetter = new int[symbols.size()];
    widths = new int[symbols.size()];
    weights = new int[symbols.size()];
    for (int symbol = 0; symbol < widths.length; symbol++) {
      widths[symbol] = symbols.get(symbol).length();
      weights[symbol] = heavy.getOrDefault(symbols.get(symbol), widths[symbol]);
      if (widths[symbol] == 1) symbolOfLetter[symbols.get(symbol).letter(0)] = symbol;
    }
  }

  int symbols() {
    return widths.length;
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
  int width(int symbol) {
    return widths[symbol];
  }

  int width(int[] code) {
    int sum = 0;
    for (int symbol : code) sum += widths[symbol];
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
      long excess = 0;
      for (int symbol : x) excess += weights[symbol];
      for (int symbol : y) excess -= weights[symbol];
      return excess != 0 ? Long.signum(excess) : Arrays.compare(x, y);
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
    List<Integer> theirWeights = new ArrayList<>();
    for (int symbol = 0; symbol < weights.length; symbol++) {
      if (symbols.get(symbol).letter(0) >= letters) continue;
      known.add(symbols.get(symbol));
      theirWeights.add(weights[symbol]);
    }
    return new Refutation.Order(recursive, mirrored, List.copyOf(known), List.copyOf(theirWeights));
  }

  boolean isSameAs(Ordering other) {
    return recursive == other.recursive
        && mirrored == other.mirrored
        && symbols.equals(other.symbols)
        && Arrays.equals(weights, other.weights);
  }
}
