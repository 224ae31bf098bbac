package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.lengths.BoundedSearch;
import dev.orbitsrs.engine.lengths.Reach;
import dev.orbitsrs.engine.query.Language;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.cache.Key;
import dev.orbitsrs.server.meaning.WordClass;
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

  private final Language words;

  /** The search that found the words, where rules change length. */
  private final @Nullable Reach reach;

  private Members(Language words, @Nullable Reach reach) {
    this.words = words;
    this.reach = reach;
  }

  /**
   * Evaluates a set, from the cache where it can.
   *
   * @throws BudgetExceededException if the budget runs out, unless a rule changes length
   */
  public static Members of(WordClass set, Evaluation evaluation) {
    return first(BoundedSearch.ALL, set, evaluation);
  }

  /** Evaluates a set as far as its first so many words, which may do even if it is infinite. */
  static Members first(int wanted, WordClass set, Evaluation evaluation) {
    if (!set.system().keepsLength()) {
      Reach reach = Reaches.of(set, wanted, evaluation);
      return new Members(reach.words(), reach);
    }
    WordSet orbit = evaluation.orbit(set.system(), set.word()).wholeClass();
    Language whole = Language.of(set.alphabet(), orbit);
    if (set.filter().isAll()) return new Members(whole, null);
    return new Members(
        evaluation
            .cache()
            .get(
                new FilteredKey(set),
                evaluation.budget(),
                () -> whole.where(set.filter(), evaluation.budget())),
        null);
  }

  /** Returns the words, if they are certain. */
  public Optional<Language> words() {
    return reach == null || Reaches.isSettled(reach) ? Optional.of(words) : Optional.empty();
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
    if (reach == null) return question.apply(words);
    return Reaches.isSettled(reach) ? question.apply(words) : Reaches.unknown(reach);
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
