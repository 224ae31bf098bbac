package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import java.util.List;

/** Answers {@code list}. */
final class ListEvaluator {
  private ListEvaluator() {}

  static Answer evaluate(Question.ListFirst question, Evaluation evaluation) {
    Members members = Members.first(Math.max(1, question.count()), question.set(), evaluation);
    return members.answer(
        words -> {
          List<Word> first = words.first(question.count(), evaluation.budget());
          return Answer.exact(members.method(), Value.words(words.alphabet(), first));
        });
  }
}
