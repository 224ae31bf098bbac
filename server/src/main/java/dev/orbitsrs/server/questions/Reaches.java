package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.lengths.BoundedSearch;
import dev.orbitsrs.engine.lengths.Pump;
import dev.orbitsrs.engine.lengths.Reach;
import dev.orbitsrs.engine.lengths.Reach.Extent;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.AnswerText;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.cache.Key;
import dev.orbitsrs.server.meaning.WordClass;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Sets under rules that change length: the cached search, and how its outcome is told. */
final class Reaches {
  private static final int LONGEST_SHOWN = 40;

  private record ReachKey(WordClass set, int wanted) implements Key<Reach> {
    @Override
    public long bytes(Reach reach) {
      return reach.reached().words().bytes();
    }

    @Override
    public boolean keeps(Reach reach) {
      return reach.interruption().isEmpty();
    }
  }

  private Reaches() {}

  static Reach of(WordClass set, int wanted, Evaluation evaluation) {
    Reach known = evaluation.cache().peek(new ReachKey(set, BoundedSearch.ALL));
    if (known != null && known.extent() == Extent.WHOLE) return known;
    return evaluation
        .cache()
        .get(new ReachKey(set, wanted), evaluation.budget(), () -> search(set, wanted, evaluation));
  }

  private static Reach search(WordClass set, int wanted, Evaluation evaluation) {
    Budget budget = evaluation.budget();
    Reach all = evaluation.cache().peek(new ReachKey(set.unfiltered(), BoundedSearch.ALL));
    if (all == null || all.extent() != Extent.WHOLE) {
      return BoundedSearch.reach(
          set.system(), set.word(), set.filter(), set.maxLength(), wanted, budget);
    }
    BigInteger size = all.reached().count(set.filter(), budget);
    return new Reach(
        all.reached(),
        size,
        Extent.WHOLE,
        all.bound(),
        all.method(),
        all.pump(),
        all.interruption());
  }

  static Answer count(WordClass set, Evaluation evaluation) {
    Reach reach = of(set, BoundedSearch.ALL, evaluation);
    if (reach.extent() == Extent.INFINITE) {
      return Answer.exact(reach.method(), Value.infinite()).because(pumped(reach));
    }
    if (reach.extent() == Extent.WHOLE) {
      return withBound(Answer.exact(reach.method(), Value.size(reach.size())), reach);
    }
    return withBound(Answer.bound(reach.method(), reach.size(), shortfall(reach)), reach);
  }

  /** Returns the answer of a question that needed more of the set than was found. */
  static Answer unknown(Reach reach) {
    if (reach.extent() != Extent.INFINITE) {
      return withBound(Answer.unknown(reach.method(), shortfall(reach)), reach);
    }
    return Answer.unknown(
        reach.method(),
        "the set is infinite: "
            + pumped(reach)
            + "; ask about a finite part of it, as with 'where length <= 20'");
  }

  private static Answer withBound(Answer answer, Reach reach) {
    Answer told = answer.with("maxlength", Value.integer(reach.bound()));
    return reach.interruption().map(spent -> told.limitedBy(spent.limit())).orElse(told);
  }

  private static String shortfall(Reach reach) {
    String searched =
        "words of up to " + reach.bound() + " letters were searched, and longer ones may add more";
    if (reach.interruption().isEmpty()) return searched + "; raise 'maxlength'";
    BudgetExceededException spent = reach.interruption().get();
    if (spent.limit() != Limit.TIME) {
      return (reach.bound() == 0 ? "" : searched + "; ") + Answer.explain(spent);
    }
    // The search may have stopped at its own share of the time, which is no figure that users set.
    return (reach.bound() == 0 ? "the search did not finish in its time" : searched)
        + "; allow more time (--timeout)";
  }

  private static String pumped(Reach reach) {
    Pump pump = reach.pump().orElseThrow();
    Alphabet alphabet = reach.reached().alphabet();
    List<Word> parts = List.of(pump.before(), pump.left(), pump.core(), pump.right(), pump.after());
    List<String> shown = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Word part = parts.get(i);
      if (part.length() == 0) continue;
      String text = AnswerText.clip(alphabet.spell(part), LONGEST_SHOWN);
      shown.add(i % 2 == 0 ? text : part.length() == 1 ? text + "^k" : "(" + text + ")^k");
    }
    return "it holds " + String.join(" ", shown) + " for infinitely many k";
  }
}
