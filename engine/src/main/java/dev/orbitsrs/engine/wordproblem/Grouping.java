package dev.orbitsrs.engine.wordproblem;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Words sorted into their classes.
 *
 * @param groups the indices of equivalent words, from 0, in the order of their first members
 * @param methods what proved it
 * @param undecided a pair that could not be decided; the groups then hold only the words before it
 */
public record Grouping(
    List<List<Integer>> groups, Set<Method> methods, Optional<Undecided> undecided) {
  /** The indices of two words, and what was tried on them. */
  public record Undecided(int first, int second, Verdict.Unknown verdict) {}
}
