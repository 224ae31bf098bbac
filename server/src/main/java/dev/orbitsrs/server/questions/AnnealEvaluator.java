package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code using anneal}. */
final class AnnealEvaluator {
  private AnnealEvaluator() {}

  static Answer evaluate(Question.Annealed question, Evaluation evaluation) {
    return Answer.unknown("none", "'using anneal' is not available yet");
  }
}
