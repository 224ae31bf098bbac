package dev.orbitsrs.engine.lengths;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.lengths.Reach.Extent;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.engine.query.Language;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Finds the words that a word reaches and that pass a filter, in a system whose rules may change
 * length. The bound on length rises until the set is settled, {@code maxLength} is reached, or the
 * budget ends. A search that may never end takes only a tenth of the time, so give the budget a
 * deadline: without one, such a search ends when the memory does.
 */
public final class BoundedSearch {
  /** Stands for the number of words wanted, where all are. */
  public static final int ALL = 0;

  private static final int PATIENCE_SHARE = 10;
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(2);

  /** How many words of each round are tried as the start of a pump. */
  private static final int PUMP_SAMPLE = 16;

  private static final int FEW_BITS = 16;

  private final Word word;
  private final Filter filter;
  private final OptionalInt maxLength;
  private final int wanted;
  private Moves moves;

  /** No word of the set is longer, as far as is known. */
  private int longest;

  /** Whether the class is seen to be finite, so that looking for a pump would waste the time. */
  private boolean finite;

  private Language reached;
  private BigInteger size = BigInteger.ZERO;
  private int searched;
  private String method = "saturation";

  private BoundedSearch(
      RewritingSystem system, Word word, Filter filter, OptionalInt maxLength, int wanted) {
    this.word = word;
    this.filter = filter;
    this.maxLength = maxLength;
    this.wanted = wanted;
    moves = Moves.of(system);
    longest = filter.maxLength(moves.letters());
    reached = Language.of(system.alphabet(), WordSet.EMPTY);
  }

  /**
   * Searches for a set. A budget that runs out ends the search, with what it has found.
   *
   * @param maxLength the greatest bound, unless the start word is longer; if absent, there is none
   * @param wanted how many of the set's first words will do, or {@link #ALL}
   */
  public static Reach reach(
      RewritingSystem system,
      Word word,
      Filter filter,
      OptionalInt maxLength,
      int wanted,
      Budget budget) {
    system.alphabet().check(word);
    BoundedSearch search = new BoundedSearch(system, word, filter, maxLength, wanted);
    try {
      return search.run(budget);
    } catch (BudgetExceededException spent) {
      return search.result(Extent.PART, Optional.empty(), Optional.of(spent));
    }
  }

  private Reach run(Budget budget) {
    keep(WordSet.of(word), budget);
    moves = moves.enabledBy(Moves.lettersOf(word), budget);
    if (!moves.any(move -> move.growth() != 0)) return atOneLength(budget);
    Glimpse glimpse = new Glimpse(moves, word, budget);
    boolean shortWordsDo = wanted != ALL || longest <= ceiling();
    boolean small = glimpse.isWhole() && Collections.max(glimpse.words()).length() <= ceiling();
    if (shortWordsDo && !small && moves.areReversible()) {
      Optional<Ascent> ascent = Ascent.find(moves.system(), word, budget);
      if (ascent.isPresent()) {
        OptionalInt bound = maxLength.isPresent() ? OptionalInt.of(ceiling()) : maxLength;
        return reach(ascent.get().system(), ascent.get().foot(), filter, bound, wanted, budget);
      }
    }
    try (Pumping pumping = new Pumping(moves, word, filter, budget);
        Budget.Lease lease = budget.lease()) {
      Optional<Pump> pump =
          mayPump() && !glimpse.isWhole() ? pumping.from(glimpse.words()) : Optional.empty();
      if (pump.isPresent()) return infinite(pump);
      Optional<Grammar> grammar = Grammar.of(moves, word, filter);
      if (grammar.isPresent()) longest = Math.min(longest, grammar.get().longest(budget));
      boolean bounded = isBounded(grammar.isPresent());
      finite = glimpse.isWhole() || ((mayPump() || !bounded) && Weighting.exists(moves));
      Budget allowed = finite || bounded ? budget : share(budget);
      Forest forest = new Forest(allowed, lease);
      return raiseBound(forest, closure(forest, grammar, allowed, lease), pumping, allowed);
    }
  }

  /** Where no rule that changes length can come to apply, the faster saturation serves. */
  private Reach atOneLength(Budget budget) {
    OrbitState state = OrbitState.of(moves.system(), word, budget);
    if (filter.isAll()) {
      reached = Language.of(reached.alphabet(), state.words());
      size = state.size();
    } else keep(state.words(), budget);
    if (state.isComplete()) searched = word.length();
    Extent extent = state.isComplete() ? Extent.WHOLE : Extent.PART;
    return result(extent, Optional.empty(), state.interruption());
  }

