package dev.orbitsrs.server.cache;

/**
 * Names a prepared value by its meaning. Implement it with a record of the system, the word and the
 * settings that decide the value.
 *
 * @param <T> the type of the value
 */
public interface Key<T> {
  /** Returns the memory that a value takes. */
  long bytes(T value);

  /** Returns whether a value is worth keeping; one that a budget cut short is not. */
  default boolean keeps(T value) {
    return true;
  }
}
