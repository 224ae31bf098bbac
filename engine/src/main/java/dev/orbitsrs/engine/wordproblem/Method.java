package dev.orbitsrs.engine.wordproblem;

/** A way to decide the word problem. */
public enum Method {
  /** Comparing lengths and conserved charges. */
  CHARGES,
  /** Looking into a class that was built earlier. */
  KNOWN_CLASS,
  /** Rewriting both words, one step at a time, until they meet. */
  SEARCH,
  /** Bringing the letters of one word to the front of the other, one by one. */
  REVERSING,
  /** Knuth–Bendix completion. */
  COMPLETION,
  /** Finding a small finite quotient that keeps the words apart. */
  QUOTIENT,
  /** Building the exact class of one word. */
  SATURATION
}
