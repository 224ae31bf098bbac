package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code least}. */
final class LeastEvaluator {
  private LeastEvaluator() {}

  static Answer evaluate(Question.Least question, Evaluation evaluation) {
    Members members = Members.first(1, question.set(), evaluation);
    return members.answerUnlessEmpty(
        words -> {
          Word least = words.least(evaluation.budget()).orElseThrow();
          return Answer.exact(members.method(), Value.word(words.alphabet(), least));
        });
  }
}
