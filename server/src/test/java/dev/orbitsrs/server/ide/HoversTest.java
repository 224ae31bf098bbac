package dev.orbitsrs.server.ide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.grammar.Keywords;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class HoversTest {
  @Test
  void countsTheClassOfTheWordUnderTheCursor() {
    assertThat(hover("ab = ba\nword u = aa$0bb")).contains("**6 words** · exact");
    assertThat(hover("ab = ba\nword u = ab\nequiv u$0 u, b")).contains("`u`", "2 words");
    assertThat(hover("a$0ab = aba")).contains("2 words");
  }

  @Test
  void readsAWordInTheSystemOfItsQuestion() {
    assertThat(hover("aa = bb\nsystem S { ab = ba }\ncount a$0bb in S")).contains("`S`", "3 words");
  }

  @Test
  void showsAllDigitsAndAReadableForm() {
    assertThat(hover("ab = ba\ncount a^50$0 b^50"))
        .contains("100891344545564193334812497256", "1.01 × 10²⁹");
  }

  @Test
  void showsABoundForAWordThatOutlastsTheShortLimit() {
    try (Desk desk = new Desk(Desk.HARD, Duration.ofMillis(50))) {
      assertThat(desk.hover(Desk.HARD.indexOf("a^200")))
          .contains("at least", "bound", "timeoutSeconds")
          .doesNotContain("--timeout");
    }
  }

  @Test
  void explainsKeywordsAndSettings() {
    assertThat(hover("ab = ba\ncount ab wh$0ere distinct")).contains("pass a filter");
    assertThat(hover("ab = ba\nCOU$0NT ab using anneal")).contains("number of words");
    assertThat(hover("ab = ba\ncount ab using anneal(c$0hi 4)")).contains("bond dimension");
  }

  @Test
  void hasHelpForEveryKeywordThatItCompletes() {
    for (String start :
        List.of("", "boundary ", "count ", "count a ", "count a where ", "list 1 ")) {
      assertThat(Keywords.after(start))
          .isNotEmpty()
          .allMatch(word -> KeywordHelp.of(word).isPresent());
    }
  }

  @Test
  void writesOutARule() {
    assertThat(hover("alphabet 1..3\nxy $0= yx for x+1 < y")).contains("1 rule", "13 = 31");
    assertThat(hover("rule r$0: aa = bb = cc")).contains("2 rules", "r: bb = cc");
    assertThat(hover("ab |-$0> ba")).contains("at the start of a word");
    assertThat(hover("a -$0> bb")).contains("forward", "infinite");
  }

  @Test
  void describesASystem() {
    assertThat(hover("system S { ab = ba }\ncount a in $0S")).contains("1 rule over `a b`");
  }

  @Test
  void saysNothingInCommentsOrEmptyPlaces() {
    assertThat(hover("ab = ba # cou$0nt ab")).isEmpty();
    assertThat(hover("ab = ba\n$0\n")).isEmpty();
    assertThat(hover("$0")).isEmpty();
  }

  @Test
  void countsWordsOfForeignFormats() {
    assertThat(hover("(RULES a a$0 b -> b a a)")).contains("2 words");
  }

  @Test
  void keepsLettersThatLookLikeMarkupAsText() {
    String text =
        "alphabet \"<img src=x>\" \"[a](command:b)\" \"`\"\nleast \"<img src=x>\" \"[a](command:b)\" \"`\"";
    try (Desk desk = new Desk(text)) {
      desk.settled(0);
      assertThat(desk.hover(text.indexOf("least")))
          .startsWith("**\\<img src=x\\> \\[a\\](command:b) \\`**");
      assertThat(desk.hover(text.length() - 1))
          .contains("`` \"<img src=x>\" \"[a](command:b)\" \"`\" ``");
    }
  }

  @Test
  void fencesAreLongerThanAnyInTheText() {
    assertThat(Markdown.block("srs", "a\n```\nb")).isEqualTo("````srs\na\n```\nb\n````");
    assertThat(Markdown.text("- www.a http://b")).isEqualTo("\\- www\\.a http\\://b");
  }

  private static String hover(String marked) {
    Snippet snippet = Snippet.of(marked);
    try (Desk desk = new Desk(snippet.text())) {
      return desk.hover(snippet.cursor());
    }
  }
}
