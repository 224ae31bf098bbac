package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Answers {@code probability}. */
final class ProbabilityEvaluator {
  private ProbabilityEvaluator() {}

  static Answer evaluate(Question.Probability question, Evaluation evaluation) {
    Budget budget = evaluation.budget();
    Members members = Members.of(question.set().unfiltered(), evaluation);
    if (members.isInfinite()) {
      return Answer.unknown(
          members.method(),
          "the class is infinite, so no filter passes a definite share of it; count two finite"
              + " parts instead, as with 'where length <= 20'");
    }
    return members.answer(
        words -> {
          BigInteger passing = words.count(question.set().filter(), budget);
          BigInteger all = words.words().size(budget);
          BigInteger common = passing.gcd(all);
          return Answer.exact(members.method(), ratio(passing, all))
              .with("fraction", Value.text(passing.divide(common) + "/" + all.divide(common)));
        });
  }

  /** Divides numbers that may each be too large for a {@code double}. */
  static Value ratio(BigInteger part, BigInteger whole) {
    return Value.real(
        new BigDecimal(part).divide(new BigDecimal(whole), MathContext.DECIMAL128).doubleValue());
  }
}
