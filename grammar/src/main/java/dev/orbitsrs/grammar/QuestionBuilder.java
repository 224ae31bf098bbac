package dev.orbitsrs.grammar;

import static dev.orbitsrs.grammar.LexemeSource.index;

import dev.orbitsrs.grammar.antlr.OrbitParser;
import dev.orbitsrs.grammar.antlr.OrbitParser.ClassSetContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.CostContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.ExpectContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.FilterContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.InSystemContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.OperatorContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.ProductContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.QueryContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.QuestionContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.SettingContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.SignContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.ToleranceContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.UsingContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.ValueContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.WordContext;
import dev.orbitsrs.grammar.syntax.ClassSet;
import dev.orbitsrs.grammar.syntax.Decimal;
import dev.orbitsrs.grammar.syntax.Filter;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Operator;
import dev.orbitsrs.grammar.syntax.Phrase;
import dev.orbitsrs.grammar.syntax.Position;
import dev.orbitsrs.grammar.syntax.Query;
import dev.orbitsrs.grammar.syntax.Question;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Whole;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** Turns the parse tree of a question into its syntax tree. */
final class QuestionBuilder extends NodeBuilder {
  QuestionBuilder(Lexemes lexemes) {
    super(lexemes);
  }

  Question question(QuestionContext question) {
    int keyword = question.start.getType();
    return new Question(
        new Name(Keywords.spelling(keyword), lexemes.range(index(question.start))),
        query(question.query()),
        question.using() == null ? null : using(question.using()),
        question.expect() == null ? null : expect(question.expect(), keyword),
        range(question));
  }

  private Query query(QueryContext query) {
    return switch (query.start.getType()) {
      case OrbitParser.COUNT -> new Query.Count(set(query, 0));
      case OrbitParser.LEAST -> new Query.Least(set(query, 0));
      case OrbitParser.PROBABILITY -> new Query.Probability(set(query, 0));
      case OrbitParser.PROFILE -> new Query.Profile(set(query, 0));
      case OrbitParser.GAP -> new Query.Gap(set(query, 0));
      case OrbitParser.EQUIV -> equiv(query);
      case OrbitParser.PARTITION -> new Query.Partition(words(query), system(query.inSystem()));
      case OrbitParser.OVERLAP -> new Query.Overlap(set(query, 0), set(query, 1));
      case OrbitParser.COMPARE -> new Query.Compare(set(query, 0), set(query, 1));
      case OrbitParser.LIST -> new Query.Listing(whole(query.WHOLE(0)), set(query, 0));
      case OrbitParser.SAMPLE ->
          new Query.Sample(whole(query.WHOLE(0)), set(query, 0), optionalWhole(query, 1));
      case OrbitParser.MINIMIZE -> new Query.Minimize(set(query, 0), costs(query));
      case OrbitParser.CLASSES ->
          new Query.Classes(
              whole(query.WHOLE(0)), system(query.inSystem()), filter(query.filter()));
      case OrbitParser.ENTROPY -> new Query.Entropy(set(query, 0), optionalWhole(query, 0));
      default -> new Query.Observe(sum(query), set(query, 0));
    };
  }

  private Query equiv(QueryContext query) {
    Name system = system(query.inSystem());
    int last = index(query.word(0).stop);
    if (system != null && lexemes.spells(last - 1, "in") && lexemes.spells(last, system.text())) {
      throw new SyntaxError(
          lexemes.range(last - 1, last),
          "misplaced-clause",
          "'equiv' names its system once, after both words",
          "leave out this first 'in'");
    }
    return new Query.Equiv(phrase(query.word(0)), phrase(query.word(1)), system);
  }

  private ClassSet set(QueryContext query, int which) {
    ClassSetContext set = query.classSet(which);
    return new ClassSet(
        set.FORWARD() != null,
        phrase(set.word()),
        system(set.inSystem()),
        filter(set.filter()),
        range(set));
  }

  private @Nullable Name system(@Nullable InSystemContext clause) {
    return clause == null ? null : lexemes.name(index(clause.stop));
  }

  private @Nullable Filter filter(@Nullable FilterContext filter) {
    return filter == null ? null : new FilterBuilder(lexemes).filter(filter);
  }

  private @Nullable Whole optionalWhole(QueryContext query, int which) {
    return query.WHOLE(which) == null ? null : whole(query.WHOLE(which));
  }

