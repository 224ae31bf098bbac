package dev.orbitsrs.engine.anneal;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.query.Filter;
import java.util.Optional;

/** What an anneal has made of a word. It never changes, so threads may share it. */
public final class AnnealedState {
  private final RewritingSystem system;
  private final Outcome outcome;
  private final Judge judge;

  AnnealedState(RewritingSystem system, Outcome outcome, Judge judge) {
    this.system = system;
    this.outcome = outcome;
    this.judge = judge;
  }

  /** Returns the measures of the state and the settings that made it. */
  public Quality quality() {
    return outcome.quality();
  }

  /** Returns the limits that the state fails, as a clause in lower case, if it fails any. */
  public Optional<String> failure() {
    return outcome.failure();
  }

  /**
   * Returns the class, to be asked for estimates.
   *
   * @throws UnresolvedException if the state fails a limit
   */
  public AnnealedSet words() {
    Optional<String> failure = failure();
    if (failure.isPresent()) throw new UnresolvedException(failure.get());
    return new AnnealedSet(system, outcome, judge);
  }

  /**
   * Returns the words of the class that pass a filter, to be asked for estimates.
   *
   * @throws UnresolvedException if the state fails a limit, or is too coarse on these words
   */
  public AnnealedSet where(Filter filter, Budget budget) {
    return filter.isAll() ? words() : words().where(filter, budget);
  }

  /** Returns the memory that the state takes. */
  public long bytes() {
    return outcome.state().bytes() + judge.bytes();
  }
}
