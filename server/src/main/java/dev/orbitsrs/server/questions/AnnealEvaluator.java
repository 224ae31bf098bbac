package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.anneal.AnnealedSet;
import dev.orbitsrs.engine.anneal.Overlap;
import dev.orbitsrs.engine.anneal.UnresolvedException;
import dev.orbitsrs.engine.spectrum.SchmidtSpectrum;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Certainty;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.meaning.WordClass;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Answers {@code using anneal}. */
final class AnnealEvaluator {
  private static final String METHOD = "anneal";

  /**
   * States that leak at most 5% each have a fidelity above 0.8 if their class is the same, and
   * below 0.2 if it is not.
   */
  private static final double SAME_CLASS = 0.5;

  private final AnnealedStates states;
  private final Budget budget;

  private AnnealEvaluator(AnnealedStates states, Budget budget) {
    this.states = states;
    this.budget = budget;
  }

  static Answer evaluate(Question.Annealed question, Evaluation evaluation) {
    AnnealedStates states = new AnnealedStates(question, evaluation);
    Answer answer;
    try {
      answer = new AnnealEvaluator(states, evaluation.budget()).answer(question.question());
    } catch (UnresolvedException coarse) {
      answer = Answer.unknown(METHOD, coarse.reason() + "; " + states.advice());
    } catch (ArithmeticException failed) {
      return Answer.unknown(METHOD, failed.getMessage() + "; try other settings");
    }
    return states.withQuality(answer);
  }

  private Answer answer(Question question) {
    if (question instanceof Question.Count q) return estimate(Value.size(set(q.set()).count()));
    if (question instanceof Question.Equiv q) return equiv(q);
    if (question instanceof Question.Partition q) return partition(q.system(), q.words());
    if (question instanceof Question.Overlap q) return overlap(set(q.left()), set(q.right()));
    if (question instanceof Question.Probability q) {
      return estimate(Value.real(set(q.set()).probability()));
    }
    if (question instanceof Question.Sample q) {
      return unlessEmpty(
          q.set(),
          set ->
              estimate(Value.words(q.set().alphabet(), set.sample(q.count(), q.seed(), budget))));
    }
    if (question instanceof Question.Profile q) {
      return unlessEmpty(
          q.set(),
          set -> estimate(ProfileEvaluator.positions(q.set().alphabet(), set.profile(budget))));
    }
    if (question instanceof Question.Entropy q) {
      return unlessEmpty(q.set(), set -> entropy(q, set.spectra(budget)));
    }
    if (question instanceof Question.Observe q) {
      return unlessEmpty(q.set(), set -> observed(set.expectation(q.observable(), budget)));
    }
    throw new InvalidQuestionException(
        "an annealed state answers count, equiv, partition, overlap, sample, probability, profile,"
            + " entropy and observe; leave out 'using anneal'");
  }

  private Answer equiv(Question.Equiv question) {
    AnnealedSet left = states.of(question.system(), question.left()).words();
    AnnealedSet right = states.of(question.system(), question.right()).words();
    double fidelity = left.fidelity(right, budget);
    boolean same = fidelity > SAME_CLASS;
    return estimate(Value.truth(same))
        .because("the two annealed states are nearly " + (same ? "equal" : "orthogonal"))
        .with("fidelity", Value.real(fidelity));
  }

  private Answer partition(RewritingSystem system, List<Word> words) {
    List<AnnealedSet> sets = words.stream().map(word -> states.of(system, word).words()).toList();
    double[][] fidelities = new double[sets.size()][sets.size()];
    List<List<Integer>> groups = new ArrayList<>();
    for (int i = 0; i < sets.size(); i++) {
      fidelities[i][i] = 1;
      for (int j = 0; j < i; j++) {
        fidelities[i][j] = sets.get(i).fidelity(sets.get(j), budget);
        fidelities[j][i] = fidelities[i][j];
      }
      double[] row = fidelities[i];
      List<Integer> group =
          groups.stream().filter(g -> row[g.get(0)] > SAME_CLASS).findFirst().orElse(null);
      if (group == null) groups.add(new ArrayList<>(List.of(i)));
      else group.add(i);
    }
    return estimate(Value.integer(groups.size()))
        .with("groups", Value.items(groups.stream().map(AnnealEvaluator::fromOne).toList()))
        .with("fidelity", Value.items(Arrays.stream(fidelities).map(Value::reals).toList()));
  }

  private static Value fromOne(List<Integer> indices) {
    return Value.items(indices.stream().map(index -> Value.integer(index + 1)).toList());
  }

  private Answer overlap(AnnealedSet left, AnnealedSet right) {
    if (left.isEmpty() || right.isEmpty())
      return empty().with("common", Value.size(BigInteger.ZERO));
    Overlap overlap = left.overlap(right, budget);
    return estimate(Value.real(overlap.fidelity())).with("common", Value.size(overlap.common()));
  }

  private static Answer entropy(Question.Entropy question, List<SchmidtSpectrum> spectra) {
    SchmidtSpectrum spectrum = spectra.get(question.cut());
    // Neither end of the word is a cut.
    List<SchmidtSpectrum> inner = spectra.subList(1, Math.max(1, spectra.size() - 1));
    double[] profile = inner.stream().mapToDouble(SchmidtSpectrum::entropy).toArray();
    return estimate(Value.real(spectrum.entropy()))
        .with("cut", Value.integer(question.cut()))
        .with("renyi2", Value.real(spectrum.renyi2()))
        .with("spectrum", Value.reals(spectrum.weights()))
        .with("profile", Value.reals(profile));
  }

  private static Answer observed(double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidQuestionException("the value overflows; use smaller coefficients");
    }
    return estimate(Value.real(value));
  }

  private AnnealedSet set(WordClass set) {
    return states.of(set.system(), set.word()).where(set.filter(), budget);
  }

  private Answer unlessEmpty(WordClass words, Function<AnnealedSet, Answer> answer) {
    AnnealedSet set = set(words);
    return set.isEmpty() ? empty() : answer.apply(set);
  }

  private static Answer empty() {
    String reason = "no word of the annealed state passes the filter";
    return new Answer(Certainty.ESTIMATE, METHOD, null, reason, Map.of(), null);
  }

  private static Answer estimate(Value value) {
    return Answer.estimate(METHOD, value);
  }
}
