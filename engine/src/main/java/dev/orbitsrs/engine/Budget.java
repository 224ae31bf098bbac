package dev.orbitsrs.engine;

import dev.orbitsrs.engine.BudgetExceededException.Limit;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The time, memory and threads that a piece of work may use, and the switch that cancels it.
 *
 * <p>Each {@code with} method returns a child. A child is bound by all limits of its parent, draws
 * on its parent's memory and is cancelled with it; cancelling a child leaves the parent alone. A
 * budget may be shared between threads.
 */
public final class Budget {
  private static final long NEVER = Long.MAX_VALUE;

  private final @Nullable Budget parent;
  private final long started = System.nanoTime();
  private final AtomicLong bytesUsed = new AtomicLong();
  private final long nanos;
  private final long bytes;
  private final int threads;
  private final @Nullable Consumer<Progress> listener;
  private volatile @Nullable LongConsumer reclaimer;
  private volatile boolean cancelled;

  private Budget(
      @Nullable Budget parent,
      long nanos,
      long bytes,
      int threads,
      @Nullable Consumer<Progress> listener) {
    this.parent = parent;
    this.nanos = nanos;
    this.bytes = bytes;
    this.threads = threads;
    this.listener = listener;
    this.reclaimer = parent == null ? null : parent.reclaimer;
  }

  /** Returns a budget with no deadline, every processor and three quarters of the heap. */
  public static Budget unlimited() {
    Runtime runtime = Runtime.getRuntime();
    return new Budget(
        null, NEVER, runtime.maxMemory() / 4 * 3, runtime.availableProcessors(), null);
  }

  /** Returns a child that can be cancelled on its own. */
  public Budget child() {
    return new Budget(this, NEVER, NEVER, threads, listener);
  }

  /** Returns a child whose time runs out this long from now. */
  public Budget withTimeout(Duration timeout) {
    long limit = timeout.toSeconds() >= NEVER / 1_000_000_000 ? NEVER : timeout.toNanos();
    return new Budget(this, limit, NEVER, threads, listener);
  }

  /** Returns a child that may hold at most this many bytes. */
  public Budget withMemory(long maxBytes) {
    return new Budget(this, NEVER, maxBytes, threads, listener);
  }

  /** Returns a child that may keep this many threads busy. */
  public Budget withThreads(int count) {
    if (count < 1) throw new IllegalArgumentException("work needs at least one thread");
    return new Budget(this, NEVER, NEVER, count, listener);
  }

  /** Returns a child that reports progress, from any thread, to this listener alone. */
  public Budget withProgress(Consumer<Progress> newListener) {
    return new Budget(this, NEVER, NEVER, threads, newListener);
  }

  /**
   * Returns a child whose leases, before they fail, tell this callback how many bytes are missing.
   * A cache can then give back what it holds.
   */
  public Budget withReclaimer(LongConsumer callback) {
    Budget child = child();
    child.reclaimer = callback;
    return child;
  }

  /** Makes the next {@link #poll} of this budget and of its children throw. */
  public void cancel() {
    cancelled = true;
  }

  /**
   * Lets work go on or ends it. It reads the clock, so a hot loop calls it every few thousand
   * steps.
   *
   * @throws BudgetExceededException if the time is up or the budget is cancelled
   */
  public void poll() {
    long now = System.nanoTime();
    for (Budget budget = this; budget != null; budget = budget.parent) {
      if (budget.cancelled) throw new BudgetExceededException(Limit.CANCELLED, "it was stopped");
      if (now - budget.started >= budget.nanos) {
        String seconds = BigDecimal.valueOf(budget.nanos, 9).stripTrailingZeros().toPlainString();
        throw new BudgetExceededException(
            Limit.TIME, "the time limit of " + seconds + " s ran out");
      }
    }
  }

  /** Returns the time until the nearest deadline; centuries, if there is none. */
  public Duration timeLeft() {
    long now = System.nanoTime();
    long left = NEVER;
    for (Budget budget = this; budget != null; budget = budget.parent) {
      left = Math.min(left, budget.nanos - (now - budget.started));
    }
    return Duration.ofNanos(Math.max(left, 0));
  }

  /** Returns how many more bytes may be leased. */
  public long bytesLeft() {
    long left = NEVER;
    for (Budget budget = this; budget != null; budget = budget.parent) {
      left = Math.min(left, budget.bytes - budget.bytesUsed.get());
    }
    return Math.max(left, 0);
  }

  /** Returns how many threads the work may keep busy. */
  public int threads() {
    return threads;
  }

  /** Tells the listener how far a stage has come; see {@link Progress}. */
  public void report(String stage, double fraction) {
    report(stage, fraction, Map.of());
  }

  /** Tells the listener how far a stage has come, with named readings. */
  public void report(String stage, double fraction, Map<String, Double> measures) {
    if (listener != null) listener.accept(new Progress(stage, fraction, measures));
  }

  /** Opens an empty lease on this budget's memory. */
  public Lease lease() {
    return new Lease();
  }

  /** The bytes that one piece of work holds. Work leases them before it allocates them. */
  public final class Lease implements AutoCloseable {
    private long held;

    private Lease() {}

    /**
     * Takes more bytes, or gives some back if the number is negative.
     *
     * @throws BudgetExceededException if the budget has too few; then none are taken
     */
    public synchronized void add(long more) {
      LongConsumer callback = reclaimer;
      if (callback != null && more > bytesLeft()) callback.accept(more - bytesLeft());
      if (more > bytesLeft()) {
        throw new BudgetExceededException(Limit.MEMORY, "the memory limit was reached");
      }
      for (Budget budget = Budget.this; budget != null; budget = budget.parent) {
        budget.bytesUsed.addAndGet(more);
      }
      held += more;
    }

    /** Holds this many bytes in all from now on; see {@link #add}. */
    public synchronized void resize(long total) {
      add(total - held);
    }

    /** Gives everything back. */
    @Override
    public void close() {
      resize(0);
    }
  }
}
