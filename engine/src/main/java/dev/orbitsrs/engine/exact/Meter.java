package dev.orbitsrs.engine.exact;

import dev.orbitsrs.engine.Budget;
import org.jspecify.annotations.Nullable;

/** Counts the bytes of tables that outlive a call, and leases them from each call's budget. */
final class Meter {
  /** The longest array that every JVM allocates. */
  static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private long bytes;
  private Budget.@Nullable Lease lease;

  long bytes() {
    return bytes;
  }

  /** Draws on this lease from now on, also for what is held already. */
  void charge(Budget.Lease current) {
    current.add(bytes);
    lease = current;
  }

  /** Ends {@link #charge}, and so lets go of that call's budget. */
  void release() {
    lease = null;
  }

  void add(long more) {
    if (lease != null) lease.add(more);
    bytes += more;
  }

  int[] allocate(long length) {
    // No budget grants what no array can hold.
    add(length > MAX_ARRAY ? Long.MAX_VALUE : 4 * length);
    return new int[(int) length];
  }

  void free(int[] array) {
    add(-4L * array.length);
  }
}
