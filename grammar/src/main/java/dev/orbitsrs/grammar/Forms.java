package dev.orbitsrs.grammar;

import dev.orbitsrs.grammar.antlr.OrbitLexer;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** The names and examples with which syntax errors show the way out. */
final class Forms {
  private Forms() {}

  /** Returns an example of the clause in which these types are expected, or of the statement. */
  static String of(int keyword, IntervalSet expected) {
    if (expected.contains(OrbitLexer.CONTAINS)) {
      return "filters are contains, starts, ends, at, only, has, length, distinct, palindrome and"
          + " matches, joined by not, and, or";
    }
    return "write it as in '" + example(keyword, expected) + "'";
  }

  private static String example(int keyword, IntervalSet expected) {
    if (expected.contains(OrbitLexer.REGEX)) return "matches /(ab)*/";
    if (expected.contains(OrbitLexer.PERCENTAGE)) return "expect 100 within 5%";
    if (expected.contains(OrbitLexer.METHOD)
        || expected.contains(OrbitLexer.SETTING)
        || expected.contains(OrbitLexer.CONSTANT)
        || (expected.contains(OrbitLexer.COMMA) && expected.contains(OrbitLexer.RPAREN))) {
      return "using anneal(chi 64, tau 1000)";
    }
    if (expected.contains(OrbitLexer.WHOLE) && expected.contains(OrbitLexer.LESS)) {
      return "where has <= 3 a and length 8";
    }
    return switch (keyword) {
      case OrbitLexer.ALPHABET -> "alphabet a b c";
      case OrbitLexer.BOUNDARY -> "boundary periodic";
      case OrbitLexer.MAXLENGTH -> "maxlength 20";
      case OrbitLexer.SYSTEM -> "system Swap { ab = ba }";
      case OrbitLexer.WORD -> "word u = abba";
      case OrbitLexer.EQUIV, OrbitLexer.OVERLAP, OrbitLexer.COMPARE ->
          Keywords.spelling(keyword) + " aabb, abab";
      case OrbitLexer.PARTITION -> "partition aab, aba, abb";
      case OrbitLexer.LIST -> "list 10 of aabb";
      case OrbitLexer.SAMPLE -> "sample 10 of aabb seed 1";
      case OrbitLexer.PROBABILITY -> "probability aabb where at 2 a";
      case OrbitLexer.MINIMIZE -> "minimize aabb by ab: 2, bb: -1";
      case OrbitLexer.CLASSES -> "classes 8";
      case OrbitLexer.ENTROPY -> "entropy aabb at 2";
      case OrbitLexer.OBSERVE -> "observe X[1] X[3] + 0.5 |ab><ba|[2] on aabb";
      case OrbitLexer.COUNT -> "count aabb expect 6";
      case OrbitLexer.LEAST, OrbitLexer.PROFILE, OrbitLexer.GAP ->
          Keywords.spelling(keyword) + " aabb";
      default -> expected.contains(OrbitLexer.LPAREN) ? "rule ab = ba" : "rule xy = yx for x+1 < y";
    };
  }

  /** Returns the name of a type that is worth asking for, or null. */
  static @Nullable String name(int type) {
    return switch (type) {
      case OrbitLexer.PERIODIC, OrbitLexer.OPEN, OrbitLexer.OF, OrbitLexer.BY ->
          "'" + Keywords.spelling(type) + "'";
      case OrbitLexer.WORD_NAME -> "a name";
      case OrbitLexer.SYSTEM_NAME -> "the name of a system";
      case OrbitLexer.METHOD -> "'anneal', 'swap' or 'echo'";
      case OrbitLexer.SETTING -> "a setting";
      case OrbitLexer.REGEX -> "a regular expression between slashes";
      case OrbitLexer.POSITION -> "a position such as [1]";
      case OrbitLexer.EQUALS -> "'='";
      case OrbitLexer.RPAREN -> "')'";
      case OrbitLexer.LBRACE -> "'{'";
      case OrbitLexer.COMMA -> "','";
      case OrbitLexer.COLON -> "':'";
      case OrbitLexer.TURN -> "'><'";
      case OrbitLexer.BAR -> "'|'";
      default -> null;
    };
  }
}
