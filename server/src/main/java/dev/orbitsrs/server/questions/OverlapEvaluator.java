package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.query.Language;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import java.math.BigInteger;

/** Answers {@code overlap}. */
final class OverlapEvaluator {
  private OverlapEvaluator() {}

  static Answer evaluate(Question.Overlap question, Evaluation evaluation) {
    Members left = Members.of(question.left(), evaluation);
    return left.answer(
        a ->
            Members.of(question.right(), evaluation)
                .answer(b -> overlap(a, b, left.method(), evaluation.budget())));
  }

  private static Answer overlap(Language left, Language right, String method, Budget budget) {
    BigInteger common = left.countCommon(right, budget);
    BigInteger sizes = left.words().size(budget).multiply(right.words().size(budget));
    Answer answer =
        sizes.signum() == 0
            ? Answer.none(method, "no word passes the filter, and an empty set has no state")
            : Answer.exact(method, ProbabilityEvaluator.ratio(common.pow(2), sizes));
    return answer.with("common", Value.size(common));
  }
}
