package dev.orbitsrs.grammar.syntax;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query with its method and expectation.
 *
 * @param keyword the first word, in lower case
 */
public record Question(
    Name keyword, Query query, @Nullable Using using, @Nullable Expect expect, Range range)
    implements Statement {

  /** {@code using anneal(chi 64)}. The names of methods and settings are not checked here. */
  public record Using(Name method, List<Setting> settings, Range range) {}

  /** {@code chi 64} or {@code schedule optimal}; {@code number} is the value, if that is one. */
  public record Setting(Name name, Name value, @Nullable BigDecimal number) {}

  /** {@code expect ...}: no value, one, or several between commas. */
  public record Expect(List<Value> values, @Nullable Tolerance within, Range range) {}

  /**
   * An expected value in each way that it can be read, since {@code 0110} may be a number or a
   * word.
   *
   * @param text the value as written, for {@code true}, {@code infinite} or {@code subset}
   * @param number as a number; a fraction such as {@code 3/8} is divided out to 34 digits
   * @param word as a word
   */
  public record Value(
      String text, @Nullable BigDecimal number, @Nullable Phrase word, Range range) {}

  /** {@code within 0.01} or {@code within 5%}; the amount is never negative. */
  public record Tolerance(BigDecimal amount, boolean percent, Range range) {}
}
