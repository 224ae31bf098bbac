package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code overlap}. */
final class OverlapEvaluator {
  private OverlapEvaluator() {}

  static Answer evaluate(Question.Overlap question, Evaluation evaluation) {
    return Answer.unknown("none", "'overlap' is not available yet");
  }
}
