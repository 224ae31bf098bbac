package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.BudgetExceededException;
import java.util.List;
import java.util.Optional;

/** What is proved about two words. */
public sealed interface Verdict {
  /**
   * The words are equivalent.
   *
   * @param method what proved it first
   * @param derivation the steps from the first word to the second, if they were found
   * @param tooLong whether the derivation is missing because each one found had more than {@link
   *     Derivation#MAX_STEPS} steps, and not for want of time or memory
   */
  record Equivalent(Method method, Optional<Derivation> derivation, boolean tooLong)
      implements Verdict {}

  /**
   * The words are not equivalent.
   *
   * @param method what proved it
   */
  record Distinct(Method method, Refutation refutation) implements Verdict {}

  /**
   * Nothing is proved.
   *
   * @param attempts how far each method came
   * @param interruption what ended the race, unless every method gave up by itself
   */
  record Unknown(List<Attempt> attempts, Optional<BudgetExceededException> interruption)
      implements Verdict {}
}