  private Closure closure(
      Forest forest, Optional<Grammar> grammar, Budget budget, Budget.Lease lease) {
    if (grammar.isPresent()) return new BottomUp(forest, grammar.get(), budget, lease);
    return moves.any(move -> move.placement() == Rule.Placement.FIXED)
        ? new WordByWord(forest, moves, word, budget, lease)
        : new BoundedSaturation(forest, moves, word);
  }

  private Reach raiseBound(Forest forest, Closure closure, Pumping pumping, Budget budget) {
    method = closure.method();
    long step = Math.max(1, moves.maxGrowth());
    long nodesBefore = 1;
    for (int bound = word.length(); ; bound = nextBound(bound, step)) {
      budget.report("words of up to " + bound + " letters", Double.NaN);
      WordSet set = forest.layered(closure.within(bound));
      keep(set, budget);
      Frontier frontier =
          closure instanceof BottomUp ? Frontier.ONE_WAY : Frontier.of(set, bound, moves, budget);
      searched = frontier == Frontier.CLOSED ? set.maxLength() : bound;
      if (frontier == Frontier.CLOSED || (frontier == Frontier.ONE_WAY && longest <= bound)) {
        return result(Extent.WHOLE);
      }
      if (hasFirstWords(frontier, budget)) return result(Extent.FIRST_WORDS);
      Optional<Pump> pump = mayPump() ? pumping.from(someWords(budget)) : Optional.empty();
      if (pump.isPresent()) return infinite(pump);
      if (bound == ceiling()) return result(Extent.PART);
      // Steps lengthen while the set grows slowly, so that the last round costs most of the time.
      if (set.nodes() <= 2 * nodesBefore) step *= 2;
      else if (set.nodes() > 6 * nodesBefore) step = Math.max(1, step / 2);
      nodesBefore = set.nodes();
    }
  }

  /** Words that pass the filter make the likelier pumps, while their set is cheap to build. */
  private List<Word> someWords(Budget budget) {
    if (reached.words().isEmpty()) return List.of();
    boolean few = size.signum() > 0 && size.bitLength() <= FEW_BITS;
    return (few ? reached.where(filter, budget) : reached).sample(PUMP_SAMPLE, 0, budget);
  }

  private int nextBound(int bound, long step) {
    return (int) Math.min(bound + step, bound < longest ? Math.min(longest, ceiling()) : ceiling());
  }

  private int ceiling() {
    return Math.max(word.length(), maxLength.orElse(Filter.UNBOUNDED - 1));
  }

  private boolean mayPump() {
    return !finite && wanted == ALL && longest == Filter.UNBOUNDED;
  }

  private boolean hasFirstWords(Frontier frontier, Budget budget) {
    if (wanted == 1 && reached.words().contains(Word.EMPTY)) {
      // Nothing comes before the empty word.
      Filter empty = new Filter.And(List.of(new Filter.Length(0, 0), filter));
      if (reached.count(empty, budget).signum() > 0) return true;
    }
    return wanted != ALL
        && frontier == Frontier.ONE_WAY
        && size.compareTo(BigInteger.valueOf(wanted)) >= 0;
  }

  /** Returns whether some bound is sure to end the search, even of an infinite class. */
  private boolean isBounded(boolean contextFree) {
    if (maxLength.isPresent()) return true;
    return longest < Filter.UNBOUNDED && (contextFree || !moves.any(move -> move.growth() < 0));
  }

  private static Budget share(Budget budget) {
    Duration share = budget.timeLeft().dividedBy(PATIENCE_SHARE);
    return budget.withTimeout(share.compareTo(LEAST_PATIENCE) < 0 ? LEAST_PATIENCE : share);
  }

  private void keep(WordSet set, Budget budget) {
    Language language = Language.of(reached.alphabet(), set);
    size = language.count(filter, budget);
    reached = language;
  }

  private Reach infinite(Optional<Pump> pump) {
    method = "pumping";
    return result(Extent.INFINITE, pump, Optional.empty());
  }

  private Reach result(Extent extent) {
    return result(extent, Optional.empty(), Optional.empty());
  }

  private Reach result(
      Extent extent, Optional<Pump> pump, Optional<BudgetExceededException> interruption) {
    return new Reach(reached, size, extent, searched, method, pump, interruption);
  }
}
