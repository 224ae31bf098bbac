package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code partition}. */
final class PartitionEvaluator {
  private PartitionEvaluator() {}

  static Answer evaluate(Question.Partition question, Evaluation evaluation) {
    return Answer.unknown("none", "'partition' is not available yet");
  }
}
