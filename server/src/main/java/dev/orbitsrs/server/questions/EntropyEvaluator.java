package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.spectrum.SchmidtSpectrum;
import dev.orbitsrs.engine.spectrum.UniformState;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;

/** Answers {@code entropy}. */
final class EntropyEvaluator {
  private EntropyEvaluator() {}

  static Answer evaluate(Question.Entropy question, Evaluation evaluation) {
    return SetState.answer(question.set(), evaluation, s -> of(s, question, evaluation.budget()));
  }

  private static Answer of(SetState set, Question.Entropy question, Budget budget) {
    UniformState state = set.state();
    int cut = question.at().orElse(state.length() / 2);
    set.requirePosition(cut);
    SchmidtSpectrum spectrum = state.schmidt(cut, budget);
    Answer answer =
        Answer.exact(set.method(), Value.real(spectrum.entropy()))
            .with("cut", Value.integer(cut))
            .with("renyi2", Value.real(spectrum.renyi2()))
            .with("spectrum", Value.reals(spectrum.weights()));
    // The profile may cost as much as the answer at every cut, and must not cost the answer.
    try {
      Budget half = budget.withTimeout(budget.timeLeft().dividedBy(2));
      return answer.with("profile", Value.reals(state.entropyProfile(half)));
    } catch (BudgetExceededException spent) {
      String way =
          switch (spent.limit()) {
            case TIME -> "more time (--timeout)";
            case MEMORY -> "more memory (--memory)";
            case CANCELLED -> throw spent;
          };
      return answer.because("the profile is left out: it needs " + way).limitedBy(spent.limit());
    }
  }
}
