package dev.orbitsrs.grammar;

import dev.orbitsrs.grammar.antlr.OrbitLexer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The keywords of Orbit's language, as its grammar declares them. */
public final class Keywords {
  static final int NONE = 0;

  private static final int LONGEST = "probability".length();
  private static final Map<String, Integer> TYPES = new HashMap<>();

  static {
    for (int type = OrbitLexer.ALPHABET; isKeyword(type); type++) TYPES.put(spelling(type), type);
  }

  private Keywords() {}

  /** Returns whether a text is a keyword somewhere, so that as letters it is safer in quotes. */
  public static boolean contains(String text) {
    return TYPES.containsKey(text) || opensStatement(type(text.toLowerCase(Locale.ROOT)));
  }

  /**
   * Returns the keywords that may follow the start of a statement; for none, those that open one.
   */
  public static List<String> after(String start) {
    List<String> keywords = new ArrayList<>();
    for (int type : SrsReader.expectedAfter(start).toArray()) {
      if (isKeyword(type)) keywords.add(spelling(type));
    }
    return keywords;
  }

  /** Returns the keyword that a lexeme spells, or {@link #NONE}. */
  static int type(Lexemes lexemes, int index) {
    return mayBeKeyword(lexemes, index) ? type(lexemes.text(index)) : NONE;
  }

  private static int type(String text) {
    return TYPES.getOrDefault(text, NONE);
  }

  /** Returns the keyword of a statement that a lexeme spells in any case, or {@link #NONE}. */
  static int opener(Lexemes lexemes, int index) {
    if (!mayBeKeyword(lexemes, index)) return NONE;
    int type = type(lexemes.text(index).toLowerCase(Locale.ROOT));
    return opensStatement(type) ? type : NONE;
  }

  private static boolean mayBeKeyword(Lexemes lexemes, int index) {
    if (lexemes.type(index) != OrbitLexer.TEXT) return false;
    int length = lexemes.end(index) - lexemes.start(index);
    return length > 1 && length <= LONGEST;
  }

  /** Returns the keyword of a statement that is one slip away from a text, or {@link #NONE}. */
  static int nearestOpener(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    for (int type = OrbitLexer.ALPHABET; opensStatement(type); type++) {
      // Too many honest runs of letters are one slip away from 'gap'.
      if (type != OrbitLexer.GAP && resembles(lower, spelling(type))) return type;
    }
    return NONE;
  }

  /** One character is wrong, missing, extra or swapped; or one text is the start of the other. */
  static boolean resembles(String text, String keyword) {
    int shorter = Math.min(text.length(), keyword.length());
    if (shorter < 3) return false;
    int front = 0;
    while (front < shorter && text.charAt(front) == keyword.charAt(front)) front++;
    if (front == shorter) return true;
    String left = text.substring(front + 1);
    String right = keyword.substring(front + 1);
    return left.equals(right)
        || left.equals(keyword.substring(front))
        || right.equals(text.substring(front))
        || (!right.isEmpty()
            && text.charAt(front) == right.charAt(0)
            && left.equals(keyword.charAt(front) + right.substring(1)));
  }

  static String spelling(int type) {
    return OrbitLexer.VOCABULARY.getSymbolicName(type).toLowerCase(Locale.ROOT);
  }

  static boolean isKeyword(int type) {
    return type >= OrbitLexer.ALPHABET && type <= OrbitLexer.MATCHES;
  }

  static boolean opensStatement(int type) {
    return type >= OrbitLexer.ALPHABET && type <= OrbitLexer.OBSERVE;
  }

  static boolean opensQuestion(int type) {
    return type >= OrbitLexer.COUNT && type <= OrbitLexer.OBSERVE;
  }
}
