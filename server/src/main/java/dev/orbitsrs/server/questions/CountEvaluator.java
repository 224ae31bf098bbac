package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code count}. */
final class CountEvaluator {
  private CountEvaluator() {}

  static Answer evaluate(Question.Count question, Evaluation evaluation) {
    return Answer.unknown("none", "'count' is not available yet");
  }
}
