package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.lengths.BoundedSearch;
import dev.orbitsrs.engine.lengths.Reach;
import dev.orbitsrs.engine.query.Language;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.cache.Key;
import dev.orbitsrs.server.meaning.WordClass;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a set comes to: its words, or the reason why they are not all known. The words are handed
 * out only if they are certain, so that no answer about a part of a set can claim to be exact.
 */
public final class Members {
  static final String SATURATION = "saturation";

  private record FilteredKey(WordClass set) implements Key<Language> {
    @Override
    public long bytes(Language language) {
      return language.words().bytes();
    }
  }

  /** Absent only if a search fell short. */
  private final @Nullable Language words;

  /** The search that found the words, where rules change length. */
  private final @Nullable Reach reach;

  private Members(@Nullable Language words, @Nullable Reach reach) {
    this.words = words;
    this.reach = reach;
  }

  /**
   * Evaluates a set, from the cache where it can.
   *
   * @throws BudgetExceededException if the budget runs out
   */
  public static Members of(WordClass set, Evaluation evaluation) {
    return first(BoundedSearch.ALL, set, evaluation);
  }

  /** Evaluates a set as far as its first so many words, which may do even if it is infinite. */
  static Members first(int wanted, WordClass set, Evaluation evaluation) {
    if (set.system().keepsLength()) {
      WordSet orbit = evaluation.orbit(set.system(), set.word()).wholeClass();
      return new Members(passing(Language.of(set.alphabet(), orbit), set, evaluation), null);
    }
    Reach reach = Reaches.of(set, wanted, evaluation);
    Language words =
        switch (reach.extent()) {
          case WHOLE -> passing(reach.reached(), set, evaluation);
          case FIRST_WORDS -> reach.reached().where(set.filter(), evaluation.budget());
          case INFINITE, PART -> null;
        };
    return new Members(words, reach);
  }

  /** Returns all words of a set, given a language that holds them and no others that pass. */
  private static Language passing(Language reached, WordClass set, Evaluation evaluation) {
    if (set.filter().isAll()) return reached;
    Budget budget = evaluation.budget();
    return evaluation
        .cache()
        .get(new FilteredKey(set), budget, () -> reached.where(set.filter(), budget));
  }

  /** Returns the words, if they are certain. */
  public Optional<Language> words() {
    return Optional.ofNullable(words);
  }

  /** Returns whether the set is proved infinite. */
  boolean isInfinite() {
    return reach != null && reach.extent() == Reach.Extent.INFINITE;
  }

  /** Returns the name of the method that found the words. */
  public String method() {
    return reach == null ? SATURATION : reach.method();
  }

  /** Returns what a question makes of the words if they are certain, and else why it is unknown. */
  public Answer answer(Function<Language, Answer> question) {
    return words != null ? question.apply(words) : Reaches.unknown(Objects.requireNonNull(reach));
  }

  /** As {@link #answer}, for a question whose value an empty set does not have. */
  Answer answerUnlessEmpty(Function<Language, Answer> question) {
    return answer(
        found ->
            found.words().isEmpty()
                ? Answer.none(method(), "no word passes the filter")
                : question.apply(found));
  }
}
