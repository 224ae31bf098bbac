package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.AnswerText;
import dev.orbitsrs.server.answer.Certainty;
import dev.orbitsrs.server.answer.Expectation;
import dev.orbitsrs.server.answer.Expectation.Verdict;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A question that can be answered, as it is written and as it is meant.
 *
 * @param systems the system of each of its sets, or the one system of its words
 */
public record Inquiry(
    dev.orbitsrs.grammar.syntax.Question syntax,
    Question question,
    List<NamedSystem> systems,
    @Nullable Expectation expectation) {

  private static final int SHOWN_LENGTH = 200;

  /** Returns its first word, such as "count". */
  public String keyword() {
    return syntax.keyword().text();
  }

  /** Returns where it stands. */
  public Range range() {
    return syntax.range();
  }

  /** Returns the names of the rules in a derivation. */
  public List<String> ruleNames() {
    return systems.get(0).ruleNames();
  }

  /** Returns how an answer stands to the expectation, if there is one. */
  public @Nullable Verdict judge(Answer answer) {
    return expectation == null ? null : expectation.judge(answer);
  }

  /** Returns the error of an answer that fails the expectation, if it does. */
  public @Nullable Diagnostic failure(Answer answer) {
    if (expectation == null || syntax.expect() == null || judge(answer) != Verdict.FAILED) {
      return null;
    }
    String expected = AnswerText.inline(expectation.value());
    if (expectation.tolerance() != null) {
      expected += " within " + AnswerText.inline(new Value.Decimal(expectation.tolerance()));
    }
    String found = answer.value() == null ? "none" : AnswerText.inline(answer.value());
    if (answer.certainty() == Certainty.BOUND) found = "at least " + found;
    if (answer.certainty() == Certainty.ESTIMATE) found = "about " + found;
    String message =
        "expected "
            + AnswerText.clip(expected, SHOWN_LENGTH)
            + ", but the answer is "
            + AnswerText.clip(found, SHOWN_LENGTH);
    Problem problem = Problem.error(syntax.expect().range(), "failed-expectation", message, "");
    Diagnostic.Fix fix = recording(answer);
    return new Diagnostic(problem, fix == null ? List.of() : List.of(fix));
  }

  /** Returns the error of a question that its evaluator refused. */
  public Diagnostic refusal(String reason) {
    return Diagnostic.of(Problem.error(range(), "invalid-question", reason, ""));
  }

  /** Returns the edit that makes the question expect an answer, if that one can be expected. */
  public Diagnostic.@Nullable Fix recording(Answer answer) {
    String value = ExpectedText.of(answer);
    if (value == null) return null;
    String title = "Expect " + AnswerText.clip(value, 40);
    if (syntax.expect() != null) {
      return new Diagnostic.Fix(title, syntax.expect().range(), "expect " + value);
    }
    return new Diagnostic.Fix(title, new Range(range().end(), range().end()), " expect " + value);
  }
}
