package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.engine.query.Language;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The race to count the classes that hold a word of a set, whose words are equally long. Completion
 * counts without building a class, but only for some rules; peeling takes all that keep length.
 */
final class Census {
  private static final int PEELING_ROUND = 3;
  private static final int MOST_WORDS_TO_COMPARE = 4096;
  private static final BigInteger MOST_CLASSES_TO_SIZE = BigInteger.valueOf(500_000);
  private static final Duration MOST_TIME_FOR_SIZES = Duration.ofSeconds(3);

  private final WordProblem problem;
  private final Moves moves;
  private final Language language;
  private final WordSet words;
  private final boolean everyWord;
  private final Budget budget;
  private final @Nullable Peeling peeling;
  // Words that are proved to lie in different classes.
  private final List<Word> leaders = new ArrayList<>();
  private @Nullable Boolean closed;
  private @Nullable BigInteger classes;
  private Method method = Method.COMPLETION;
  private @Nullable Completion decisive;

  Census(WordProblem problem, Moves moves, int length, Filter filter, Budget budget) {
    this.problem = problem;
    this.moves = moves;
    this.budget = budget;
    everyWord = filter.isAll();
    Alphabet alphabet = moves.system().alphabet();
    Language all = Language.of(alphabet, allWords(alphabet.size(), length, budget));
    language = everyWord ? all : all.where(filter, budget);
    words = language.words();
    peeling = moves.system().keepsLength() && !words.isEmpty() ? new Peeling(moves, words) : null;
  }

  static WordSet allWords(int letters, int length, Budget budget) {
    if (letters == 0 && length > 0) return WordSet.EMPTY;
    try (Budget.Lease lease = budget.lease()) {
      lease.add(24L * (letters + 1) * length);
      WordSet.Builder all = new WordSet.Builder();
      for (int layer = 0; layer < length; layer++) {
        all.layer().node(false);
        for (int letter = 0; letter < letters; letter++) all.edge(letter, 0);
      }
      return all.layer().node(true).build();
    }
  }

  ClassCount run(OptionalInt maxLength) {
    if (words.isEmpty()) {
      return new ClassCount(
          BigInteger.ZERO, true, Method.SEARCH, Optional.empty(), Optional.empty());
    }
    BudgetExceededException interruption;
    try (Race race = new Race(budget)) {
      enterCompletions(race, 0, 1, 0.3);
      while (classes == null && (!race.isEmpty() || race.round() < PEELING_ROUND)) {
        if (race.nextRound() && race.round() == PEELING_ROUND) enterTheRest(race, maxLength);
        race.turn(Long.MAX_VALUE);
      }
      interruption = race.shortage();
    } catch (BudgetExceededException exceeded) {
      interruption = exceeded;
    }
    if (classes != null)
      return new ClassCount(classes, true, method, sizes(classes), Optional.empty());
    BigInteger atLeast = BigInteger.valueOf(peeling == null ? leaders.size() : peeling.classes());
    Method furthest =
        peeling != null ? Method.SATURATION : leaders.isEmpty() ? Method.COMPLETION : Method.SEARCH;
    return new ClassCount(
        atLeast, false, furthest, Optional.empty(), Optional.ofNullable(interruption));
  }

  private void enterTheRest(Race race, OptionalInt maxLength) {
    int orders = problem.completions().count();
    enterCompletions(race, 1, orders, 0.2 / orders);
    if (peeling != null) {
      race.enter(
          Method.SATURATION,
          effort -> found(Method.SATURATION, peeling.finish(effort)),
          problem.completions().presentation.faithful ? 0.5 : 1);
    } else if (words.size(budget).compareTo(BigInteger.valueOf(MOST_WORDS_TO_COMPARE)) <= 0) {
      List<Word> few = language.first(MOST_WORDS_TO_COMPARE, budget);
      race.enter(Method.SEARCH, new Pairs(few, maxLength), 0.5);
    }
  }

  private void found(Method by, long count) {
    method = by;
    classes = BigInteger.valueOf(count);
  }

  /** Where no completion ends, the other roads may still tell few words apart, pair by pair. */
  private final class Pairs implements Road {
    private final List<Word> few;
    private final OptionalInt maxLength;
    private int placed;
    // How many leaders the next word is known to differ from.
    private int passed;

