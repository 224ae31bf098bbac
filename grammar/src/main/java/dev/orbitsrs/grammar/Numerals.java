package dev.orbitsrs.grammar;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads numbers at a cost that no text can blow up. */
final class Numerals {
  /** The size of a class of 100,000 letters fits; reading digits takes quadratic time. */
  private static final int MOST_CHARACTERS = 200_000;

  private static final int LARGEST_SCALE = 200_000;

  private Numerals() {}

  static boolean isWhole(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) return false;
    }
    return !text.isEmpty();
  }

  /** Returns the number that the digits in a text make, or {@link Long#MAX_VALUE} if larger. */
  static long whole(String text) {
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) continue;
      int digit = text.charAt(i) - '0';
      if (value > (Long.MAX_VALUE - digit) / 10) return Long.MAX_VALUE;
      value = 10 * value + digit;
    }
    return value;
  }

  /** Returns {@link #whole}, or a number past any word's length that is still safe to add to. */
  static int offset(String text) {
    return (int) Math.min(whole(text), 1_000_000_000);
  }

  /** Returns the value of a signed decimal number, or null if the text is none. */
  static @Nullable BigDecimal decimal(String text) {
    if (text.isEmpty() || text.length() > MOST_CHARACTERS) return null;
    String plain = text.replace('−', '-');
    if (!isDigit(plain.charAt(0)) && "+-.".indexOf(plain.charAt(0)) < 0) return null;
    try {
      BigDecimal value = new BigDecimal(plain);
      return Math.abs((long) value.scale()) > LARGEST_SCALE ? null : value;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
