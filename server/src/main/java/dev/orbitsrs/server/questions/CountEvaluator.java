package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.engine.query.Language;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.meaning.WordClass;
import java.math.BigInteger;

/** Answers {@code count}. */
final class CountEvaluator {
  private CountEvaluator() {}

  static Answer evaluate(Question.Count question, Evaluation evaluation) {
    WordClass set = question.set();
    if (!set.system().keepsLength()) return Reaches.count(set, evaluation);
    if (!set.filter().isAll()) return filtered(set, evaluation);
    OrbitState state = evaluation.orbit(set.system(), set.word());
    if (state.isComplete()) return Answer.exact(Members.SATURATION, Value.size(state.size()));
    return Answer.bound(Members.SATURATION, state.size(), state.interruption().orElseThrow());
  }

  private static Answer filtered(WordClass set, Evaluation evaluation) {
    Budget budget = evaluation.budget();
    // A tenth of the time is kept back, to filter what was reached should the class not be
    // finished.
    Budget building = budget.withTimeout(budget.timeLeft().dividedBy(10).multipliedBy(9));
    OrbitState state = evaluation.within(building).orbit(set.system(), set.word());
    BigInteger size = Language.of(set.alphabet(), state.words()).count(set.filter(), budget);
    if (state.isComplete()) return Answer.exact(Members.SATURATION, Value.size(size));
    BudgetExceededException spent = state.interruption().orElseThrow();
    if (spent.limit() != Limit.TIME) return Answer.bound(Members.SATURATION, size, spent);
    String reason = "the time ran out before the class was whole; allow more time (--timeout)";
    return Answer.bound(Members.SATURATION, size, reason).limitedBy(Limit.TIME);
  }
}
