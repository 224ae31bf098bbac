package dev.orbitsrs.server.answer;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Sizes as people read them. */
public final class Sizes {
  private static final BigInteger LONGEST_PLAIN = BigInteger.valueOf(999_999_999);
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Sizes() {}

  /** Returns a size's digits if they are few, and else a form such as 1.48 × 10²⁸. */
  public static String readable(BigInteger size) {
    return readable(size, RoundingMode.HALF_UP);
  }

  /** Returns the same, but never more than the size, as a lower bound needs. */
  public static String readableFloor(BigInteger size) {
    return readable(size, RoundingMode.DOWN);
  }

  /** Returns whether {@link #readable} rounds this size. */
  public static boolean isLong(BigInteger size) {
    return size.compareTo(LONGEST_PLAIN) > 0;
  }

  private static String readable(BigInteger size, RoundingMode rounding) {
    if (!isLong(size)) return size.toString();
    BigDecimal rounded = new BigDecimal(size).round(new MathContext(3, rounding));
    StringBuilder text = new StringBuilder(rounded.unscaledValue().toString());
    text.insert(1, '.').append(" × 10");
    String exponent = Integer.toString(2 - rounded.scale());
    for (int i = 0; i < exponent.length(); i++) {
      text.append(SUPERSCRIPTS.charAt(exponent.charAt(i) - '0'));
    }
    return text.toString();
  }
}
