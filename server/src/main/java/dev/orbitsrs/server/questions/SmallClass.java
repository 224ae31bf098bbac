package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.server.answer.Sizes;
import java.math.BigInteger;

/**
 * A class for work that visits each of its words. The build stops soon after it has passed a limit,
 * so that a class which is far too large is refused at once.
 */
record SmallClass(OrbitState state, long limit) {
  private static final long FIRST_BYTES = 8 << 20;

  static SmallClass of(RewritingSystem system, Word word, long limit, Evaluation evaluation) {
    OrbitState cached = evaluation.cache().cachedOrbit(system, word);
    if (cached != null) return new SmallClass(cached, limit);
    Budget budget = evaluation.budget();
    for (long bytes = FIRST_BYTES; ; bytes *= 8) {
      OrbitState state = OrbitState.of(system, word, budget.withMemory(bytes));
      SmallClass found = new SmallClass(state, limit);
      boolean cramped = state.interruption().filter(e -> e.limit() == Limit.MEMORY).isPresent();
      if (found.isTooLarge() || !cramped || bytes >= budget.bytesLeft()) return found;
    }
  }

  boolean isTooLarge() {
    return state.size().compareTo(BigInteger.valueOf(limit)) > 0;
  }

  /** Such as "at least 1.48 × 10²⁸ words". */
  String size() {
    return state.isComplete()
        ? Sizes.readable(state.size()) + " words"
        : "at least " + Sizes.readableFloor(state.size()) + " words";
  }
}
