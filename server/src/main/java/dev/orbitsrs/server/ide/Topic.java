package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.analysis.Inquiry;
import dev.orbitsrs.server.analysis.Mention;
import dev.orbitsrs.server.answer.Expectation;
import dev.orbitsrs.server.meaning.Question;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of text that can show an answer: a question, or a word with the size of its class.
 *
 * @param question what it asks; absent if it has an error, or its system has
 * @param inquiry the same with its syntax; absent also for a word
 * @param ruleNames the names of its system's rules
 */
public record Topic(
    Range range,
    boolean isWord,
    @Nullable Question question,
    @Nullable Inquiry inquiry,
    List<String> ruleNames) {

  static Topic of(Inquiry inquiry) {
    return new Topic(inquiry.range(), false, inquiry.question(), inquiry, inquiry.ruleNames());
  }

  static Topic word(Range range, @Nullable Mention mention) {
    if (mention == null) return new Topic(range, true, null, null, List.of());
    return new Topic(range, true, mention.count(), null, mention.system().ruleNames());
  }

  /** Returns the question's keyword, which for a word is {@code count}. */
  public String keyword() {
    return inquiry == null ? "count" : inquiry.keyword();
  }

  /** Returns what it expects, if anything. */
  public @Nullable Expectation expectation() {
    return inquiry == null ? null : inquiry.expectation();
  }

  /** Returns whether it is answered without a click. */
  boolean runsByItself() {
    return question != null && !hasMethod() && (!isEquiv() || expectation() != null);
  }

  /** Returns whether it has a {@code using}. */
  boolean hasMethod() {
    return question instanceof Question.Annealed || question instanceof Question.Simulated;
  }

  boolean isEquiv() {
    return keyword().equals("equiv");
  }

  boolean isCount() {
    return keyword().equals("count");
  }
}
