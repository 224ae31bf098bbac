package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.wordproblem.Attempt;
import dev.orbitsrs.engine.wordproblem.Verdict;
import dev.orbitsrs.server.answer.Answer;
import java.util.OptionalInt;
import java.util.StringJoiner;

/** Says what was tried on two words in vain, and what to try next. */
final class AttemptText {
  private AttemptText() {}

  /** Returns the answer for an undecided pair; its reason starts with the given clause. */
  static Answer unknown(String clause, Verdict.Unknown verdict, OptionalInt maxLength) {
    StringJoiner reason = new StringJoiner("; ");
    BudgetExceededException cause = verdict.interruption().orElse(null);
    reason.add(cause == null ? clause : clause + ": " + Answer.explain(cause));
    for (Attempt attempt : verdict.attempts()) reason.add(of(attempt, maxLength));
    Answer answer = Answer.unknown("none", reason.toString());
    return cause == null ? answer : answer.limitedBy(cause.limit());
  }

  private static String of(Attempt attempt, OptionalInt maxLength) {
    boolean exhausted = attempt.ending() == Attempt.Ending.EXHAUSTED;
    String text =
        switch (attempt.method()) {
          case CHARGES -> exhausted ? "all charges agree" : "the charges were not all found";
          case SEARCH ->
              "the search met "
                  + counted(attempt.size(), "word")
                  + " of up to "
                  + counted(attempt.length(), "letter")
                  + (exhausted && maxLength.isPresent()
                      ? ", all that maxlength " + maxLength.getAsInt() + " allows (raise it)"
                      : "");
          case COMPLETION ->
              "completion reached "
                  + counted(attempt.size(), "rule")
                  + " and overlaps of "
                  + counted(attempt.length(), "letter");
          case QUOTIENT ->
              "no action on up to " + counted(attempt.length(), "point") + " tells them apart";
          case REVERSING -> "subword reversing did not finish";
          case KNOWN_CLASS, SATURATION -> "neither class was built in full";
        };
    return attempt.ending() == Attempt.Ending.OUT_OF_MEMORY ? text + " (out of memory)" : text;
  }

  static String counted(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
