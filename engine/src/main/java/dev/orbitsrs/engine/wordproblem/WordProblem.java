package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.query.Filter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides which words of one system are equivalent. It keeps the charges, actions and completed
 * rules that it finds, so later questions are cheaper. One thread uses it at a time.
 */
public final class WordProblem {
  /** The share of a budget's memory that may stay in use after a question. */
  private static final int KEPT_SHARE = 8;

  private final Moves moves;
  private final Invariants invariants;
  private final Actions actions = new Actions();
  private final LastClass lastClass = new LastClass();
  private @Nullable Completions completions;
  private long completionBytes;

  /**
   * Prepares for questions about a system; this does no work yet.
   *
   * @throws IllegalArgumentException if the system is forward, which gives no equivalence
   */
  public WordProblem(RewritingSystem system) {
    if (system.isForward()) throw new IllegalArgumentException("rules must be read both ways");
    moves = new Moves(system);
    invariants = new Invariants(system);
  }

  /** Decides whether two words are equivalent. A budget that runs out gives a verdict too. */
  public Verdict decide(Word first, Word second, Budget budget) {
    return decide(first, second, OptionalInt.empty(), lastClass, budget);
  }

  /**
   * Decides whether two words are equivalent, with the help of a store of classes.
   *
   * @param maxLength the longest word that the search visits where rules change length, unless one
   *     of the two is longer. Proofs by other methods hold for all lengths and are not bound by it.
   */
  public Verdict decide(
      Word first, Word second, OptionalInt maxLength, KnownClasses known, Budget budget) {
    return decide(new Question(moves, first, second, true), maxLength, known, budget);
  }

  private Verdict decide(
      Question question, OptionalInt maxLength, KnownClasses known, Budget budget) {
    Word first = question.first;
    Word second = question.second;
    moves.system().alphabet().check(first);
    moves.system().alphabet().check(second);
    if (first.equals(second)) {
      return new Verdict.Equivalent(Method.SEARCH, Optional.of(new Derivation(List.of())), false);
    }
    if (moves.system().keepsLength() && first.length() != second.length()) {
      Refutation lengths = new Refutation.Lengths(first.length(), second.length());
      return new Verdict.Distinct(Method.CHARGES, lengths);
    }
    try {
      return new Decision(this, question, maxLength.orElse(Integer.MAX_VALUE), known, budget).run();
    } finally {
      trim(budget);
    }
  }

  /** Decides without looking for a derivation. */
  Verdict compare(Word first, Word second, OptionalInt maxLength, Budget budget) {
    return decide(new Question(moves, first, second, false), maxLength, lastClass, budget);
  }

  /** Sorts words into their classes. */
  public Grouping partition(List<Word> words, Budget budget) {
    return partition(words, OptionalInt.empty(), lastClass, budget);
  }

  /** Sorts words into their classes; see {@link #decide} for the other arguments. */
  public Grouping partition(
      List<Word> words, OptionalInt maxLength, KnownClasses known, Budget budget) {
    List<List<Integer>> groups = new ArrayList<>();
    Set<Method> methods = EnumSet.noneOf(Method.class);
    for (int index = 0; index < words.size(); index++) {
      List<Integer> home = null;
      Grouping.Undecided undecided = null;
      for (int k = 0; k < groups.size() && home == null; k++) {
        int leader = groups.get(k).get(0);
        Question question = new Question(moves, words.get(leader), words.get(index), false);
        Verdict verdict = decide(question, maxLength, known, budget);
        if (verdict instanceof Verdict.Equivalent equivalent) {
          methods.add(equivalent.method());
          home = groups.get(k);
        } else if (verdict instanceof Verdict.Distinct distinct) {
          methods.add(distinct.method());
        } else if (undecided == null) {
          undecided = new Grouping.Undecided(leader, index, (Verdict.Unknown) verdict);
        }
      }
      if (home != null) home.add(index);
      else if (undecided == null) groups.add(new ArrayList<>(List.of(index)));
      else return new Grouping(groups, methods, Optional.of(undecided));
    }
    return new Grouping(groups, methods, Optional.empty());
  }

