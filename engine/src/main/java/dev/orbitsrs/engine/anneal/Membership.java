package dev.orbitsrs.engine.anneal;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.wordproblem.WordProblem;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Says yes only of words that are shown to be in a class, so that doubt counts against a state. */
final class Membership {
  /** What the solver may spend on one batch of samples. */
  private static final Duration SOLVER_TIME = Duration.ofMinutes(2);

  /** In a small class the same words are drawn again and again. */
  private static final int MOST_REMEMBERED = 4096;

  private final Word word;
  private final @Nullable WordSet exact;
  private final WordProblem problem;
  private final Budget budget;
  private final Map<Word, Boolean> decided = new HashMap<>();
  private @Nullable Predicate<Word> solver;
  private int undecided;

  Membership(RewritingSystem system, Word word, @Nullable WordSet exact, Budget budget) {
    this.word = word;
    this.exact = exact;
    this.problem = new WordProblem(system);
    this.budget = budget.withProgress(progress -> {});
  }

  /** Gives the solver its time anew; it keeps what it has learnt. */
  void startBatch() {
    solver = null;
    undecided = 0;
  }

  boolean test(Word other) {
    budget.poll();
    if (exact != null) return exact.contains(other);
    Boolean known = decided.get(other);
    if (known != null) return known;
    if (solver == null) solver = problem.membership(word, budget.withTimeout(SOLVER_TIME));
    try {
      boolean inside = solver.test(other);
      if (decided.size() < MOST_REMEMBERED) decided.put(other, inside);
      return inside;
    } catch (BudgetExceededException tooHard) {
      budget.poll();
      undecided++;
      return false;
    }
  }

  /** Returns how many words of this batch the solver gave up on. */
  int undecided() {
    return undecided;
  }
}
