package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code list}. */
final class ListEvaluator {
  private ListEvaluator() {}

  static Answer evaluate(Question.ListFirst question, Evaluation evaluation) {
    return Answer.unknown("none", "'list' is not available yet");
  }
}
