package dev.orbitsrs.engine.anneal;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.internal.mps.Expectations;
import dev.orbitsrs.engine.internal.mps.Mps;
import dev.orbitsrs.engine.internal.mps.Projection;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.engine.query.Language;
import dev.orbitsrs.engine.spectrum.Observable;
import dev.orbitsrs.engine.spectrum.SchmidtSpectrum;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A class, or the part of it that passes a filter, as an annealed state that has passed its limits.
 * All results are estimates. A set that {@link #isEmpty} has only a count and a probability.
 */
public final class AnnealedSet {
  /** The least weight that is told from truncation errors where no exact class can confirm it. */
  static final double RESOLUTION = 1e-3;

  /** The digits that an estimate is given to; further ones would claim too much. */
  private static final MathContext DIGITS = new MathContext(6);

  private final RewritingSystem system;
  private final Outcome whole;
  private final Judge judge;

  /** The words of the state's length that pass the filter, if there is a filter. */
  private final @Nullable WordSet passing;

  private final @Nullable Mps state;

  AnnealedSet(RewritingSystem system, Outcome whole, Judge judge) {
    this(system, whole, judge, null, whole.state());
  }

  private AnnealedSet(
      RewritingSystem system,
      Outcome whole,
      Judge judge,
      @Nullable WordSet passing,
      @Nullable Mps state) {
    this.system = system;
    this.whole = whole;
    this.judge = judge;
    this.passing = passing;
    this.state = state;
  }

  /** Projects the state on a filter. What is left must pass the judge as a state of its own. */
  AnnealedSet where(Filter filter, Budget budget) {
    WordSet words = Language.of(system.alphabet(), allWords()).where(filter, budget).words();
    Judge narrowed = judge.narrowed(filter, budget);
    Mps part = words.isEmpty() ? null : Projection.onto(whole.state(), words, budget);
    AnnealedSet set = new AnnealedSet(system, whole, narrowed, words, part);
    Language exact = narrowed.exact();
    if (part == null || !(set.logCount() >= Math.log(0.5))) {
      boolean none = exact != null ? exact.words().isEmpty() : part == null || showsSingleWords();
      if (none) return new AnnealedSet(system, whole, narrowed, words, null);
    } else if (exact != null || set.weight() >= RESOLUTION) {
      Judge.Verdict verdict = narrowed.verdict(part, narrowed.membership(budget), budget);
      // The part is counted twice: from its weight, and from its overlap with the uniform state.
      double unevenness = Outcome.movement(set.logCount(), 2 * Projection.sum(part, budget).log());
      double error = Math.max(verdict.bias() + unevenness, verdict.missing());
      if (verdict.leak() <= Quality.LEAK_LIMIT && error <= Outcome.ERROR_LIMIT) return set;
    }
    throw new UnresolvedException(
        "the words that pass the filter have too little of the state's weight to be told from its"
            + " errors");
  }

  private WordSet allWords() {
    WordSet.Builder words = new WordSet.Builder();
    for (int site = 0; site < length(); site++) {
      words.layer().node(false);
      for (int letter = 0; letter < system.alphabet().size(); letter++) words.edge(letter, 0);
    }
    return words.layer().node(true).build();
  }

  /** Returns whether the set is so small that one word of it weighs enough to be seen. */
  boolean showsSingleWords() {
    return logCount() < -Math.log(5 * RESOLUTION);
  }

  /** Returns whether no word passes the filter. */
  public boolean isEmpty() {
    return state == null;
  }

  /**
   * Returns the number of words: for a class, from its overlap with the uniform state over all
   * words, and under a filter that number times the probability.
   *
   * @throws UnresolvedException if words outside the class make up too much of that overlap
   */
  public BigInteger count() {
    if (!isEmpty() && whole.verdict().bias() > Outcome.ERROR_LIMIT) {
      throw new UnresolvedException(
          "the state has leaked into other classes enough to shift its count by more than "
              + Outcome.percent(Outcome.ERROR_LIMIT));
    }
    return exp(logCount());
  }

  /** Returns the share of the class that passes the filter. */
  public double probability() {
    return Math.min(1, weight());
  }

  /** Draws words by perfect sampling, the same for the same seed. Each is in the set. */
  public List<Word> sample(int count, long seed, Budget budget) {
    Membership membership = judge.membership(budget);
    SplittableRandom random = new SplittableRandom(seed);
    try (Budget.Lease lease = budget.lease()) {
      lease.add(count * (4L * length() + 48));
      List<Word> words = new ArrayList<>(count);
      while (words.size() < count) {
        Word word = state().sample(random);
        if (membership.test(word)) words.add(word);
        if (membership.undecided() > Judge.SAMPLES) {
          throw new UnresolvedException("the sampled words could not be shown to lie in the class");
        }
      }
      return words;
    }
  }

  /** Returns for each position each letter's probability. */
  public double[][] profile(Budget budget) {
    return Expectations.profile(state(), budget);
  }

  /** Returns the Schmidt spectrum after each number of letters, from none to all. */
  public List<SchmidtSpectrum> spectra(Budget budget) {
    return Expectations.spectra(state(), budget);
  }

  /** Returns the real part of an operator's expectation. */
  public double expectation(Observable observable, Budget budget) {
    return Expectations.of(state(), observable.expand(system, length(), budget), budget);
  }

  /** Returns |⟨this|other⟩|². Letters of the two alphabets are matched by name. */
  public double fidelity(AnnealedSet other, Budget budget) {
    if (length() != other.length()) return 0;
    double overlap = Expectations.overlap(state(), other.state(), lettersIn(other), budget);
    return Math.min(1, overlap * overlap);
  }

  /**
   * Returns the fidelity with another set, and how many words the two share.
   *
   * @throws UnresolvedException if the overlap cannot be told from the errors of the states
   */
  public Overlap overlap(AnnealedSet other, Budget budget) {
    return Overlap.of(this, other, budget);
  }

  /** Returns for each letter the one of the same name in another set's alphabet, or -1. */
  int[] lettersIn(AnnealedSet other) {
    return system.alphabet().names().stream().mapToInt(other.system.alphabet()::indexOf).toArray();
  }

  /** Returns whether both sets are whole classes of one system, and so are equal or disjoint. */
  boolean isClassBeside(AnnealedSet other) {
    return passing == null && other.passing == null && system.equals(other.system);
  }

  boolean passesFilter(Word word) {
    return passing == null || passing.contains(word);
  }

  Judge judge() {
    return judge;
  }

  Mps state() {
    if (state == null) throw new IllegalStateException("an empty set has no state");
    return state;
  }

  int length() {
    return whole.state().length();
  }

  double logCount() {
    return whole.logCount() + Math.log(weight());
  }

  private double weight() {
    return state == null ? 0 : Math.max(0, state.squaredNorm() / whole.state().squaredNorm());
  }

  /** Returns the whole number near exp(log), which may be far beyond a double. */
  static BigInteger exp(double log) {
    if (log < -1) return BigInteger.ZERO;
    int zeros = (int) Math.max(0, log / Math.log(10) - DIGITS.getPrecision());
    BigDecimal leading = new BigDecimal(Math.exp(log - zeros * Math.log(10)), DIGITS);
    return leading.scaleByPowerOfTen(zeros).setScale(0, RoundingMode.HALF_UP).toBigInteger();
  }
}
