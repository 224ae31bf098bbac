package dev.orbitsrs.engine.query;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.Word;
import java.util.List;

/**
 * A filter as a deterministic automaton. States are made as they are reached and numbered densely
 * from 0, so any call may throw {@link BudgetExceededException}. One thread uses it at a time;
 * closing it gives its memory back to the budget.
 */
public final class FilterAutomaton implements AutoCloseable {
  /** Stands for a state from which no word passes. It leads to itself. */
  public static final int DEAD = Dfa.DEAD;

  private final LazyDfa dfa;

  private FilterAutomaton(LazyDfa dfa) {
    this.dfa = dfa;
  }

  /** Returns an automaton that is right for the words of one length over so many letters. */
  public static FilterAutomaton of(Filter filter, int letters, int length, Budget budget) {
    return of(filter, letters, length, length, budget);
  }

  /**
   * Returns an automaton with finitely many states for words of any length. None such can tell
   * palindromes, so it accepts the words that pass whether or not they are one.
   */
  public static FilterAutomaton ofAnyLength(Filter filter, int letters, Budget budget) {
    Filter regular =
        Palindromes.occurIn(filter)
            ? new Filter.And(
                List.of(Palindromes.assuming(true, filter), Palindromes.assuming(false, filter)))
            : filter;
    return of(regular, letters, 0, Filter.UNBOUNDED, budget);
  }

  static FilterAutomaton of(
      Filter filter, int letters, int minLength, int maxLength, Budget budget) {
    Budget.Lease lease = budget.lease();
    try {
      return new FilterAutomaton(
          FilterDfas.of(filter, new LazyDfa.Scope(letters, minLength, maxLength, budget, lease)));
    } catch (RuntimeException e) {
      lease.close();
      throw e;
    }
  }

  /** Returns the state before any letter, or {@link #DEAD}. */
  public int start() {
    return dfa.start();
  }

  /** Returns the state after one more letter, or {@link #DEAD}. */
  public int next(int state, int letter) {
    return dfa.next(state, letter);
  }

  /** Returns the state after a word's letters, or {@link #DEAD}. */
  public int next(int state, Word word) {
    int reached = state;
    for (int i = 0; i < word.length(); i++) reached = dfa.next(reached, word.letter(i));
    return reached;
  }

  /** Returns whether a word that ends in this state passes the filter. */
  public boolean accepts(int state) {
    return dfa.accepts(state);
  }

  Dfa dfa() {
    return dfa;
  }

  @Override
  public void close() {
    dfa.scope.lease().close();
  }
}
