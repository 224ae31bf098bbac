package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code probability}. */
final class ProbabilityEvaluator {
  private ProbabilityEvaluator() {}

  static Answer evaluate(Question.Probability question, Evaluation evaluation) {
    return Answer.unknown("none", "'probability' is not available yet");
  }
}
