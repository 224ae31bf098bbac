package dev.orbitsrs.grammar;

import static dev.orbitsrs.grammar.LexemeSource.index;

import dev.orbitsrs.grammar.antlr.OrbitParser;
import dev.orbitsrs.grammar.antlr.OrbitParser.ConjunctionContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.FilterContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.NegationContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.TestContext;
import dev.orbitsrs.grammar.syntax.Filter;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Range;
import java.util.ArrayList;
import java.util.List;

/** Turns the parse tree of a filter into its syntax tree. */
final class FilterBuilder extends NodeBuilder {
  FilterBuilder(Lexemes lexemes) {
    super(lexemes);
  }

  Filter filter(FilterContext filter) {
    List<Filter> operands = new ArrayList<>();
    for (ConjunctionContext operand : filter.conjunction()) operands.add(conjunction(operand));
    if (operands.size() == 1) return operands.get(0);
    return new Filter.Or(List.copyOf(operands), range(filter));
  }

  private Filter conjunction(ConjunctionContext conjunction) {
    List<Filter> operands = new ArrayList<>();
    for (NegationContext operand : conjunction.negation()) operands.add(negation(operand));
    if (operands.size() == 1) return operands.get(0);
    return new Filter.And(List.copyOf(operands), range(conjunction));
  }

  /** Pairs of {@code not} cancel, so only brackets make the tree deep. */
  private Filter negation(NegationContext negation) {
    Filter test = test(negation.test());
    return negation.NOT().size() % 2 == 0 ? test : new Filter.Not(test, range(negation));
  }

  private Filter test(TestContext test) {
    Range range = range(test);
    return switch (test.start.getType()) {
      case OrbitParser.CONTAINS -> new Filter.Contains(phrase(test.word()), range);
      case OrbitParser.STARTS -> new Filter.Starts(phrase(test.word()), range);
      case OrbitParser.ENDS -> new Filter.Ends(phrase(test.word()), range);
      case OrbitParser.ONLY -> new Filter.Only(phrase(test.word()), range);
      case OrbitParser.AT -> new Filter.At(whole(test.WHOLE()), phrase(test.word()), range);
      case OrbitParser.HAS ->
          new Filter.Has(
              relation(test.relation()), whole(test.WHOLE()), phrase(test.word()), range);
      case OrbitParser.LENGTH ->
          new Filter.Length(relation(test.relation()), whole(test.WHOLE()), range);
      case OrbitParser.DISTINCT -> new Filter.Distinct(range);
      case OrbitParser.PALINDROME -> new Filter.Palindrome(range);
      case OrbitParser.MATCHES -> new Filter.Matches(pattern(index(test.REGEX())), range);
      default -> filter(test.filter());
    };
  }

  private Name pattern(int regex) {
    Range inner = new Range(lexemes.start(regex) + 1, lexemes.end(regex) - 1);
    String text = FoldedText.normalize(lexemes.source().substring(inner.start(), inner.end()));
    return new Name(text.replace('“', '"').replace('”', '"'), inner);
  }
}
