package dev.orbitsrs.engine.wordproblem;

/**
 * How far a method came without proving anything.
 *
 * @param size the words that a search met or the rules that a completion holds; else 0
 * @param length the longest word that a search met, the longest overlap that a completion resolved,
 *     or the most points on which no action separates the words; else 0
 */
public record Attempt(Method method, Ending ending, long size, int length) {
  /** Why a method stopped. */
  public enum Ending {
    /** The race ended while it was at work. */
    INTERRUPTED,
    /** It used up its share of the memory. */
    OUT_OF_MEMORY,
    /** It did all that it can; a search, all that the maximum length allows. */
    EXHAUSTED
  }
}
