package dev.orbitsrs.server.analysis;

import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.grammar.syntax.Factor;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Phrase;
import dev.orbitsrs.grammar.syntax.Position;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.RuleChain;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** One side of a rule, before any variable has its letter. */
final class Side {
  /** Keys from here up count from the end of a word, so that they sort last. */
  private static final long END = 1L << 40;

  private final int[] symbols;

  /** The position of each symbol, rising; none where the side is a plain word. */
  private final long[] places;

  /** The variable of a gapped side's positions, or else empty. */
  private final String base;

  private final Range range;

  private Side(int[] symbols, long[] places, String base, Range range) {
    this.symbols = symbols;
    this.places = places;
    this.base = base;
    this.range = range;
  }

  static Side plain(int[] symbols, Range range) {
    return new Side(symbols, new long[0], "", range);
  }

  static boolean hasPositions(Phrase phrase) {
    for (Factor factor : phrase.factors()) {
      if (factor instanceof Factor.Placed) return true;
    }
    return false;
  }

  /** Reads {@code a[1] b[L]} or {@code a[i] b[i+3]}. Several letters start at their position. */
  static Side placed(Phrase phrase, PhraseReader reader, Limits limits) {
    SortedMap<Long, Integer> byPlace = new TreeMap<>();
    String base = null;
    for (Factor factor : phrase.factors()) {
      if (!(factor instanceof Factor.Placed placed)) {
        throw bad(factor.range(), "this has no position, but its neighbours do", "give it one");
      }
      Position position = placed.position();
      Name variable = position.fromEnd() ? null : position.base();
      String own = variable == null ? "" : variable.text();
      if (base != null && !base.equals(own)) {
        throw bad(
            position.range(),
            "this position is counted differently from the one before",
            "use fixed positions such as [1] and [L], or one variable as in [i] and [i+3]");
      }
      base = own;
      Spelling letters = reader.read(placed.base());
      if (letters.length() == 0) {
        throw bad(factor.range(), "no letter stands at this position", "put a letter before it");
      }
      limits.expand((long) Limits.LETTER_COST * letters.length(), factor.range());
      long place = place(position, letters.length());
      for (int symbol : letters.symbols()) {
        if (byPlace.put(place++, symbol) != null) {
          throw bad(position.range(), "two letters stand at one position", "move one of them");
        }
      }
    }
    int[] symbols = new int[byPlace.size()];
    long[] places = new long[byPlace.size()];
    int k = 0;
    for (Map.Entry<Long, Integer> entry : byPlace.entrySet()) {
      places[k] = entry.getKey();
      symbols[k++] = entry.getValue();
    }
    return new Side(symbols, places, base == null ? "" : base, phrase.range());
  }

  private static long place(Position position, int letters) {
    if (Math.abs((long) position.offset()) > Limits.WORD_LENGTH) {
      throw Limits.exceeded(
          position.range(),
          "this position passes the limit of " + Limits.grouped(Limits.WORD_LENGTH) + " letters",
          "use a smaller number");
    }
    if (position.fromEnd()) {
      if (position.offset() + letters - 1 <= 0) return END + position.offset();
      throw bad(position.range(), "this lies past the last letter", "[L] is the last position");
    }
    if (position.base() != null || position.offset() > 0) return position.offset();
    throw bad(position.range(), "positions count from 1", "[1] is the first position");
  }

  int length() {
    return symbols.length;
  }

  /** Marks the variables that stand in this side. */
  void markVariables(BitSet used) {
    for (int symbol : symbols) {
      if (symbol < 0) used.set(~symbol);
    }
  }

  /** Checks that an arrow may lead from this side to another. */
  void checkAgainst(Side right, RuleChain.Arrow arrow) {
    if (!base.equals(right.base) || !Arrays.equals(places, right.places)) {
      throw bad(
          range.to(right.range),
          "the two sides name different positions",
          "give both sides the same positions, as in a[1] b[5] = b[1] a[5]");
    }
    boolean anchored =
        arrow.kind() == RuleChain.Arrow.Kind.AT_START
            || arrow.kind() == RuleChain.Arrow.Kind.AT_END;
    if (anchored && places.length > 0) {
      throw bad(arrow.range(), "a rule with positions cannot also be anchored", "use = or ->");
    }
  }

  /** Returns the word for one choice of letters. */
  Word word(int[] choice) {
    int[] letters = symbols.clone();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] < 0) letters[i] = choice[~letters[i]];
    }
    return Word.of(letters);
  }

  /** Returns the undirected rule between two words that stand where this side does. */
  Rule rule(Word left, Word right, RuleChain.Arrow.Kind arrow) {
    if (arrow == RuleChain.Arrow.Kind.AT_START) return Rule.atStart(left, right);
    if (arrow == RuleChain.Arrow.Kind.AT_END) return Rule.atEnd(left, right);
    if (places.length == 0) return Rule.of(left, right);
    int[] offsets = new int[places.length];
    for (int k = 0; k < offsets.length; k++) {
      long origin = !base.isEmpty() ? places[0] : places[k] > END / 2 ? END + 1 : 1;
      offsets[k] = (int) (places[k] - origin);
    }
    return base.isEmpty() ? Rule.fixed(left, right, offsets) : Rule.gapped(left, right, offsets);
  }

  private static Rejection bad(Range range, String message, String hint) {
    return new Rejection(range, "bad-position", message, hint);
  }
}
