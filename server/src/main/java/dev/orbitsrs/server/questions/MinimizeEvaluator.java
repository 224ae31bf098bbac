package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code minimize}. */
final class MinimizeEvaluator {
  private MinimizeEvaluator() {}

  static Answer evaluate(Question.Minimize question, Evaluation evaluation) {
    return Answer.unknown("none", "'minimize' is not available yet");
  }
}