  /**
   * Returns a test of whether a word is equivalent to this one, which looks for no derivations. It
   * throws {@link BudgetExceededException} where the budget is too small to decide.
   *
   * @throws IllegalArgumentException if a rule changes length
   */
  public Predicate<Word> membership(Word word, Budget budget) {
    if (!moves.system().keepsLength()) throw new IllegalArgumentException("a rule changes length");
    return other -> {
      Verdict verdict = compare(word, other, OptionalInt.empty(), budget);
      if (verdict instanceof Verdict.Unknown unknown) throw unknown.interruption().orElseThrow();
      return verdict instanceof Verdict.Equivalent;
    };
  }

  /**
   * Counts the classes that hold a word of this length which passes a filter.
   *
   * @param maxLength see {@link #decide}
   * @throws BudgetExceededException if the budget is too small even for the filter
   */
  public ClassCount classes(int length, Filter filter, OptionalInt maxLength, Budget budget) {
    if (length < 0) throw new IllegalArgumentException("a length cannot be negative");
    try {
      return new Census(this, moves, length, filter, budget).run(maxLength);
    } finally {
      trim(budget);
    }
  }

  /**
   * Returns rules with the same classes that, read from left to right, take each word to the one
   * normal form of its class and never make it longer. It is empty for a ring, or a rule that is
   * tied to a position or has a wide gap.
   *
   * @throws BudgetExceededException if no completion ends within the budget, as none may ever do
   */
  public Optional<RewritingSystem> completion(Budget budget) {
    try {
      return CompleteSystem.find(moves.system().alphabet(), completions(), budget);
    } finally {
      trim(budget);
    }
  }

  /**
   * Returns the least word of a class as a normal form, without building the class. It is empty
   * where completion cannot serve: for a ring, a rule tied to both ends, or a wide gap.
   *
   * @throws IllegalArgumentException if a rule changes length
   * @throws BudgetExceededException if the budget runs out; the rules found so far are kept
   */
  public Optional<Word> least(Word word, Budget budget) {
    if (!moves.system().keepsLength()) throw new IllegalArgumentException("a rule changes length");
    moves.system().alphabet().check(word);
    Presentation presentation = completions().presentation;
    if (!presentation.faithful) return Optional.empty();
    // The first order is the one by length and alphabet.
    Completion completion = completions().get(0);
    int[] code = completion.order().encode(presentation.mark(word));
    try (Effort effort = Effort.unsliced(budget)) {
      effort.hold(completion.bytes());
      while (!completion.decides(code.length)) completion.step(effort);
      int[] reduced = completion.reducer().reduce(code, effort);
      return Optional.of(presentation.unmark(completion.order().decode(reduced)));
    } finally {
      trim(budget);
    }
  }

  /** Returns the memory that is kept between questions. */
  public long bytes() {
    return 200L * moves.count()
        + invariants.bytes()
        + actions.bytes()
        + completionBytes
        + lastClass.bytes();
  }

  private void trim(Budget budget) {
    if (completions != null) completionBytes = completions.trimTo(budget.bytesLeft() / KEPT_SHARE);
  }

  Invariants invariants() {
    return invariants;
  }

  Actions actions() {
    return actions;
  }

  Completions completions() {
    if (completions == null) completions = new Completions(moves.system());
    return completions;
  }

  /** The store for callers who bring none. */
  private static final class LastClass implements KnownClasses {
    private WordSet words = WordSet.EMPTY;

    @Override
    public Optional<WordSet> classOf(Word word) {
      return words.contains(word) ? Optional.of(words) : Optional.empty();
    }

    @Override
    public void add(Word word, OrbitState state) {
      words = state.wholeClass();
    }

    long bytes() {
      return words.bytes();
    }
  }
}
