package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code classes}. */
final class ClassesEvaluator {
  private ClassesEvaluator() {}

  static Answer evaluate(Question.Classes question, Evaluation evaluation) {
    return Answer.unknown("none", "'classes' is not available yet");
  }
}
