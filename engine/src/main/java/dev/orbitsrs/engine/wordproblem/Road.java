package dev.orbitsrs.engine.wordproblem;

/** One way to an answer, taken a slice at a time. It writes what it proves into its question. */
interface Road {
  /**
   * Goes on from where the last slice ended. It returns once it has nothing more to add, and throws
   * {@link Effort.Pause} otherwise.
   */
  void advance(Effort effort);

  /** Returns how many times a slice is halved for this road. */
  default int handicap() {
    return 0;
  }

  /** If the road works on another thread, waits for that: no other road needs this one. */
  default void awaitNews() {}

  /** Ends what the road does on other threads. */
  default void close() {}
}
