package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.quantum.Experiment;
import dev.orbitsrs.engine.quantum.Experiment.Outcome;
import dev.orbitsrs.engine.quantum.Preparation;
import dev.orbitsrs.engine.quantum.PreparedState;
import dev.orbitsrs.engine.quantum.Schedule;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Expectation;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.meaning.Question.Protocol;
import dev.orbitsrs.server.meaning.WordClass;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Answers {@code using swap} and {@code using echo}. */
final class ProtocolEvaluator {
  private static final int SHOTS = 8000;

  /** A state of less fidelity has not reached the orbit state. */
  private static final double LEAST_FIDELITY = 0.95;

  /** An overlap whose standard error is greater says next to nothing. */
  private static final double GREATEST_ERROR = 0.2;

  /** Imperfect states may shift an overlap by this much, or by three standard errors. */
  private static final double GREATEST_BIAS = 0.05;

  /** A count must stand this many standard errors above zero. */
  private static final int SIGNAL = 4;

  private final Question.Simulated question;
  private final String method;
  private final Preparation preparation;
  private final int shots;

  private ProtocolEvaluator(Question.Simulated question) {
    this.question = question;
    method = question.protocol().name().toLowerCase(Locale.ROOT);
    shots = question.shots().orElse(SHOTS);
    preparation =
        question.layers().isPresent()
            ? new Preparation.Qaoa(question.layers().getAsInt())
            : new Preparation.Anneal(question.tau(), question.steps(), question.optimalSchedule());
  }

  static Answer evaluate(Question.Simulated question, Evaluation evaluation) {
    return new ProtocolEvaluator(question).answer(evaluation);
  }

  private Answer answer(Evaluation evaluation) {
    List<WordClass> sets = sets();
    requireHardwareCan(sets);
    List<PreparedState> states = new ArrayList<>();
    try {
      for (WordClass set : sets) states.add(PreparedStates.of(set, preparation, evaluation));
    } catch (PreparedStates.Refusal refusal) {
      return Answer.unknown(method, refusal.reason());
    }
    double fidelity = states.stream().mapToDouble(PreparedState::fidelity).min().orElseThrow();
    Answer answer =
        fidelity < LEAST_FIDELITY
            ? Answer.unknown(method, missedOrbitState(fidelity))
            : measure(sets.get(0), states, evaluation.budget());
    double energy = states.stream().mapToDouble(PreparedState::dirichletEnergy).max().orElseThrow();
    return answer
        .with("preparedFidelity", Value.real(fidelity))
        .with("dirichletEnergy", Value.real(energy))
        .with("settings", settings(states));
  }

  private List<WordClass> sets() {
    Question plain = question.question();
    boolean swap = question.protocol() == Protocol.SWAP;
    if (plain instanceof Question.Overlap overlap) return List.of(overlap.left(), overlap.right());
    if (plain instanceof Question.Equiv equiv) {
      return List.of(classOf(equiv, equiv.left()), classOf(equiv, equiv.right()));
    }
    if (swap && plain instanceof Question.Count count) return List.of(count.set());
    throw new InvalidQuestionException("'using " + method + "' cannot answer this; leave it out");
  }

  private static WordClass classOf(Question.Equiv equiv, Word word) {
    return new WordClass(equiv.system(), equiv.maxLength(), word, Filter.all());
  }

  private void requireHardwareCan(List<WordClass> sets) {
    boolean echo = question.protocol() == Protocol.ECHO;
    for (WordClass set : sets) {
      PreparedStates.requireHamiltonian(set.system(), "'using " + method + "'");
      if (echo && !set.filter().isAll()) {
        throw new InvalidQuestionException("an annealer cannot apply a filter; try 'using swap'");
      }
    }
    if (question.layers().isEmpty()) return;
    if (echo) throw new InvalidQuestionException("an annealer has no 'layers'; try 'using swap'");
    if (question.tau().isPresent() || question.steps().isPresent() || question.optimalSchedule()) {
      throw new InvalidQuestionException(
          "'layers' takes the place of the anneal; leave out 'tau', 'steps' and 'schedule'");
    }
  }

  private Answer measure(WordClass first, List<PreparedState> states, Budget budget) {
    if (states.size() == 1) return count(first, Experiment.swapWithAllWords(states.get(0)));
    Experiment experiment =
        question.protocol() == Protocol.SWAP
            ? Experiment.swap(states.get(0), states.get(1), budget)
            : Experiment.echo(states.get(0), states.get(1), budget);
    Outcome outcome = experiment.run(shots, question.seed());
    Answer answer =
        question.question() instanceof Question.Equiv
            ? equiv(experiment, outcome).with("fidelity", Value.real(outcome.overlap()))
            : overlap(experiment, outcome).with("bias", Value.real(experiment.bias()));
    return answer.with("standardError", Value.real(outcome.standardError()));
  }

