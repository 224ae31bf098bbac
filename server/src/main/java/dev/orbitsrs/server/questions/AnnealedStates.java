package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.anneal.AnnealSettings;
import dev.orbitsrs.engine.anneal.AnnealedState;
import dev.orbitsrs.engine.anneal.Annealing;
import dev.orbitsrs.engine.anneal.Quality;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.cache.Key;
import dev.orbitsrs.server.meaning.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The annealed states that one question uses, from the document's cache where they are in it. */
final class AnnealedStates {
  /** Unlike an exact class, an annealed state depends on which of its words it started from. */
  private record StateKey(RewritingSystem system, Word word, AnnealSettings settings)
      implements Key<AnnealedState> {
    @Override
    public long bytes(AnnealedState state) {
      return state.bytes();
    }
  }

  private final AnnealSettings settings;
  private final Evaluation evaluation;
  private final int expected;
  private final List<Quality> used = new ArrayList<>();

  AnnealedStates(Question.Annealed question, Evaluation evaluation) {
    this.settings = new AnnealSettings(question.chi(), question.tau(), question.dt());
    this.evaluation = evaluation;
    Question plain = question.question();
    if (plain instanceof Question.Partition partition) expected = partition.words().size();
    else expected = plain instanceof Question.Equiv || plain instanceof Question.Overlap ? 2 : 1;
  }

  AnnealedState of(RewritingSystem system, Word word) {
    if (!system.keepsLength()) {
      throw new InvalidQuestionException(
          "annealing needs rules that keep length; leave out 'using anneal'");
    }
    if (system.isForward()) {
      throw new InvalidQuestionException(
          "annealing reads rules both ways; leave out 'forward' or 'using anneal'");
    }
    Budget budget = evaluation.budget();
    String stage =
        expected == 1 ? "annealing" : "annealing " + (used.size() + 1) + " of " + expected;
    Budget staged = budget.withProgress(p -> budget.report(stage, p.fraction(), p.measures()));
    AnnealedState state =
        evaluation
            .cache()
            .get(
                new StateKey(system, word, settings),
                budget,
                () -> Annealing.prepare(system, word, settings, staged));
    used.add(state.quality());
    return state;
  }

  /** Returns what to try when a state is not good enough. */
  String advice() {
    if (settings.equals(AnnealSettings.AUTOMATIC)) {
      return "try a larger chi with a short step, as in anneal(chi 512, dt 0.5), or leave out"
          + " 'using anneal'";
    }
    return "raise chi or tau, shorten dt, or leave the settings out to have them chosen";
  }

  /** Adds the quality and the settings to an answer: of several states, the worst of each. */
  Answer withQuality(Answer answer) {
    Answer measured =
        answer
            .with("dirichletEnergy", Value.real(most(Quality::dirichletEnergy)))
            .with("nonConnected", Value.real(most(Quality::nonConnected)));
    if (used.stream().allMatch(quality -> quality.fidelity().isPresent())) {
      double least = -most(quality -> -quality.fidelity().getAsDouble());
      measured = measured.with("preparedFidelity", Value.real(least));
    }
    return measured.with(
        "settings",
        Value.fields()
            .with("chi", Value.integer((long) most(Quality::chi)))
            .with("tau", Value.real(most(Quality::tau)))
            .with("dt", Value.real(most(Quality::dt))));
  }

  private double most(ToDoubleFunction<Quality> measure) {
    return used.stream().mapToDouble(measure).max().orElseThrow();
  }
}
