package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code profile}. */
final class ProfileEvaluator {
  private ProfileEvaluator() {}

  static Answer evaluate(Question.Profile question, Evaluation evaluation) {
    return Answer.unknown("none", "'profile' is not available yet");
  }
}
