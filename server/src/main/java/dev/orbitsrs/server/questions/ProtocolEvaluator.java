package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code using swap}. */
final class ProtocolEvaluator {
  private ProtocolEvaluator() {}

  static Answer evaluate(Question.Simulated question, Evaluation evaluation) {
    return Answer.unknown("none", "'using swap' is not available yet");
  }
}
