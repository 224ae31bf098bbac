package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.query.Language;
import dev.orbitsrs.engine.query.Minimum;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** Answers {@code minimize}. */
final class MinimizeEvaluator {
  private MinimizeEvaluator() {}

  static Answer evaluate(Question.Minimize question, Evaluation evaluation) {
    Map<Word, BigDecimal> weights = new HashMap<>();
    for (Question.Cost cost : question.costs()) {
      weights.merge(cost.pattern(), cost.weight(), BigDecimal::add);
    }
    Members members = Members.of(question.set(), evaluation);
    return members.answerUnlessEmpty(
        words -> minimize(words, weights, members.method(), evaluation.budget()));
  }

  private static Answer minimize(
      Language words, Map<Word, BigDecimal> weights, String method, Budget budget) {
    Minimum minimum;
    try {
      minimum = words.minimize(weights, budget);
    } catch (ArithmeticException tooLong) {
      throw new InvalidQuestionException(
          "a word's cost could need more than 18 digits; round the weights or bring them closer in size");
    }
    Language optima = minimum.optima();
    return Answer.exact(method, new Value.Decimal(minimum.cost()))
        .with("word", Value.word(words.alphabet(), optima.least(budget).orElseThrow()))
        .with("optima", Value.size(optima.words().size(budget)));
  }
}
