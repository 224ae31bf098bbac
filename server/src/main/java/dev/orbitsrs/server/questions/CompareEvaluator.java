package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code compare}. */
final class CompareEvaluator {
  private CompareEvaluator() {}

  static Answer evaluate(Question.Compare question, Evaluation evaluation) {
    return Answer.unknown("none", "'compare' is not available yet");
  }
}
