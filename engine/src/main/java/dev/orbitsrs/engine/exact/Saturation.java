package dev.orbitsrs.engine.exact;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Builds exact orbit states of one system. For one thread at a time. */
public final class Saturation {
  private final RewritingSystem system;
  private Meter meter = new Meter();
  private @Nullable MovePlan plan;
  private Level[] levels = {};

  /** Starts with empty tables. */
  public Saturation(RewritingSystem system) {
    if (!system.keepsLength()) throw new IllegalArgumentException("a rule changes length");
    this.system = system;
  }

  /** Returns the class of a word or, if the budget runs out, a part of it. */
  public OrbitState orbit(Word word, Budget budget) {
    system.alphabet().check(word);
    int length = word.length();
    int done = 0;
    int root = 0;
    try (Budget.Lease lease = budget.lease()) {
      if (plan == null || !plan.serves(length)) {
        plan = new MovePlan(system, length, budget);
        meter = new Meter();
        levels = new Level[] {new Level(null, system.alphabet().size(), plan.at(0), meter)};
      }
      meter.charge(lease);
      if (levels.length <= length) levels = Arrays.copyOf(levels, length + 1);
      Closure closure = new Closure(levels, budget);
      for (root = levels[0].stride; done < length; done++) {
        budget.poll();
        if (levels[done + 1] == null)
          levels[done + 1] =
              new Level(levels[done], system.alphabet().size(), plan.at(done + 1), meter);
        root = closure.classOf(levels[done + 1], word.letter(length - 1 - done), root);
      }
      WordSet words = Extraction.of(Word.EMPTY, levels[length], root, budget);
      return new OrbitState(words, words.size(budget), null);
    } catch (BudgetExceededException e) {
      try {
        if (done == 0) throw e;
        Budget grace = Budget.unlimited().withTimeout(Duration.ofMillis(500));
        WordSet words = Extraction.of(word.slice(0, length - done), levels[done], root, grace);
        return new OrbitState(words, words.size(grace), e);
      } catch (BudgetExceededException again) {
        return new OrbitState(WordSet.of(word), BigInteger.ONE, e);
      } finally {
        plan = null;
        levels = new Level[0];
        meter = new Meter();
      }
    }
  }

  /** Returns the memory that the tables hold between calls. */
  public long bytes() {
    return meter.bytes();
  }
}
