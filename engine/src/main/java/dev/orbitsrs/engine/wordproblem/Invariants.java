package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.charge.Charge;
import dev.orbitsrs.engine.charge.Charges;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The charges of one system, kept for the last length asked about. */
final class Invariants {
  private static final int UNITS_PER_WEIGHT = 20;

  private final RewritingSystem system;
  private @Nullable List<Charge> letterCounts;
  private List<Charge> positional = List.of();
  private int length = -1;

  Invariants(RewritingSystem system) {
    this.system = system;
  }

  long bytes() {
    long bytes = 0;
    for (Charge charge : positional) bytes += charge.bytes();
    return bytes;
  }

  /** Returns the road that compares the words' charges: plain letter counts first. */
  Road road(Question question) {
    return new Road() {
      private boolean counted;

      @Override
      public void advance(Effort effort) {
        question.note(Method.CHARGES, Attempt.Ending.INTERRUPTED, 0, 0);
        if (!counted && separates(letterCounts(effort), question, effort)) return;
        counted = true;
        if (system.keepsLength()) {
          if (separates(positional(question.first.length(), effort), question, effort)) return;
        }
        question.note(Method.CHARGES, Attempt.Ending.EXHAUSTED, 0, 0);
      }
    };
  }

  private static boolean separates(List<Charge> charges, Question question, Effort effort) {
    Word first = question.first;
    Word second = question.second;
    Optional<Charge> found = Charges.separating(charges, first, second, effort.budget());
    if (found.isEmpty()) return false;
    Charge charge = found.get();
    question.refute(
        Method.CHARGES,
        new Refutation.Charged(charge, charge.valueOf(first), charge.valueOf(second)));
    return true;
  }

  private List<Charge> letterCounts(Effort effort) {
    if (letterCounts == null) letterCounts = solve(-1, effort);
    return letterCounts;
  }

  private List<Charge> positional(int wanted, Effort effort) {
    if (length != wanted) {
      positional = solve(wanted, effort);
      length = wanted;
    }
    return positional;
  }

  /** Solving cannot be resumed, so it starts only in a slice that it should fit into. */
  private List<Charge> solve(int positions, Effort effort) {
    long weights = system.alphabet().size() + 2L * system.rules().size();
    effort.spend(UNITS_PER_WEIGHT * weights * Math.max(positions, 1));
    try {
      return positions < 0
          ? Charges.letterCounts(system, effort.timed())
          : Charges.of(system, positions, effort.timed());
    } catch (BudgetExceededException exceeded) {
      throw effort.pauseOr(exceeded);
    }
  }
}
