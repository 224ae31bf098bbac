package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.spectrum.Observable;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code observe}. */
final class ObserveEvaluator {
  private ObserveEvaluator() {}

  static Answer evaluate(Question.Observe question, Evaluation evaluation) {
    Observable observable = question.observable();
    RewritingSystem system = question.set().system();
    if (observable.usesLaplacian() && !system.keepsLength()) {
      throw new InvalidQuestionException(
          "'laplacian' acts on words of one length, so it needs rules that keep length");
    }
    return SetState.answer(
        question.set(),
        evaluation,
        set -> {
          set.requirePosition(observable.minLength());
          double value = set.state().expectation(observable, system, evaluation.budget());
          if (!Double.isFinite(value)) {
            throw new InvalidQuestionException("the value overflows; use smaller coefficients");
          }
          return Answer.exact(set.method(), Value.real(value));
        });
  }
}
