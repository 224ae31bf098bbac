package dev.orbitsrs.server.analysis;

import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** Sizes of memory as users give them. */
public final class MemorySize {
  private static final String UNITS = "kmgt";
  private static final int MAX_DIGITS = 18;

  private MemorySize() {}

  /**
   * Returns the bytes of a size such as {@code 256m}, {@code 2G} or {@code 512MB}, if it is one.
   */
  public static OptionalLong parse(String text) {
    String size = text.strip().toLowerCase(Locale.ROOT);
    int digits = 0;
    while (digits < size.length() && size.charAt(digits) >= '0' && size.charAt(digits) <= '9') {
      digits++;
    }
    String unit = size.substring(digits);
    int power = unit.isEmpty() ? 0 : UNITS.indexOf(unit.charAt(0)) + 1;
    boolean known =
        unit.isEmpty() || (power > 0 && List.of("", "b", "ib").contains(unit.substring(1)));
    if (digits == 0 || digits > MAX_DIGITS || !known) return OptionalLong.empty();
    long number = Long.parseLong(size.substring(0, digits));
    if (number > Long.MAX_VALUE >> (10 * power)) return OptionalLong.empty();
    return OptionalLong.of(number << (10 * power));
  }
}
