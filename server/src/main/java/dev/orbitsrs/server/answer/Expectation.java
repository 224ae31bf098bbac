package dev.orbitsrs.server.answer;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What {@code expect} asks of an answer.
 *
 * @param value a {@link Value.Decimal} for any number
 * @param tolerance how far a number may be off; if absent, 1e-9 for a real and else nothing
 */
public record Expectation(Value value, @Nullable BigDecimal tolerance) {
  /** The field of an estimated count before rounding, which may meet an expectation too. */
  public static final String UNROUNDED = "unrounded";

  private static final BigDecimal ROUNDING = BigDecimal.valueOf(1, 9);

  /** How an answer stands to an expectation. */
  public enum Verdict {
    MET,
    FAILED,
    UNDECIDED;

    /** Returns the word that users see. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Judges an answer. A bound meets nothing, and fails only what lies below it. */
  public Verdict judge(Answer answer) {
    Value actual = answer.value();
    if (answer.certainty() == Certainty.UNKNOWN) return Verdict.UNDECIDED;
    if (actual == null) return Verdict.FAILED;
    BigDecimal expected = number(value);
    BigDecimal found = number(actual);
    boolean bound = answer.certainty() == Certainty.BOUND;
    if (expected == null || found == null) {
      if (bound) return Verdict.UNDECIDED;
      return same(actual) ? Verdict.MET : Verdict.FAILED;
    }
    BigDecimal slack = actual instanceof Value.Real ? ROUNDING : BigDecimal.ZERO;
    if (tolerance != null) slack = tolerance;
    BigDecimal excess = found.subtract(expected);
    if (bound) return excess.compareTo(slack) > 0 ? Verdict.FAILED : Verdict.UNDECIDED;
    BigDecimal unrounded = number(answer.fields().getOrDefault(UNROUNDED, actual));
    BigDecimal distance = excess.abs();
    if (unrounded != null) distance = distance.min(unrounded.subtract(expected).abs());
    return distance.compareTo(slack) <= 0 ? Verdict.MET : Verdict.FAILED;
  }

  private boolean same(Value actual) {
    // The commonest case stays clear of a record's equals, which is slow to link.
    if (value instanceof Value.Truth expected && actual instanceof Value.Truth found) {
      return expected.truth() == found.truth();
    }
    return value.equals(actual);
  }

  private static @Nullable BigDecimal number(Value value) {
    if (value instanceof Value.Size size) return new BigDecimal(size.size());
    if (value instanceof Value.Decimal decimal) return decimal.number();
    if (value instanceof Value.Real real && Double.isFinite(real.number())) {
      return BigDecimal.valueOf(real.number());
    }
    return null;
  }
}
