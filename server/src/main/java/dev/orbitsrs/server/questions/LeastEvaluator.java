package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code least}. */
final class LeastEvaluator {
  private LeastEvaluator() {}

  static Answer evaluate(Question.Least question, Evaluation evaluation) {
    return Answer.unknown("none", "'least' is not available yet");
  }
}
