package dev.orbitsrs.engine.query;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * A finite set of words with its alphabet, and the questions that can be asked of it. Words order
 * by length and then by the alphabet. Two languages meet by the names of their letters. A method
 * that takes a budget throws {@link BudgetExceededException} when it runs out.
 */
public final class Language {
  private final Alphabet alphabet;
  private final WordSet words;

  private Language(Alphabet alphabet, WordSet words) {
    this.alphabet = alphabet;
    this.words = words;
  }

  /** Returns the language of a set whose letters index this alphabet. */
  public static Language of(Alphabet alphabet, WordSet words) {
    return new Language(alphabet, words);
  }

  /** Returns the letters. */
  public Alphabet alphabet() {
    return alphabet;
  }

  /** Returns the words. */
  public WordSet words() {
    return words;
  }

  /** Returns the words that pass a filter. */
  public Language where(Filter filter, Budget budget) {
    if (filter.isAll() || words.isEmpty()) return this;
    try (FilterAutomaton automaton = automatonOf(filter, budget)) {
      return of(alphabet, Draft.select(words, automaton.dfa(), budget));
    }
  }

  /** Returns how many words pass a filter. This is cheaper than building their set. */
  public BigInteger count(Filter filter, Budget budget) {
    if (filter.isAll() || words.isEmpty()) return words.size(budget);
    if (Palindromes.occurIn(filter)) {
      // Count as if no word were a palindrome, then put the palindromes right.
      Filter ifSo = Palindromes.assuming(true, filter);
      Filter ifNot = Palindromes.assuming(false, filter);
      return count(ifNot, budget)
          .subtract(Palindromes.count(where(ifNot, budget).words, budget))
          .add(Palindromes.count(where(ifSo, budget).words, budget));
    }
    try (FilterAutomaton automaton = automatonOf(filter, budget)) {
      return Product.count(words, automaton.dfa(), budget);
    }
  }

  private FilterAutomaton automatonOf(Filter filter, Budget budget) {
    return FilterAutomaton.of(
        filter, alphabet.size(), Listing.shortestLength(words), words.maxLength(), budget);
  }

  /** Returns how many words are also in another language. */
  public BigInteger countCommon(Language other, Budget budget) {
    return Product.count(words, new Membership(other, alphabet, true), budget);
  }

  /** Returns the words that are not in another language. */
  public Language minus(Language other, Budget budget) {
    return of(alphabet, Draft.select(words, new Membership(other, alphabet, false), budget));
  }

  /** Compares this language, as the left one, with another. */
  public Comparison compare(Language other, Budget budget) {
    BigInteger common = countCommon(other, budget);
    return new Comparison(
        common, leastOutside(other, common, budget), other.leastOutside(this, common, budget));
  }

  private Optional<Word> leastOutside(Language other, BigInteger common, Budget budget) {
    if (common.signum() == 0) return least(budget);
    if (common.equals(words.size(budget))) return Optional.empty();
    return minus(other, budget).least(budget);
  }

  /** Returns the first word, unless there is none. */
  public Optional<Word> least(Budget budget) {
    return words.isEmpty() ? Optional.empty() : Optional.of(first(1, budget).get(0));
  }

  /** Returns the first words in order: so many, or all if there are fewer. */
  public List<Word> first(int count, Budget budget) {
    return Listing.first(words, count, budget);
  }

  /**
   * Returns words drawn independently and exactly uniformly. They depend only on the seed and on
   * which words there are, and a longer sample starts with the shorter one.
   *
   * @throws IllegalStateException if the language is empty
   */
  public List<Word> sample(int count, long seed, Budget budget) {
    requireWords();
    try (Budget.Lease lease = budget.lease()) {
      lease.add(count * Listing.bytesOfWord(words.maxLength()));
      Weights weights = new Weights(words, Weights.FULL_PRECISION, budget, lease);
      SplittableRandom random = new SplittableRandom(seed);
      List<Word> drawn = new ArrayList<>(count);
      while (drawn.size() < count) {
        budget.poll();
        drawn.add(weights.draw(random));
      }
      return drawn;
    }
  }

  /**
   * Returns, for each position from 0 and each letter, the share of the words that have the letter
   * there. Where some words are too short for a position, its shares add up to less than 1.
   *
   * @throws IllegalStateException if the language is empty
   */
  public double[][] profile(Budget budget) {
    requireWords();
    try (Budget.Lease lease = budget.lease()) {
      return new Weights(words, Weights.FULL_PRECISION, budget, lease)
          .profile(alphabet.size(), budget, lease);
    }
  }

  /**
   * Returns the cheapest words, where each occurrence of a factor, overlapping or not, adds its
   * weight. Costs are added as integers, so ties are exact.
   *
   * @throws IllegalStateException if the language is empty
   * @throws ArithmeticException if a word's cost could need more than 18 digits
   */
  public Minimum minimize(Map<Word, BigDecimal> weights, Budget budget) {
    requireWords();
    int scale = Integer.MIN_VALUE;
    for (BigDecimal weight : weights.values()) {
      scale = Math.max(scale, weight.stripTrailingZeros().scale());
    }
    Map<Word, Long> units = new HashMap<>();
    long dearest = 0;
    for (Map.Entry<Word, BigDecimal> term : weights.entrySet()) {
      alphabet.check(term.getKey());
      long weight = term.getValue().scaleByPowerOfTen(scale).longValueExact();
      units.put(term.getKey(), weight);
      long most = Math.multiplyExact(Math.absExact(weight), words.maxLength() + 1L);
      dearest = Math.addExact(dearest, most);
    }
    try (Budget.Lease lease = budget.lease()) {
      Factors factors = new Factors(units, alphabet.size(), lease);
      Draft draft = new Draft(words, factors, budget, lease);
      long cost = draft.keepCheapest(factors);
      return new Minimum(
          cost == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(cost, scale),
          of(alphabet, draft.trim()));
    }
  }

  private void requireWords() {
    if (words.isEmpty()) throw new IllegalStateException("the language has no word");
  }
}
