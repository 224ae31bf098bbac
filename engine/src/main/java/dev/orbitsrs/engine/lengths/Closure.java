package dev.orbitsrs.engine.lengths;

/** A way to find what one word reaches, which keeps its work as the bound rises. */
interface Closure {
  /**
   * Returns words of at most {@code bound} letters that the start word reaches, as a set of the
   * {@link Forest}. The bound never falls and is never below the start word's length.
   */
  int within(int bound);

  /** Returns the name that an answer gives this method. */
  String method();
}
