package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Whole;
import java.math.BigDecimal;

/**
 * How large a document may become once its powers, names, ranges and schemas are written out. Each
 * limit is checked before anything is expanded, and within them analysis fits a heap of 256 MB.
 */
final class Limits {
  static final String CODE = "limit";

  static final int WORD_LENGTH = 2_000_000;
  static final int ALPHABET_SIZE = 10_000;
  static final int LETTER_LENGTH = 200;
  static final int RULES = 200_000;
  static final int LISTED_WORDS = 1_000_000;
  static final int OPERATOR_FACTORS = 10_000;
  static final int EXPONENT = 1000;
  static final int DIAGNOSTICS = 1000;

  /** The letters in all words and rules of a document; at four bytes each, this bounds memory. */
  static final long EXPANSION = 24_000_000;

  /** What a rule, a letter of an alphabet and a part of a word cost, in letters. */
  static final int RULE_COST = 60;

  static final int LETTER_COST = 60;
  static final int PART_COST = 10;

  /** The steps that splitting text and trying the choices of schemas may take in a document. */
  static final long STEPS = 50_000_000;

  private long expanded;
  private long steps;

  /** Counts letters that are about to be written out. */
  void expand(long letters, Range range) {
    if (letters > EXPANSION - expanded) {
      throw exceeded(
          range,
          "written out, the words and rules of this file pass the limit of "
              + grouped(EXPANSION)
              + " letters",
          "split the file");
    }
    expanded += letters;
  }

  /** Counts work that leaves nothing behind. */
  void step(int count, Range range) {
    steps += count;
    if (steps > STEPS) {
      throw exceeded(
          range,
          "splitting words and expanding 'for' in this file pass the limit of "
              + grouped(STEPS)
              + " steps",
          "use fewer variables or letters");
    }
  }

  static Rejection wordTooLong(Range range) {
    return exceeded(
        range,
        "this word is longer than the limit of " + grouped(WORD_LENGTH) + " letters",
        "use smaller powers");
  }

  /** Returns a number that must not pass a limit. */
  static int atMost(int limit, Whole number, String what) {
    if (number.value() <= limit) return (int) number.value();
    throw exceeded(
        number.range(), what + " passes the limit of " + grouped(limit), "use a smaller number");
  }

  /** Returns a number whose exponent is small enough for exact sums with it to be quick. */
  static BigDecimal moderate(BigDecimal number, Range range) {
    if (Math.abs((long) number.scale()) <= EXPONENT) return number;
    throw exceeded(
        range,
        "this number passes the limit of " + EXPONENT + " on exponents and decimal places",
        "round it, or write out its digits");
  }

  static Rejection exceeded(Range range, String message, String hint) {
    return new Rejection(range, CODE, message, hint);
  }

  static String grouped(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int i = digits.length() - 3; i > 0; i -= 3) digits.insert(i, ',');
    return digits.toString();
  }
}
