package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.query.Comparison;
import dev.orbitsrs.engine.query.Language;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import java.util.Locale;

/** Answers {@code compare}. */
final class CompareEvaluator {
  private CompareEvaluator() {}

  static Answer evaluate(Question.Compare question, Evaluation evaluation) {
    Members left = Members.of(question.left(), evaluation);
    return left.answer(
        a ->
            Members.of(question.right(), evaluation)
                .answer(b -> compare(a, b, left.method(), evaluation.budget())));
  }

  private static Answer compare(Language left, Language right, String method, Budget budget) {
    Comparison comparison = left.compare(right, budget);
    Answer answer =
        Answer.exact(method, Value.text(comparison.relation().name().toLowerCase(Locale.ROOT)));
    if (comparison.onlyLeft().isPresent()) {
      answer = answer.with("onlyLeft", Value.word(left.alphabet(), comparison.onlyLeft().get()));
    }
    if (comparison.onlyRight().isPresent()) {
      answer = answer.with("onlyRight", Value.word(right.alphabet(), comparison.onlyRight().get()));
    }
    return answer;
  }
}
