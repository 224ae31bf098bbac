package dev.orbitsrs.server.analysis;

import static dev.orbitsrs.server.analysis.Snippet.clean;
import static dev.orbitsrs.server.analysis.Snippet.only;
import static dev.orbitsrs.server.analysis.Snippet.rules;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
  @Test
  void aChainIsOneRuleForEachArrowUnderOneLabel() {
    assertThat(rules("aa = bb -> cc\nab |-> ba ->| bb"))
        .containsExactly("aa = bb", "bb -> cc", "ab |-> ba", "ba ->| bb");
    assertThat(rules("rule braid: aba = bab = aaa")).containsExactly("braid", "braid");
  }

  @Test
  void positionsMayStandInAnyOrder() {
    assertThat(rules("a[L] b[2] c[L-1] = a[2] c[L] b[L-1]"))
        .containsExactly("b[2] c[L-1] a[L] = a[2] b[L-1] c[L]");
    assertThat(rules("a[k+2] b[k-1] = a[k-1] b[k+2]")).containsExactly("b[i] a[i+3] = a[i] b[i+3]");
    assertThat(rules("ab[3] = b[3] a[4]")).containsExactly("a[3] b[4] = b[3] a[4]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "«a[1] b[2] = b[1] a[3]»",
        "«a[i] = b[j]»",
        "«a[1] = b»",
        "a«[0]» = b[0]",
        "a«[L+1]» = b[L+1]",
        "a[i] b«[2]» = b[i] a[2]",
        "a[1] b«[1]» = b[1]",
        "a[1] «b» = b[1] a",
        "a[1] «|->» b[1]"
      })
  void positionsThatMakeNoRuleAreRefused(String rule) {
    only("bad-position", rule);
  }

  @Test
  void aRuleStatedTwiceCountsOnceWhicheverWayRound() {
    String text = "ab = ba\n«b[i] a[i+1] = a[i] b[i+1]»";
    assertThat(only("duplicate-rule", text).isError()).isFalse();
    assertThat(rules(new Snippet(text).analysis)).containsExactly("ab = ba");
  }

  @Test
  void oppositeProductionsAreOneRuleThatIsReadBothWays() {
    assertThat(rules("ab -> ba\nba -> ab")).containsExactly("ab = ba");
    assertThat(rules(new Snippet("ab -> ba\nba = ab").analysis)).containsExactly("ab = ba");
  }

  @Test
  void aSchemaStatesOneRuleForEachChoice() {
    assertThat(rules("alphabet 1..3\nyzx = yxz for x < y <= z"))
        .containsExactly("221 = 212", "231 = 213", "331 = 313", "332 = 323");
    assertThat(rules("alphabet a b c\nxy = yx for x, y"))
        .containsExactly("ab = ba", "ac = ca", "bc = cb");
    assertThat(rules("alphabet a b c\nxa = ax for x != a, x < c")).containsExactly("ba = ab");
  }

  @Test
  void theLastLetterHasNoNext() {
    assertThat(rules("alphabet a b c\nxx = aa for x+1 != a")).containsExactly("bb = aa");
  }

  @Test
  void schemasAgreeWithTryingEveryChoice() {
    Random random = new Random(7);
    List<String> signs = List.of("<", "<=", "=", "!=", ">=", ">");
    for (int round = 0; round < 300; round++) {
      StringBuilder text = new StringBuilder("alphabet 0..3\nxyz -> ε for x, y, z");
      List<Predicate<int[]>> conditions = new ArrayList<>();
      for (int k = 0; k < 2; k++) {
        int left = random.nextInt(3);
        int shift = random.nextInt(3);
        int sign = random.nextInt(6);
        int right = random.nextInt(4);
        text.append(", ").append("xyz".charAt(left)).append(shift == 0 ? "" : "+" + shift);
        text.append(' ').append(signs.get(sign)).append(' ').append("xyz2".charAt(right));
        conditions.add(
            v -> v[left] + shift < 4 && holds(v[left] + shift, signs.get(sign), v[right]));
      }
      List<String> expected = new ArrayList<>();
      for (int choice = 0; choice < 64; choice++) {
        int[] v = {choice / 16, choice / 4 % 4, choice % 4, 2};
        if (conditions.stream().allMatch(condition -> condition.test(v))) {
          expected.add("" + v[0] + v[1] + v[2] + " -> ε");
        }
      }
      assertThat(rules(new Snippet(text.toString()).analysis))
          .as("%s", text)
          .containsExactlyElementsOf(expected);
    }
  }

  private static boolean holds(int left, String sign, int right) {
    if (sign.equals("!=")) return left != right;
    return sign.contains(left < right ? "<" : left > right ? ">" : "=");
  }

  @Test
  void withoutAnAlphabetANameAfterForIsALetterIfAnotherRuleSpellsIt() {
    assertThat(rules("aa = bb\nxa = ax for x != a")).containsExactly("aa = bb", "ba = ab");
  }

  @Test
  void aDoubtfulVariableIsWarnedOf() {
    only("hidden-letter", "alphabet a x\nxa = ax for «x»");
    only("unused-variable", "alphabet a b\nxa = ax for x != «e»");
    only("empty-schema", "alphabet a b\n«xy = yx for x < y < x»");
  }

  @Test
  void aRingNeedsRulesThatKeepLength() {
    assertThat(clean("boundary periodic\nab = ba").systems().get("").system().isPeriodic())
        .isTrue();
    assertThat(only("periodic-length", "«boundary periodic»\nab = ba\na = bb").problem().message())
        .contains("line 3 changes length");
  }

  @Test
  void aBoundOnLengthsMattersOnlyWhereRulesChangeLength() {
    assertThat(clean("maxlength 9\na = bb").systems().get("").maxLength()).hasValue(9);
    assertThat(clean("maxlength 9\na = b").systems().get("").maxLength()).isEmpty();
    only("duplicate-setting", "maxlength 9\n«maxlength 8»\na = bb");
  }

  @ParameterizedTest
  @ValueSource(strings = {"alphabet a b\nab = bc", "ab = ba\nab = ", "ab = ba\nboundary round"})
  void anErrorInASystemLeavesOnlyItsQuestionsUnanswered(String body) {
    Analysis analysis =
        new Snippet("aa = bb\nsystem S {\n" + body + "\n}\ncount a in S\nleast a").analysis;
    assertThat(analysis.diagnostics()).hasSize(1);
    assertThat(analysis.inquiries()).extracting(Inquiry::keyword).containsExactly("least");
  }
}
