package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code entropy}. */
final class EntropyEvaluator {
  private EntropyEvaluator() {}

  static Answer evaluate(Question.Entropy question, Evaluation evaluation) {
    return Answer.unknown("none", "'entropy' is not available yet");
  }
}
