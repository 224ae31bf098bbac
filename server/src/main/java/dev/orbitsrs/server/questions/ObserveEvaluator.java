package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code observe}. */
final class ObserveEvaluator {
  private ObserveEvaluator() {}

  static Answer evaluate(Question.Observe question, Evaluation evaluation) {
    return Answer.unknown("none", "'observe' is not available yet");
  }
}
