package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * One road's share of a budget. Work is granted in slices and counted in units of about one letter
 * handled, not in time, so that a race ends the same way on a cold or busy machine.
 */
final class Effort implements AutoCloseable {
  /** Ends a slice. Work that catches nothing is left in a state from which it can go on. */
  static final class Pause extends RuntimeException {
    private static final long serialVersionUID = 1;

    Pause() {
      super(null, null, false, false);
    }
  }

  private static final int UNITS_PER_POLL = 1 << 14;
  private static final int NANOS_PER_UNIT = 4;
  // Loading classes must not use up a timed slice.
  private static final long LEAST_NANOS = 20_000_000;

  private final Budget budget;
  private final Budget.Lease lease;
  private final AtomicBoolean news;
  private long granted;
  private long left;
  private long untilPoll = UNITS_PER_POLL;

  /** Another thread sets {@code news} to end the slice early. */
  Effort(Budget budget, AtomicBoolean news) {
    this.budget = budget;
    this.lease = budget.lease();
    this.news = news;
  }

  /** Returns an effort whose one slice lasts as long as the budget. */
  static Effort unsliced(Budget budget) {
    Effort effort = new Effort(budget, new AtomicBoolean());
    effort.grant(Long.MAX_VALUE / 2 / NANOS_PER_UNIT);
    return effort;
  }

  /** Starts a slice. */
  void grant(long units) {
    granted = units;
    left = units;
  }

  /** Counts work, and throws {@link Pause} at the end of the slice or what the budget throws. */
  void spend(long units) {
    left -= units;
    untilPoll -= units;
    if (left < 0 || untilPoll < 0) check();
  }

  private void check() {
    untilPoll = UNITS_PER_POLL;
    budget.poll();
    if (left < 0 || news.get()) throw new Pause();
  }

  /** Counts time as work. The slice then ends, if it must, at the next {@link #spend}. */
  void owe(long nanos) {
    left -= nanos / NANOS_PER_UNIT;
  }

  /** Returns the work done in this slice. */
  long spent() {
    return granted - left;
  }

  /** Leases this many bytes in all from now on. */
  void hold(long bytes) {
    lease.resize(bytes);
  }

  /** Throws unless this many more bytes are free, for what is held only for a moment. */
  void demand(long bytes) {
    lease.add(bytes);
    lease.add(-bytes);
  }

  /** Returns the budget, for further leases and for progress. */
  Budget budget() {
    return budget;
  }

  /** Returns a budget about as long as the slice, for work that counts no units. */
  Budget timed() {
    return budget.withTimeout(Duration.ofNanos(Math.max(granted * NANOS_PER_UNIT, LEAST_NANOS)));
  }

  /** Returns what to throw when work under {@link #timed} was cut short. */
  RuntimeException pauseOr(BudgetExceededException exceeded) {
    budget.poll();
    return exceeded.limit() == Limit.TIME ? new Pause() : exceeded;
  }

  @Override
  public void close() {
    lease.close();
  }
}
