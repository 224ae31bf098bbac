package dev.orbitsrs.engine.lengths;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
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

  private final RewritingSystem system;
  private final Moves moves;
  private final Word word;
  private final Filter filter;
  private final OptionalInt maxLength;
  private final int wanted;

  /** No word of the set is longer, as far as is known. */
  private int longest;

  private Language found;
  private BigInteger size = BigInteger.ZERO;
  private int searched;
  private String method = "saturation";

  private BoundedSearch(
      RewritingSystem system, Word word, Filter filter, OptionalInt maxLength, int wanted) {
    this.system = system;
    this.word = word;
    this.filter = filter;
    this.maxLength = maxLength;
    this.wanted = wanted;
    moves = Moves.of(system);
    longest = filter.maxLength(moves.letters());
    found = Language.of(system.alphabet(), WordSet.EMPTY);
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
    keep(Language.of(system.alphabet(), WordSet.of(word)), budget);
    Glimpse glimpse = new Glimpse(moves, word, budget);
    boolean shortWordsDo = wanted != ALL || longest <= ceiling();
    boolean small = glimpse.isWhole() && Collections.max(glimpse.words()).length() <= ceiling();
    if (shortWordsDo && !small && moves.areReversible()) {
      Optional<Ascent> ascent = Ascent.find(system, word, budget);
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
      Budget allowed = glimpse.isWhole() || mustEnd(grammar.isPresent()) ? budget : share(budget);
      Forest forest = new Forest(allowed, lease);
      Closure closure =
          grammar.isPresent()
              ? new BottomUp(forest, grammar.get(), allowed, lease)
              : moves.any(Move::isScattered)
                  ? new WordByWord(forest, moves, word, allowed, lease)
                  : new BoundedSaturation(forest, moves, word);
      return raiseBound(forest, closure, pumping, allowed);
    }
  }

  private Reach raiseBound(Forest forest, Closure closure, Pumping pumping, Budget budget) {
    method = closure.method();
    long step = Math.max(1, moves.maxGrowth());
    long nodesBefore = 1;
    for (int bound = word.length(); ; bound = nextBound(bound, step)) {
      budget.report("words of up to " + bound + " letters", Double.NaN);
      WordSet all = forest.layered(closure.within(bound));
      Language unfiltered = Language.of(system.alphabet(), all);
      keep(unfiltered, budget);
      searched = bound;
      Frontier frontier =
          closure instanceof BottomUp ? Frontier.ONE_WAY : Frontier.of(all, bound, moves, budget);
      if (frontier == Frontier.CLOSED) searched = all.maxLength();
      if (frontier == Frontier.CLOSED || (frontier == Frontier.ONE_WAY && longest <= bound)) {
        return result(Extent.WHOLE);
      }
      if (hasFirstWords(frontier)) return result(Extent.FIRST_WORDS);
      if (mayPump() && !all.isEmpty()) {
        List<Word> members =
            (size.signum() > 0 ? found : unfiltered).sample(PUMP_SAMPLE, 0, budget);
        Optional<Pump> pump = pumping.from(members);
        if (pump.isPresent()) return infinite(pump);
      }
      if (bound == ceiling()) return result(Extent.PART);
      // Steps lengthen while the set grows slowly, so that the last round costs most of the time.
      if (all.nodes() <= 2 * nodesBefore) step *= 2;
      else if (all.nodes() > 6 * nodesBefore) step = Math.max(1, step / 2);
      nodesBefore = all.nodes();
    }
  }

  private int nextBound(int bound, long step) {
    return (int) Math.min(bound + step, bound < longest ? Math.min(longest, ceiling()) : ceiling());
  }

  private int ceiling() {
    return Math.max(word.length(), maxLength.orElse(Filter.UNBOUNDED - 1));
  }

  private boolean mayPump() {
    return wanted == ALL && longest == Filter.UNBOUNDED;
  }

  private boolean hasFirstWords(Frontier frontier) {
    if (wanted == 1 && found.words().contains(Word.EMPTY)) return true;
    return wanted != ALL
        && frontier == Frontier.ONE_WAY
        && size.compareTo(BigInteger.valueOf(wanted)) >= 0;
  }

  /** Returns whether enough time is sure to end the search. */
  private boolean mustEnd(boolean contextFree) {
    if (maxLength.isPresent()) return true;
    if (longest < Filter.UNBOUNDED && (contextFree || !moves.any(move -> move.growth() < 0))) {
      return true;
    }
    return Weighting.exists(moves);
  }

  private static Budget share(Budget budget) {
    Duration share = budget.timeLeft().dividedBy(PATIENCE_SHARE);
    return budget.withTimeout(share.compareTo(LEAST_PATIENCE) < 0 ? LEAST_PATIENCE : share);
  }

  private void keep(Language reached, Budget budget) {
    Language passing = reached.where(filter, budget);
    size = passing.words().size(budget);
    found = passing;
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
    return new Reach(found, size, extent, searched, method, pump, interruption);
  }
}
