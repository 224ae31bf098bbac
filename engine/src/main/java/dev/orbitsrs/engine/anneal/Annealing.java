package dev.orbitsrs.engine.anneal;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.internal.mps.Mps;
import dev.orbitsrs.engine.internal.tdvp.Tdvp;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Prepares the orbit state of a word w as a matrix product state, by evolving |w⟩ in imaginary time
 * under H(h) = (1−h)·𝓛 − h·|w⟩⟨w| while h falls from 1 to 0.
 */
public final class Annealing {
  private Annealing() {}

  /**
   * Anneals a word. Progress has the stage "annealing" and the measures "energy" and "time".
   *
   * @return the best state that was reached, which may {@linkplain AnnealedState#failure fail}
   * @throws IllegalArgumentException if the system is forward or a rule changes length
   * @throws BudgetExceededException if the budget runs out
   * @throws ArithmeticException if a matrix decomposition does not converge
   */
  public static AnnealedState prepare(
      RewritingSystem system, Word word, AnnealSettings settings, Budget budget) {
    if (system.isForward() || !system.keepsLength()) {
      throw new IllegalArgumentException("annealing needs rules that keep length, read both ways");
    }
    system.alphabet().check(word);
    budget.report("annealing", 0);
    return prepare(system, word, settings, Judge.of(system, word, budget), budget);
  }

  static AnnealedState prepare(
      RewritingSystem system, Word word, AnnealSettings settings, Judge judge, Budget budget) {
    try (Budget.Lease lease = budget.lease()) {
      lease.add(judge.bytes());
      Outcome outcome =
          word.length() == 0
              ? ofEmptyWord(judge, budget)
              : best(system, word, settings, judge, budget);
      return new AnnealedState(system, outcome, judge);
    }
  }

  private static Outcome best(
      RewritingSystem system, Word word, AnnealSettings settings, Judge judge, Budget budget) {
    Outcome best = null;
    double logCount = Double.NaN;
    for (Care care : Care.attempts(settings)) {
      Optional<Outcome> reached;
      try (Tdvp tdvp = new Tdvp(system, word, budget)) {
        Attempt attempt = new Attempt(tdvp, settings, care, judge, budget);
        reached = settings.isLinear() ? Optional.of(attempt.linear(logCount)) : attempt.doubling();
      }
      if (reached.isEmpty()) continue;
      Outcome outcome = reached.get();
      if (outcome.isGood()) return outcome;
      if (best == null || isBetter(outcome, best)) best = outcome;
      // More care cures a leak, but neither a lack of time or bonds nor a solver that gives up.
      if (outcome.cannotBeJudged() || (!outcome.isFlat() && !outcome.leaks())) break;
      logCount = outcome.logCount();
    }
    return Objects.requireNonNull(best);
  }

  private static boolean isBetter(Outcome outcome, Outcome earlier) {
    if (earlier.failure().isPresent()) return true;
    return outcome.failure().isEmpty() && outcome.verdict().bias() < earlier.verdict().bias();
  }

  private static Outcome ofEmptyWord(Judge judge, Budget budget) {
    Mps state = Mps.of(List.of(), budget);
    Judge.Verdict verdict = judge.verdict(state, judge.membership(budget), budget);
    return new Outcome(state, new Quality(0, 0, verdict.fidelity(), 1, 0, 0), verdict, 0, 0);
  }
}
