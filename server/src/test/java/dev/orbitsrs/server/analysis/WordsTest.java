package dev.orbitsrs.server.analysis;

import static dev.orbitsrs.server.analysis.Snippet.clean;
import static dev.orbitsrs.server.analysis.Snippet.fixed;
import static dev.orbitsrs.server.analysis.Snippet.only;
import static dev.orbitsrs.server.analysis.Snippet.word;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WordsTest {
  private static List<String> letters(String text) {
    return clean(text).alphabet("").names();
  }

  @Test
  void anAlphabetKeepsItsOrderAndWritesOutItsRanges() {
    assertThat(letters("alphabet + 0 -")).containsExactly("+", "0", "-");
    assertThat(letters("alphabet 9..11, b..d\nalphabet s1..s2 x08..x10"))
        .containsExactly("9", "10", "11", "b", "c", "d", "s1", "s2", "x08", "x09", "x10");
  }

  @Test
  void aRangeRunsForwardBetweenLettersOfOneKind() {
    only("bad-range", "alphabet «d..a»");
    only("bad-range", "alphabet «A..z»");
    only("bad-range", "alphabet «s1..t3»");
    only("duplicate-letter", "alphabet a..d «c»");
  }

  @Test
  void withoutAnAlphabetTheRulesSpellItInCodePointOrder() {
    assertThat(letters("swap: b[1] a[L] = a[1] b[L]\nc^12 = ε\nx😀 = 😀x for x\n\"(\" = \uFF21"))
        .containsExactly("(", "a", "b", "c", "\uFF21", "😀");
  }

  @Test
  void anAccentStaysWithItsLetter() {
    assertThat(letters("e\u0301x\u0304 = x\u0304\u00e9")).containsExactly("x\u0304", "\u00e9");
  }

  @Test
  void runsSideBySideNeedAnAlphabetWhichTheFixDeclares() {
    assertThat(fixed("ambiguous-alphabet", "system B {\r\n  «s2 s1» s2 = s1s2s1\r\n}"))
        .isEqualTo("system B {\r\n  alphabet s1 s2\r\n  s2 s1 s2 = s1s2s1\r\n}");
    assertThat(letters("ab a = a ba\nab^2 ba = ba")).containsExactly("a", "b");
  }

  @Test
  void aPowerTakesOneLetterABracketOrAName() {
    assertThat(word("ab = ba\ncount ba^3 (ab)^2 b^0 ε")).isEqualTo("baaaabab");
    assertThat(word("ab = ba\ncount u^2 a\nword u = (a b^2)^2")).isEqualTo("abbabbabbabba");
    assertThat(word("alphabet s1 s2\ncount s1s2^2")).isEqualTo("s1 s2 s2");
  }

  @Test
  void textThatIsALetterIsThatLetter() {
    assertThat(word("alphabet a b ab\ncount ab a b ba")).isEqualTo("ab a b b a");
  }

  @Test
  void textThatSplitsInTwoWaysShowsBoth() {
    assertThat(only("ambiguous-word", "alphabet a b ab\ncount «aab»").problem().message())
        .contains("'a ab'", "'a a b'");
  }

  @Test
  void aSplitMayHaveToPassOverTheLongestLetter() {
    assertThat(word("alphabet a ab bc\ncount abcab")).isEqualTo("a bc ab");
  }

  @Test
  void anUnknownLetterIsMarkedAndCanBeAdded() {
    assertThat(fixed("unknown-letter", "alphabet a b # two\ncount aba«c»ab"))
        .startsWith("alphabet a b c # two");
    assertThat(fixed("unknown-letter", "ab = ba\ncount \"a«(»\""))
        .startsWith("alphabet a b \"(\"\n");
    only("unknown-letter", "alphabet s1 s2\ncount s1«s23»s1");
  }

  @Test
  void aMisspeltNameIsCorrected() {
    assertThat(fixed("unknown-letter", "ab = ba\nword first = a\ncount «frist»"))
        .endsWith(" first");
    assertThat(fixed("unknown-system", "system Knuth { ab = ba }\ncount a in «knut»"))
        .endsWith("in Knuth");
  }

  @Test
  void aNamedWordIsReadInTheSystemOfEachQuestion() {
    String systems = "alphabet a b\nsystem S { alphabet ab b }\nword u = ab\n";
    assertThat(word(systems + "count u u")).isEqualTo("abab");
    assertThat(word(systems + "count u u in S")).isEqualTo("ab ab");
    clean("ab = ba\nword unused = xyz");
  }

  @Test
  void aWordIsWrongWhereItIsDefinedOnlyInTheDefaultSystem() {
    only("unknown-letter", "ab = ba\nword u = ab«c»\ncount u\ncount u u");
    only("unknown-letter", "ab = ba\nsystem S { xy = yx }\nword u = ab\ncount «u» in S");
  }

  @Test
  void aNameThatIsAlsoLettersIsAnErrorWhereItIsUsed() {
    only("ambiguous-name", "ab = ba\nword ab = a\ncount «ab»");
    assertThat(word("ab = ba\nword ab = a\ncount \"ab\"")).isEqualTo("ab");
  }

  @Test
  void namesInACircleAreOneErrorThatLeavesOtherQuestionsAlone() {
    String text = "ab = ba\nword u = v a\nword v = «u»\ncount u\ncount ab";
    only("circular-name", text);
    assertThat(new Snippet(text).analysis.inquiries()).hasSize(1);
    only("circular-name", "word u = a «u»");
  }

  @Test
  void aNameThatIsDefinedTwiceMeansNothing() {
    String text = "ab = ba\nword u = a\nword «u» = b\ncount u";
    only("duplicate-name", text);
    assertThat(new Snippet(text).analysis.inquiries()).isEmpty();
  }
}
