package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.wordproblem.Derivation;
import dev.orbitsrs.engine.wordproblem.Method;
import dev.orbitsrs.engine.wordproblem.Verdict;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import java.util.ArrayList;
import java.util.List;

/** Answers {@code equiv}. */
final class EquivEvaluator {
  private EquivEvaluator() {}

  static Answer evaluate(Question.Equiv question, Evaluation evaluation) {
    Verdict verdict;
    try (CachedProblem cached = new CachedProblem(question.system(), evaluation.cache())) {
      verdict =
          cached
              .problem()
              .decide(
                  question.left(),
                  question.right(),
                  question.maxLength(),
                  cached,
                  evaluation.budget());
    }
    if (verdict instanceof Verdict.Equivalent equivalent) {
      return equivalent(question, equivalent, evaluation.budget());
    }
    if (verdict instanceof Verdict.Distinct distinct) {
      return Answer.exact(name(distinct.method()), Value.truth(false))
          .because(new RefutationText(question).of(distinct.refutation()));
    }
    return AttemptText.unknown(
        "neither proved nor refuted", (Verdict.Unknown) verdict, question.maxLength());
  }

  private static Answer equivalent(
      Question.Equiv question, Verdict.Equivalent verdict, Budget budget) {
    Answer answer = Answer.exact(name(verdict.method()), Value.truth(true));
    if (verdict.derivation().isEmpty()) return withoutDerivation(answer, verdict, budget);
    List<Value.Step> steps = new ArrayList<>();
    for (Derivation.Step step : verdict.derivation().get().steps()) {
      steps.add(new Value.Step(step.rule(), step.position(), step.from(), step.to()));
    }
    return answer
        .because(
            steps.isEmpty()
                ? "they are the same word"
                : "the derivation turns the first word into the second, and was checked step by step")
        .with(
            "derivation",
            new Value.Derivation(question.system().alphabet(), question.left(), steps));
  }

  private static Answer withoutDerivation(
      Answer answer, Verdict.Equivalent verdict, Budget budget) {
    String proof =
        switch (verdict.method()) {
          case KNOWN_CLASS, SATURATION -> "one word is in the class of the other";
          case COMPLETION -> "both words reduce to the same word";
          default -> "the rules turn one word into the other";
        };
    String start = proof + "; no derivation is given, because ";
    try {
      budget.poll();
    } catch (BudgetExceededException spent) {
      return answer.because(start + Answer.explain(spent)).limitedBy(spent.limit());
    }
    return answer.because(
        start
            + (verdict.tooLong()
                ? "none of at most 100,000 steps was found"
                : "none was found within the share of the budget that a derivation gets"));
  }

  /** Returns a method as answers name it. */
  static String name(Method method) {
    return switch (method) {
      case CHARGES -> "charges";
      case KNOWN_CLASS -> "cache";
      case SEARCH -> "search";
      case REVERSING -> "reversing";
      case COMPLETION -> "completion";
      case QUOTIENT -> "quotient";
      case SATURATION -> "saturation";
    };
  }
}