    Pairs(List<Word> few, OptionalInt maxLength) {
      this.few = few;
      this.maxLength = maxLength;
    }

    @Override
    public void advance(Effort effort) {
      Budget slice = effort.timed();
      for (; placed < few.size(); placed++, passed = 0) {
        Word word = few.get(placed);
        for (; passed < leaders.size(); passed++) {
          Verdict verdict = problem.compare(leaders.get(passed), word, maxLength, slice);
          if (verdict instanceof Verdict.Equivalent) break;
          if (verdict instanceof Verdict.Unknown unknown) {
            if (unknown.interruption().isEmpty()) return;
            throw effort.pauseOr(unknown.interruption().get());
          }
        }
        if (passed == leaders.size()) leaders.add(word);
      }
      found(Method.SEARCH, leaders.size());
    }
  }

  private void enterCompletions(Race race, int from, int to, double share) {
    Completions completions = problem.completions();
    if (!completions.presentation.faithful) return;
    for (int order = from; order < to; order++) {
      race.enter(Method.COMPLETION, new Counting(completions.get(order), order > 0), share);
    }
  }

  /** Completes under one order, then counts. */
  private final class Counting implements Road {
    private final Presentation presentation = problem.completions().presentation;
    private final int length = words.maxLength() + presentation.marks().length;
    private final Completion completion;
    private final boolean alternative;
    private @Nullable Irreducibles irreducibles;
    private @Nullable Sweep sweep;

    Counting(Completion completion, boolean alternative) {
      this.completion = completion;
      this.alternative = alternative;
    }

    @Override
    public int handicap() {
      return alternative && !completion.equals(decisive) ? 3 : 0;
    }

    @Override
    public void advance(Effort effort) {
      // One completed order is as good as another, and the first keeps the memory to itself.
      boolean countable = isClosed(effort) && (everyWord || !completion.order().isMirrored());
      if (isClosed(effort) && !countable) return;
      if (decisive != null && !completion.equals(decisive)) return;
      effort.hold(completion.bytes());
      while (!completion.decides(length)) completion.step(effort);
      decisive = completion;
      if (countable) {
        if (irreducibles == null) irreducibles = new Irreducibles(presentation, completion, words);
        classes = irreducibles.finish(effort);
      } else {
        if (sweep == null) sweep = new Sweep(presentation, completion, words);
        found(Method.COMPLETION, sweep.finish(effort));
      }
    }
  }

  /** Returns whether the set is seen to be a union of classes: both sides lead to the same node. */
  private boolean isClosed(Effort effort) {
    if (closed != null) return closed;
    Presentation presentation = problem.completions().presentation;
    Moves plain = presentation.plain;
    boolean same = moves.system().keepsLength() && (everyWord || presentation.marks().length == 0);
    for (int node = 0; same && !everyWord && node < words.nodes(); node++) {
      for (int move = 0; same && move < plain.count(); move += 2) {
        effort.spend(plain.from(move).length);
        same = walk(words, node, plain.from(move)) == walk(words, node, plain.to(move));
      }
    }
    closed = same;
    return same;
  }

  /** Returns the node after some letters, or -1. */
  static int walk(WordSet words, int start, int[] letters) {
    int node = start;
    for (int k = 0; k < letters.length && node >= 0; k++) node = words.next(node, letters[k]);
    return node;
  }

  /** Finds the sizes, if a quarter of the time left, and no more than a few seconds, will do. */
  private Optional<ClassCount.Sizes> sizes(BigInteger count) {
    if (peeling == null) return Optional.empty();
    if (method == Method.SATURATION) return Optional.of(peeling.sizes());
    if (count.compareTo(MOST_CLASSES_TO_SIZE) > 0) return Optional.empty();
    Duration quarter = budget.timeLeft().dividedBy(4);
    Duration time = quarter.compareTo(MOST_TIME_FOR_SIZES) < 0 ? quarter : MOST_TIME_FOR_SIZES;
    try (Effort effort = Effort.unsliced(budget.withTimeout(time))) {
      if (decisive == null || !isClosed(effort)) {
        peeling.finish(effort);
        return Optional.of(peeling.sizes());
      }
      Sweep sweep = new Sweep(problem.completions().presentation, decisive, words);
      sweep.finish(effort);
      return Optional.of(sweep.sizes());
    } catch (BudgetExceededException exceeded) {
      return Optional.empty();
    }
  }
}
