package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code gap}. */
final class GapEvaluator {
  private GapEvaluator() {}

  static Answer evaluate(Question.Gap question, Evaluation evaluation) {
    return Answer.unknown("none", "'gap' is not available yet");
  }
}