  private Answer equiv(Experiment experiment, Outcome outcome) {
    return experiment
        .sameClass(outcome)
        .filter(same -> outcome.standardError() <= GREATEST_ERROR)
        .map(same -> Answer.estimate(method, Value.truth(same)).because(evidence(outcome)))
        .orElseGet(() -> tooFewShots("tell an overlap of 0 from one of 1", "raise 'shots'"));
  }

  private String evidence(Outcome outcome) {
    String event =
        question.protocol() == Protocol.SWAP
            ? "the swap test read 0"
            : "the echo ended in the second word";
    return event + " in " + outcome.hits() + " of " + shots + " shots";
  }

  private Answer overlap(Experiment experiment, Outcome outcome) {
    if (outcome.standardError() > GREATEST_ERROR) {
      return tooFewShots("measure an overlap", "raise 'shots'");
    }
    double bias = Math.abs(experiment.bias());
    if (bias > Math.max(GREATEST_BIAS, 3 * outcome.standardError())) {
      String shift = "the prepared states' errors shift the overlap by " + rounded(bias);
      return Answer.unknown(method, shift + "; " + slower());
    }
    return Answer.estimate(method, Value.real(outcome.overlap()));
  }

  /** The overlap with the uniform state is the class's share of all words. */
  private Answer count(WordClass set, Experiment experiment) {
    Outcome outcome = experiment.run(shots, question.seed());
    double noise = SIGNAL * outcome.standardError();
    // The second test keeps a lucky run from passing where the share is far below the noise.
    if (outcome.overlap() < noise || 2 * experiment.limit() < noise) {
      double needed = Math.max(2.0 * shots, Math.pow(2 * SIGNAL / experiment.limit(), 2));
      return tooFewShots(
          "tell the set's share of all words from 0",
          needed > Integer.MAX_VALUE
              ? "no number of 'shots' that can be drawn would, so count without 'using swap'"
              : "raise 'shots' to about " + Math.round(needed / 100 + 0.5) * 100);
    }
    var all = new BigDecimal(BigInteger.valueOf(set.alphabet().size()).pow(set.word().length()));
    BigDecimal size = all.multiply(BigDecimal.valueOf(outcome.overlap()));
    return Answer.estimate(
            method, Value.size(size.setScale(0, RoundingMode.HALF_UP).toBigInteger()))
        .with(Expectation.UNROUNDED, Value.real(size.doubleValue()))
        .with("fidelity", Value.real(outcome.overlap()))
        .with("bias", Value.real(experiment.bias() * all.doubleValue()))
        .with("standardError", Value.real(outcome.standardError() * all.doubleValue()));
  }

  private Answer tooFewShots(String task, String way) {
    return Answer.unknown(
        method, shots + (shots == 1 ? " shot" : " shots") + " cannot " + task + "; " + way);
  }

  private String missedOrbitState(double fidelity) {
    String cause =
        question.layers().isPresent() ? "QAOA was too shallow" : "the anneal was too fast";
    return "%s to reach the orbit state: the fidelity is %s, below %s; %s"
        .formatted(cause, rounded(fidelity), LEAST_FIDELITY, slower());
  }

  private String slower() {
    if (question.layers().isPresent()) return "raise 'layers'";
    boolean coarse =
        question.steps().isPresent() && question.tau().orElse(0) > question.steps().getAsInt();
    if (coarse) return "raise 'steps' to at least 'tau', and then both";
    return "raise 'tau' and 'steps'"
        + (question.optimalSchedule() ? "" : ", or try 'schedule optimal'");
  }

  private static String rounded(double number) {
    return BigDecimal.valueOf(number).setScale(3, RoundingMode.DOWN).toPlainString();
  }

  /** Where the two states got different settings, those of the longer preparation. */
  private Value settings(List<PreparedState> states) {
    Schedule longest =
        states.stream()
            .map(PreparedState::schedule)
            .max(Comparator.comparingDouble(Schedule::time))
            .orElseThrow();
    Value.Fields settings =
        question.layers().isPresent()
            ? Value.fields().with("layers", Value.integer(longest.steps()))
            : Value.fields()
                .with("tau", Value.real(longest.time()))
                .with("steps", Value.integer(longest.steps()))
                .with("schedule", Value.text(question.optimalSchedule() ? "optimal" : "linear"));
    return settings
        .with("shots", Value.integer(shots))
        .with("seed", Value.integer(question.seed()));
  }
}
