package dev.orbitsrs.engine.exact;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Builds the exact orbit states of one system, from a word's last letter to its first: the class of
 * each suffix is the closure of a letter followed by the class of the suffix before.
 *
 * <p>The tables stay for the next word, which costs little if it is like an earlier one. An
 * instance is for one thread at a time.
 */
public final class Saturation {
  private final RewritingSystem system;
  private @Nullable SuffixClasses tables;

  /**
   * Starts with empty tables.
   *
   * @throws IllegalArgumentException if a rule changes length
   */
  public Saturation(RewritingSystem system) {
    if (!system.keepsLength()) throw new IllegalArgumentException("a rule changes length");
    this.system = system;
  }

  /**
   * Returns the class of a word or, if the budget runs out, a part of it. While it runs, it leases
   * all its {@link #bytes} from the budget.
   */
  public OrbitState orbit(Word word, Budget budget) {
    system.alphabet().check(word);
    if (word.length() == 0) return new OrbitState(WordSet.of(word), BigInteger.ONE, null);
    // The field is empty meanwhile, so that tables which an error left half-written are not kept.
    SuffixClasses current = tables != null && tables.serves(word) ? tables : null;
    tables = null;
    while (true) {
      boolean fresh = current == null;
      try (Budget.Lease lease = budget.lease()) {
        if (current == null) current = new SuffixClasses(system, word, budget);
        OrbitState state = current.build(word, budget, lease);
        tables = current;
        return state;
      } catch (BudgetExceededException e) {
        if (e.limit() == Limit.MEMORY && !fresh) {
          current = null;
          continue;
        }
        if (e.limit() != Limit.MEMORY) tables = current;
        OrbitState part =
            current == null || e.limit() == Limit.CANCELLED
                ? null
                : current.reached(word, budget, e);
        // Tables that filled the memory must go before even one long word has room.
        current = null;
        return part != null ? part : new OrbitState(WordSet.of(word), BigInteger.ONE, e);
      }
    }
  }

  /** Returns the memory that the tables hold between calls. */
  public long bytes() {
    return tables == null ? 0 : tables.bytes();
  }
}
