package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code sample}. */
final class SampleEvaluator {
  private SampleEvaluator() {}

  static Answer evaluate(Question.Sample question, Evaluation evaluation) {
    return Answer.unknown("none", "'sample' is not available yet");
  }
}
