package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Factor;
import dev.orbitsrs.grammar.syntax.Phrase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads brackets and powers. What a text spells depends on where it stands. */
abstract class PhraseReader {
  /** Returns the word that a text names, if it names one. */
  abstract @Nullable Spelling named(Factor.Text text);

  /** Returns the symbols of a text that is no name. */
  abstract int[] split(Factor.Text text);

  final Spelling read(Phrase phrase) {
    List<Spelling> parts = new ArrayList<>(phrase.factors().size());
    for (Factor factor : phrase.factors()) parts.add(read(factor));
    return Spelling.join(parts, phrase.range());
  }

  final Spelling read(Factor factor) {
    // A power of a power, as in a^2^3, is one power; the product stops short of overflow.
    long exponent = 1;
    Factor base = factor;
    while (base instanceof Factor.Power power) {
      long tooLarge = Limits.WORD_LENGTH + 1;
      exponent = Math.min(exponent, tooLarge) * Math.min(power.exponent().value(), tooLarge);
      base = power.base();
    }
    if (base instanceof Factor.Group group) {
      return read(group.inner()).power(exponent, factor.range());
    }
    if (base instanceof Factor.Placed placed) {
      throw new Rejection(
          placed.position().range(),
          "bad-position",
          "a position cannot stand here",
          "only the letters of a rule have positions, outside brackets and powers");
    }
    if (!(base instanceof Factor.Text text)) return Spelling.EMPTY;
    Spelling named = named(text);
    if (named != null) return named.power(exponent, factor.range());
    int[] symbols = split(text);
    if (exponent == 1 || symbols.length == 0) return Spelling.of(symbols);
    int last = symbols.length - 1;
    Spelling repeated = Spelling.of(new int[] {symbols[last]}).power(exponent, factor.range());
    return Spelling.join(
        List.of(Spelling.of(Arrays.copyOf(symbols, last)), repeated), factor.range());
  }
}