  private List<Phrase> words(QueryContext query) {
    List<Phrase> words = new ArrayList<>();
    for (WordContext word : query.word()) words.add(phrase(word));
    return List.copyOf(words);
  }

  private List<Query.Minimize.Cost> costs(QueryContext query) {
    List<Query.Minimize.Cost> costs = new ArrayList<>();
    for (CostContext cost : query.cost()) {
      Decimal weight = new Decimal(number(cost.NUMBER()), lexemes.range(index(cost.stop)));
      costs.add(new Query.Minimize.Cost(phrase(cost.word()), weight));
    }
    return List.copyOf(costs);
  }

  private List<Operator.Product> sum(QueryContext query) {
    List<Operator.Product> sum = new ArrayList<>();
    boolean negative = false;
    for (ParseTree child : query.children) {
      if (child instanceof SignContext sign) negative = sign.MINUS().size() == 1;
      if (child instanceof ProductContext product) {
        BigDecimal size = product.NUMBER() == null ? BigDecimal.ONE : number(product.NUMBER());
        List<Operator> factors = new ArrayList<>();
        for (OperatorContext factor : product.operator()) factors.add(operator(factor));
        sum.add(
            new Operator.Product(
                negative ? size.negate() : size, List.copyOf(factors), range(product)));
      }
    }
    return List.copyOf(sum);
  }

  private Operator operator(OperatorContext operator) {
    Range range = range(operator);
    if (operator.LAPLACIAN() != null) return new Operator.Laplacian(range);
    Position position = FactorList.position(lexemes, index(operator.POSITION()));
    if (operator.PAULI() != null) {
      return new Operator.Pauli(lexemes.source().charAt(range.start()), position, range);
    }
    return new Operator.KetBra(phrase(operator.word(0)), phrase(operator.word(1)), position, range);
  }

  private Question.Using using(UsingContext using) {
    List<Question.Setting> settings = new ArrayList<>();
    for (SettingContext setting : using.setting()) {
      settings.add(
          new Question.Setting(
              name(setting.SETTING()),
              lexemes.name(index(setting.stop)),
              setting.NUMBER() == null ? null : number(setting.NUMBER())));
    }
    return new Question.Using(name(using.METHOD()), List.copyOf(settings), range(using));
  }

  private Question.Expect expect(ExpectContext expect, int keyword) {
    boolean words =
        keyword == OrbitParser.LEAST
            || keyword == OrbitParser.LIST
            || keyword == OrbitParser.SAMPLE;
    List<Question.Value> values = new ArrayList<>();
    for (ValueContext node : expect.value()) {
      Question.Value value = value(node);
      values.add(value);
      int first = index(node.start);
      if (words || lexemes.type(first) != OrbitParser.TEXT) continue;
      if (first + 1 < index(node.stop) && lexemes.spells(first + 1, "using")) {
        throw Mistakes.misplaced(lexemes, first + 1);
      }
      lexemes.retype(first, value.number() == null ? OrbitParser.CONSTANT : OrbitParser.NUMBER);
    }
    return new Question.Expect(
        List.copyOf(values),
        expect.tolerance() == null ? null : tolerance(expect.tolerance()),
        range(expect));
  }

  private Question.Value value(ValueContext value) {
    Range range = range(value);
    String text = FoldedText.normalize(lexemes.source().substring(range.start(), range.end()));
    if (value.SLASH() == null) {
      return new Question.Value(text, Numerals.decimal(text), phrase(value.word()), range);
    }
    Range top = range(value.word());
    BigDecimal numerator = Numerals.decimal(lexemes.source().substring(top.start(), top.end()));
    BigDecimal denominator = number(value.WHOLE());
    if (numerator == null || denominator.signum() == 0) {
      throw new SyntaxError(
          range,
          "bad-number",
          SyntaxError.quote(text) + " is not a fraction",
          "divide a number by a whole number other than 0, as in 3/8");
    }
    BigDecimal quotient = numerator.divide(denominator, MathContext.DECIMAL128);
    return new Question.Value(text, quotient, null, range);
  }

  private Question.Tolerance tolerance(ToleranceContext tolerance) {
    boolean joined = tolerance.PERCENTAGE() != null;
    BigDecimal amount = number(joined ? tolerance.PERCENTAGE() : tolerance.NUMBER());
    if (amount.signum() < 0) {
      throw new SyntaxError(
          range(tolerance), "bad-number", "a tolerance cannot be negative", "leave out the sign");
    }
    return new Question.Tolerance(amount, joined || tolerance.PERCENT() != null, range(tolerance));
  }
}
