package dev.orbitsrs.server.cache;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The memory that the caches of all open documents share: at most half of a budget's, with the
 * entry that was used longest ago the first to go. Its monitor guards all of its caches.
 */
public final class CachePool {
  private final Budget.Lease lease;
  private final long capacity;
  private final Set<Entry> byLastUse = new LinkedHashSet<>();
  private long bytes;

  /** Makes a pool that leases from the budget of which all running work has a child. */
  public CachePool(Budget budget) {
    lease = budget.lease();
    capacity = budget.bytesLeft() / 2;
  }

  /** Returns an empty cache for one document. */
  public DocumentCache open() {
    return new DocumentCache(this);
  }

  /** Returns the memory that all caches hold. */
  public synchronized long bytes() {
    return bytes;
  }

  /** Empties all caches. */
  public synchronized void clear() {
    release(bytes);
  }

  /** Evicts entries until so many bytes are freed, or none is left. */
  public synchronized void release(long wanted) {
    long target = bytes - wanted;
    while (bytes > target && !byLastUse.isEmpty()) evict(byLastUse.iterator().next());
  }

  /** Makes room for an entry, and returns whether there was any to make. */
  boolean admit(Entry entry) {
    if (entry.bytes > capacity) return false;
    while (bytes + entry.bytes > capacity || !tryLease(entry.bytes)) {
      if (byLastUse.isEmpty()) return false;
      evict(byLastUse.iterator().next());
    }
    bytes += entry.bytes;
    byLastUse.add(entry);
    return true;
  }

  private boolean tryLease(long more) {
    try {
      lease.add(more);
      return true;
    } catch (BudgetExceededException full) {
      return false;
    }
  }

  void touch(Entry entry) {
    byLastUse.remove(entry);
    byLastUse.add(entry);
  }

  void evict(Entry entry) {
    byLastUse.remove(entry);
    bytes -= entry.bytes;
    lease.add(-entry.bytes);
    entry.cache.forget(entry);
  }

  /** A kept value. Entries are equal only to themselves. */
  static final class Entry {
    final DocumentCache cache;
    final Key<?> key;
    final Object value;
    final long bytes;

    Entry(DocumentCache cache, Key<?> key, Object value, long bytes) {
      this.cache = cache;
      this.key = key;
      this.value = value;
      this.bytes = bytes;
    }
  }
}
