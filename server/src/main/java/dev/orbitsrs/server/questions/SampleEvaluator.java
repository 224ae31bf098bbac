package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import java.util.List;

/** Answers {@code sample}. */
final class SampleEvaluator {
  private SampleEvaluator() {}

  static Answer evaluate(Question.Sample question, Evaluation evaluation) {
    Members members = Members.of(question.set(), evaluation);
    return members.answerUnlessEmpty(
        words -> {
          List<Word> drawn = words.sample(question.count(), question.seed(), evaluation.budget());
          return Answer.exact(members.method(), Value.words(words.alphabet(), drawn));
        });
  }
}
