package dev.orbitsrs.grammar;

import static dev.orbitsrs.grammar.antlr.OrbitLexer.LPAREN;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.POSITION;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.POWER;
import static dev.orbitsrs.grammar.antlr.OrbitLexer.QUOTED;

import dev.orbitsrs.grammar.syntax.Factor;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Phrase;
import dev.orbitsrs.grammar.syntax.Position;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Whole;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.antlr.v4.runtime.misc.IntegerList;

/**
 * The factors of a word that the parser has accepted, made from its lexemes on demand. A factor
 * costs four bytes this way, where its records would cost a hundred.
 */
final class FactorList extends AbstractList<Factor> implements RandomAccess {
  private final Lexemes lexemes;

  /** The first lexeme of each factor, and then the one after the last factor. */
  private final int[] bounds;

  private FactorList(Lexemes lexemes, int first, int last) {
    this.lexemes = lexemes;
    IntegerList found = new IntegerList();
    for (int i = first; i <= last; i++) {
      int type = lexemes.type(i);
      if (type != POWER && type != POSITION) found.add(i);
      if (type == LPAREN) i = lexemes.closer(i);
    }
    found.add(last + 1);
    bounds = found.toArray();
  }

  static Phrase phrase(Lexemes lexemes, int first, int last) {
    return new Phrase(new FactorList(lexemes, first, last), lexemes.range(first, last));
  }

  /** Reads a POSITION token. */
  static Position position(Lexemes lexemes, int index) {
    String source = lexemes.source();
    Range range = lexemes.range(index);
    int start = FoldedText.skipSpaces(source, range.start() + 1);
    if (Numerals.isDigit(source.charAt(start))) {
      return new Position(null, Numerals.offset(lexemes.text(index)), range);
    }
    int end = start;
    while (" +-]".indexOf(FoldedText.at(source, end)) < 0) end++;
    Name base = new Name(FoldedText.normalize(source.substring(start, end)), new Range(start, end));
    String shift = source.substring(end, range.end());
    return new Position(base, (shift.contains("-") ? -1 : 1) * Numerals.offset(shift), range);
  }

  @Override
  public Factor get(int index) {
    Objects.checkIndex(index, size());
    return factor(bounds[index], bounds[index + 1] - 1);
  }

  @Override
  public int size() {
    return bounds.length - 1;
  }

  private Factor factor(int first, int last) {
    Range range = lexemes.range(first, last);
    if (lexemes.type(last) == POSITION) {
      return new Factor.Placed(factor(first, last - 1), position(lexemes, last), range);
    }
    if (lexemes.type(last) == POWER) {
      int digits = FoldedText.skipSpaces(lexemes.source(), lexemes.start(last) + 1);
      Whole exponent =
          new Whole(Numerals.whole(lexemes.text(last)), new Range(digits, range.end()));
      return new Factor.Power(factor(first, last - 1), exponent, range);
    }
    if (first < last) return new Factor.Group(phrase(lexemes, first + 1, last - 1), range);
    String text = lexemes.name(first).text();
    if (lexemes.type(first) == QUOTED) {
      return text.isEmpty() ? new Factor.Empty(range) : new Factor.Quoted(text, range);
    }
    return text.equals("ε") ? new Factor.Empty(range) : new Factor.Run(text, range);
  }
}
