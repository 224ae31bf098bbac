package dev.orbitsrs.server.meaning;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.engine.spectrum.Observable;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What a question asks. The exact method answers it, unless it is wrapped in another. */
public sealed interface Question {
  /** {@code count C}. */
  record Count(WordClass set) implements Question {}

  /** {@code equiv U, V}. */
  record Equiv(RewritingSystem system, OptionalInt maxLength, Word left, Word right)
      implements Question {}

  /** {@code partition U, V, W, ...}. */
  record Partition(RewritingSystem system, OptionalInt maxLength, List<Word> words)
      implements Question {}

  /** {@code overlap C, D}; the alphabets may differ. */
  record Overlap(WordClass left, WordClass right) implements Question {}

  /** {@code compare C, D}; the alphabets may differ. */
  record Compare(WordClass left, WordClass right) implements Question {}

  /** {@code least C}. */
  record Least(WordClass set) implements Question {}

  /** {@code list N of C}. */
  record ListFirst(int count, WordClass set) implements Question {}

  /** {@code sample N of C seed S}; the seed is 0 where none is given. */
  record Sample(int count, WordClass set, long seed) implements Question {}

  /** {@code probability C}. */
  record Probability(WordClass set) implements Question {}

  /** {@code profile C}. */
  record Profile(WordClass set) implements Question {}

  /** {@code minimize C by ab: 2, bb: -1}. */
  record Minimize(WordClass set, List<Cost> costs) implements Question {}

  /** What each occurrence of a pattern, which is never empty, adds. Patterns may repeat. */
  record Cost(Word pattern, BigDecimal weight) {}

  /** {@code classes N}. */
  record Classes(RewritingSystem system, OptionalInt maxLength, int length, Filter filter)
      implements Question {}

  /** {@code entropy C at K}. Where rules keep length, the cut lies within the word. */
  record Entropy(WordClass set, OptionalInt at) implements Question {
    /** Returns the letters before the cut, if the set's words are as long as the one given. */
    public int cut() {
      return at.orElse(set.word().length() / 2);
    }
  }

  /** {@code gap C}. */
  record Gap(WordClass set) implements Question {}

  /** {@code observe O on C}; where rules keep length, its sites lie within the word. */
  record Observe(Observable observable, WordClass set) implements Question {}

  /** A question {@code using anneal}. The settings that are given are positive. */
  record Annealed(Question question, OptionalInt chi, OptionalDouble tau, OptionalDouble dt)
      implements Question {}

  /**
   * A question {@code using swap} or {@code using echo}. The settings that are given are positive;
   * the seed is 0 where none is given.
   */
  record Simulated(
      Question question,
      Protocol protocol,
      OptionalDouble tau,
      OptionalInt steps,
      OptionalInt shots,
      long seed,
      boolean optimalSchedule,
      OptionalInt layers)
      implements Question {}

  /** How hardware would compare two states. */
  enum Protocol {
    SWAP,
    ECHO
  }

  /** Returns this question without its {@code using}. */
  default Question plain() {
    if (this instanceof Annealed annealed) return annealed.question();
    return this instanceof Simulated simulated ? simulated.question() : this;
  }
}
