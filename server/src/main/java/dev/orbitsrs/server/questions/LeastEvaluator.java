package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.wordproblem.Method;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.meaning.WordClass;
import java.time.Duration;
import java.util.Optional;

/**
 * Answers {@code least}. A class that is too wide to build may still have a normal form that is
 * easy to find, so saturation and completion each get a short turn before either gets the rest.
 */
final class LeastEvaluator {
  private static final int TURN_SHARE = 20;
  private static final Duration LONGEST_TURN = Duration.ofSeconds(3);

  private LeastEvaluator() {}

  static Answer evaluate(Question.Least question, Evaluation evaluation) {
    WordClass set = question.set();
    RewritingSystem system = set.system();
    if (!system.keepsLength() || system.isForward() || !set.filter().isAll()) {
      return fromMembers(set, evaluation);
    }
    if (shortTurn(evaluation).orbit(system, set.word()).isComplete()) {
      return fromMembers(set, evaluation);
    }
    Optional<Answer> quick = byCompletion(set, shortTurn(evaluation));
    if (quick.isPresent()) return quick.get();
    try {
      return fromMembers(set, evaluation);
    } catch (BudgetExceededException spent) {
      if (spent.limit() != Limit.MEMORY) throw spent;
      return byCompletion(set, evaluation).orElseThrow(() -> spent);
    }
  }

  private static Evaluation shortTurn(Evaluation evaluation) {
    Budget budget = evaluation.budget();
    Duration share = budget.timeLeft().dividedBy(TURN_SHARE);
    return evaluation.within(
        budget.withTimeout(share.compareTo(LONGEST_TURN) < 0 ? share : LONGEST_TURN));
  }

  private static Answer fromMembers(WordClass set, Evaluation evaluation) {
    Members members = Members.first(1, set, evaluation);
    return members.answerUnlessEmpty(
        words -> {
          Word least = words.least(evaluation.budget()).orElseThrow();
          return Answer.exact(members.method(), Value.word(words.alphabet(), least));
        });
  }

  private static Optional<Answer> byCompletion(WordClass set, Evaluation evaluation) {
    String method = EquivEvaluator.name(Method.COMPLETION);
    try (CachedProblem cached = new CachedProblem(set.system(), evaluation.cache())) {
      return cached
          .problem()
          .least(set.word(), evaluation.budget())
          .map(least -> Answer.exact(method, Value.word(set.alphabet(), least)));
    } catch (BudgetExceededException spent) {
      return Optional.empty();
    }
  }
}
