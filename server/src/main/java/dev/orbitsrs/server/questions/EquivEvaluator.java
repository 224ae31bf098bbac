package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code equiv}. */
final class EquivEvaluator {
  private EquivEvaluator() {}

  static Answer evaluate(Question.Equiv question, Evaluation evaluation) {
    return Answer.unknown("none", "'equiv' is not available yet");
  }
}
