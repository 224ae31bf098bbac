package dev.orbitsrs.server.cache;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.engine.exact.Saturation;
import dev.orbitsrs.server.cache.CachePool.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The prepared states of one document. Any thread may use it. */
public final class DocumentCache implements AutoCloseable {
  /** What an entry costs beside its value: its key, and its places in the maps. */
  private static final long ENTRY_BYTES = 256;

  private static final long POLL_MILLIS = 20;

  private final CachePool pool;
  private final Map<Key<?>, Entry> entries = new HashMap<>();
  private final Set<Key<?>> building = new HashSet<>();
  private final ClassIndex classes = new ClassIndex();
  private long bytes;
  private long builds;
  private boolean closed;

  DocumentCache(CachePool pool) {
    this.pool = pool;
  }

  /**
   * Returns the class of a word in a system that keeps length, or as much of it as the budget
   * allowed. Only whole classes are kept.
   */
  public OrbitState orbit(RewritingSystem system, Word word, Budget budget) {
    OrbitState known = cachedOrbit(system, word);
    if (known != null) return known;
    try {
      return get(new ClassKey(system, word), budget, () -> saturate(system, word, budget));
    } catch (BudgetExceededException whileWaiting) {
      // With a spent budget this returns at once, with the start word as a true bound.
      return saturate(system, word, budget);
    }
  }

  /** A saturation's tables serve the next word too; while they are in use, others start afresh. */
  private OrbitState saturate(RewritingSystem system, Word word, Budget budget) {
    TablesKey key = new TablesKey(system);
    Saturation tables = take(key);
    if (tables == null) tables = new Saturation(system);
    OrbitState state = tables.orbit(word, budget);
    if (state.isComplete()) put(key, tables);
    return state;
  }

  /** Keeps the class of a word that was built elsewhere, if it is whole. */
  public void putOrbit(RewritingSystem system, Word word, OrbitState state) {
    put(new ClassKey(system, word), state);
  }

  /** Returns the whole class of a word if it is at hand, whichever of its words built it. */
  public @Nullable OrbitState cachedOrbit(RewritingSystem system, Word word) {
    synchronized (pool) {
      OrbitState own = peek(new ClassKey(system, word));
      if (own != null) return own;
      ClassKey other = classes.holding(system, word);
      return other == null ? null : peek(other);
    }
  }

  /**
   * Returns the value of a key, built if it is not at hand. While one thread builds it, others wait
   * for the result. Nothing is kept of a build that throws.
   *
   * @throws BudgetExceededException if the budget runs out during the wait
   */
  public <T> T get(Key<T> key, Budget budget, Supplier<T> build) {
    synchronized (pool) {
      while (building.contains(key)) {
        budget.poll();
        try {
          pool.wait(POLL_MILLIS);
        } catch (InterruptedException interrupted) {
          Thread.currentThread().interrupt();
          budget.cancel();
        }
      }
      T known = peek(key);
      if (known != null) return known;
      building.add(key);
      builds++;
    }
    try {
      T value = build.get();
      put(key, value);
      return value;
    } finally {
      synchronized (pool) {
        building.remove(key);
        pool.notifyAll();
      }
    }
  }

  /** Returns the value of a key if it is at hand. */
  @SuppressWarnings("unchecked") // Only put stores values, and under a key of their type.
  public <T> @Nullable T peek(Key<T> key) {
    synchronized (pool) {
      Entry entry = entries.get(key);
      if (entry == null) return null;
      pool.touch(entry);
      return (T) entry.value;
    }
  }

  /** Removes and returns a value, for one thread to work on and {@link #put} back. */
  public <T> @Nullable T take(Key<T> key) {
    synchronized (pool) {
      T value = peek(key);
      Entry entry = entries.get(key);
      if (entry != null) pool.evict(entry);
      return value;
    }
  }

  /** Keeps a value in place of its key's last, if it is worth keeping and there is room. */
  public <T> void put(Key<T> key, T value) {
    if (!key.keeps(value)) return;
    Entry entry = new Entry(this, key, value, key.bytes(value) + ENTRY_BYTES);
    synchronized (pool) {
      take(key);
      if (closed || !pool.admit(entry)) return;
      entries.put(key, entry);
      bytes += entry.bytes;
      if (key instanceof ClassKey start && value instanceof OrbitState state) {
        classes.add(start, state);
      }
    }
  }

  void forget(Entry entry) {
    entries.remove(entry.key);
    bytes -= entry.bytes;
    if (entry.key instanceof ClassKey start) classes.remove(start);
  }

  /** Returns how many values had to be built so far. */
  public long builds() {
    synchronized (pool) {
      return builds;
    }
  }

  /** Returns how many values are kept. */
  public int size() {
    synchronized (pool) {
      return entries.size();
    }
  }

  /** Returns the memory that the kept values take. */
  public long bytes() {
    synchronized (pool) {
      return bytes;
    }
  }

  /** Returns the pool that this cache shares with those of other documents. */
  public CachePool pool() {
    return pool;
  }

  /** Drops every value. */
  public void clear() {
    synchronized (pool) {
      for (Entry entry : new ArrayList<>(entries.values())) pool.evict(entry);
    }
  }

  /** Drops every value, and also those that work still under way would add. */
  @Override
  public void close() {
    synchronized (pool) {
      closed = true;
      clear();
    }
  }
}
