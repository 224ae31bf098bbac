package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Statement;
import dev.orbitsrs.grammar.syntax.Statement.Alphabet.Entry;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the letters that {@code alphabet} statements declare. */
final class AlphabetReader {
  private static final int MAX_DIGITS = 18;

  /** The letters in order, each with its place. */
  final Map<String, Range> letters = new LinkedHashMap<>();

  private final Pass pass;

  AlphabetReader(Pass pass) {
    this.pass = pass;
  }

  void read(Statement.Alphabet statement) {
    for (Entry entry : statement.entries()) {
      Name last = entry.last();
      if (last == null) add(entry.first().text(), unquoted(entry.first(), pass.document));
      else addRange(entry.first().text(), last.text(), entry.range());
    }
  }

  /** Adds {@code 1..12}, {@code s1..s4} or {@code a..d}. */
  private void addRange(String first, String last, Range range) {
    String prefix = first.substring(0, digitsStart(first));
    if (isNumbered(first, prefix) && isNumbered(last, prefix)) {
      String digits = first.substring(prefix.length());
      long from = Long.parseLong(digits);
      long count = count(from, Long.parseLong(last.substring(prefix.length())), range);
      for (long k = 0; k < count; k++) {
        String number = Long.toString(from + k);
        add(prefix + "0".repeat(Math.max(0, digits.length() - number.length())) + number, range);
      }
    } else if (isCharacter(first) && isCharacter(last) && alike(first, last)) {
      int from = first.codePointAt(0);
      long count = count(from, last.codePointAt(0), range);
      for (int k = 0; k < count; k++) {
        String letter = Character.toString(from + k);
        // Ranges such as Α..Ω have holes.
        if (Character.isDefined(from + k) && Normalizer.isNormalized(letter, Normalizer.Form.NFC)) {
          add(letter, range);
        }
      }
    } else {
      throw badRange(
          range, "no range leads from " + Quoting.cite(first) + " to " + Quoting.cite(last));
    }
  }

  private static int digitsStart(String name) {
    int start = name.length();
    while (start > 0 && name.charAt(start - 1) >= '0' && name.charAt(start - 1) <= '9') start--;
    return start;
  }

  private static boolean isNumbered(String name, String prefix) {
    int digits = name.length() - prefix.length();
    return name.startsWith(prefix)
        && digitsStart(name) == prefix.length()
        && digits > 0
        && digits <= MAX_DIGITS;
  }

  private static boolean isCharacter(String name) {
    return name.codePointCount(0, name.length()) == 1;
  }

  /** Between a digit and a letter, or a capital and a small one, lies punctuation. */
  private static boolean alike(String first, String last) {
    return Character.getType(first.codePointAt(0)) == Character.getType(last.codePointAt(0));
  }

  private long count(long first, long last, Range range) {
    if (last < first) throw badRange(range, "this range runs backwards");
    checkSize(letters.size() + last - first + 1, range);
    return last - first + 1;
  }

  private static Rejection badRange(Range range, String message) {
    return new Rejection(
        range, "bad-range", message, "write a range such as a..d, 1..12 or s1..s4");
  }

  private void add(String letter, Range range) {
    checkLength(new Name(letter, range));
    checkSize(letters.size() + 1L, range);
    pass.limits.expand((long) Limits.LETTER_COST * letter.length(), range);
    Range first = letters.putIfAbsent(letter, range);
    if (first == null) return;
    throw new Rejection(
        range,
        "duplicate-letter",
        Quoting.cite(letter) + " is already in the alphabet, on " + pass.line(first),
        "list each letter once");
  }

  static void checkSize(long size, Range range) {
    if (size <= Limits.ALPHABET_SIZE) return;
    throw Limits.exceeded(
        range,
        "the alphabet passes the limit of " + Limits.grouped(Limits.ALPHABET_SIZE) + " letters",
        "use fewer letters");
  }

  static void checkLength(Name name) {
    if (name.text().length() <= Limits.LETTER_LENGTH) return;
    throw Limits.exceeded(
        name.range(),
        "this name passes the limit of " + Limits.LETTER_LENGTH + " characters",
        "shorten it; if it is several letters, put spaces between them");
  }

  /** Returns the range of a name without its quotes. */
  static Range unquoted(Name name, Document document) {
    Range range = name.range();
    boolean quoted =
        range.length() == name.text().length() + 2
            && document.text().startsWith(name.text(), range.start() + 1);
    return quoted ? new Range(range.start() + 1, range.end() - 1) : range;
  }
}
