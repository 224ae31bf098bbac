package dev.orbitsrs.server.analysis;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.engine.query.Regex;
import dev.orbitsrs.engine.query.RegexException;
import dev.orbitsrs.grammar.syntax.Filter.And;
import dev.orbitsrs.grammar.syntax.Filter.At;
import dev.orbitsrs.grammar.syntax.Filter.Contains;
import dev.orbitsrs.grammar.syntax.Filter.Distinct;
import dev.orbitsrs.grammar.syntax.Filter.Ends;
import dev.orbitsrs.grammar.syntax.Filter.Has;
import dev.orbitsrs.grammar.syntax.Filter.Length;
import dev.orbitsrs.grammar.syntax.Filter.Matches;
import dev.orbitsrs.grammar.syntax.Filter.Not;
import dev.orbitsrs.grammar.syntax.Filter.Only;
import dev.orbitsrs.grammar.syntax.Filter.Or;
import dev.orbitsrs.grammar.syntax.Filter.Palindrome;
import dev.orbitsrs.grammar.syntax.Filter.Starts;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Phrase;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Relation;
import dev.orbitsrs.grammar.syntax.Whole;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads what follows {@code where}. */
final class FilterReader {
  private final WordReader words;
  private final Pass pass;

  FilterReader(WordReader words, Pass pass) {
    this.words = words;
    this.pass = pass;
  }

  Filter read(dev.orbitsrs.grammar.syntax.@Nullable Filter filter) {
    if (filter == null) return Filter.all();
    if (filter instanceof Contains contains) return Filter.contains(word(contains.word()));
    if (filter instanceof Starts starts) return Filter.starts(word(starts.word()));
    if (filter instanceof Ends ends) return new Filter.Ends(word(ends.word()));
    if (filter instanceof At at) return at(at);
    if (filter instanceof Only only) return only(word(only.letters()));
    if (filter instanceof Has has) return has(has);
    if (filter instanceof Length length) {
      return compared(length.relation(), length.length(), Filter.Length::new);
    }
    if (filter instanceof Distinct) return new Filter.Distinct();
    if (filter instanceof Palindrome) return new Filter.Palindrome();
    if (filter instanceof Matches matches) return matches(matches.pattern());
    if (filter instanceof Not not) return new Filter.Not(read(not.operand()));
    List<Filter> parts = new ArrayList<>();
    for (var operand : filter instanceof And and ? and.operands() : ((Or) filter).operands()) {
      parts.add(read(operand));
    }
    return filter instanceof And ? new Filter.And(parts) : new Filter.Or(parts);
  }

  private Word word(Phrase phrase) {
    return words.word(phrase, pass);
  }

  private Filter at(At at) {
    if (at.position().value() == 0) {
      throw new Rejection(
          at.position().range(), "bad-position", "positions count from 1", "the first is 'at 1'");
    }
    int position = Limits.atMost(Limits.WORD_LENGTH, at.position(), "this position");
    return new Filter.At(position - 1, word(at.word()));
  }

  private static Filter only(Word word) {
    Set<Integer> letters = new HashSet<>();
    for (int i = 0; i < word.length(); i++) letters.add(word.letter(i));
    return new Filter.Only(letters);
  }

  private Filter has(Has has) {
    Word factor = word(has.letter());
    if (factor.length() == 0) {
      throw new Rejection(
          has.letter().range(), "empty-word", "the empty word cannot be counted", "name a letter");
    }
    return compared(has.relation(), has.count(), (min, max) -> new Filter.Has(factor, min, max));
  }

  private static Filter compared(
      Relation relation, Whole number, BiFunction<Integer, Integer, Filter> between) {
    // No word has as many letters as this, so larger numbers all mean the same.
    int n = (int) Math.min(number.value(), Filter.UNBOUNDED - 2);
    return switch (relation) {
      case LESS -> n == 0 ? new Filter.Or(List.of()) : between.apply(0, n - 1);
      case AT_MOST -> between.apply(0, n);
      case EQUAL -> between.apply(n, n);
      case UNEQUAL -> new Filter.Not(between.apply(n, n));
      case AT_LEAST -> between.apply(n, Filter.UNBOUNDED);
      case GREATER -> between.apply(n + 1, Filter.UNBOUNDED);
    };
  }

  private Filter matches(Name pattern) {
    try {
      return new Filter.Matches(Regex.parse(pattern.text(), words.alphabet()));
    } catch (RegexException malformed) {
      Range whole = AlphabetReader.unquoted(pattern, pass.document);
      int start = Math.min(whole.start() + malformed.offset(), whole.end());
      throw new Rejection(
          new Range(start, whole.end()), "bad-regex", String.valueOf(malformed.getMessage()), "");
    }
  }
}
