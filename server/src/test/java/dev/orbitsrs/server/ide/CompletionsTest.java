package dev.orbitsrs.server.ide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.grammar.syntax.Range;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompletionsTest {
  private static final String DEFINED =
      "ab = ba\nsystem Braid { alphabet s1 s2; s1 s2 s1 = s2 s1 s2 }\nword left = ab\n";

  @Test
  void aLineStartsWithAStatement() {
    assertThat(offered("cou$0"))
        .contains("count", "word", "system")
        .doesNotContain("left", "where");
    assertThat(offered("$0")).contains("count", "rule", "a");
  }

  @Test
  void aBlockHoldsNoQuestions() {
    assertThat(offered("system T {\n  alphabet t1 t2\n  $0\n}"))
        .containsExactlyInAnyOrder("alphabet", "rule", "boundary", "maxlength", "t1", "t2");
  }

  @Test
  void aQuestionTakesNamedWordsAndLetters() {
    assertThat(offered("count $0")).containsExactlyInAnyOrder("forward", "left", "a", "b");
    assertThat(offered("equiv left, l$0")).containsExactly("left");
    assertThat(offered("count (a\n l$0)")).containsExactly("left");
    assertThat(offered("count left $0")).contains("in", "where", "using", "expect");
  }

  @Test
  void lettersComeFromTheSystemOfTheQuestion() {
    assertThat(offered("count s$0 in Braid")).contains("s1", "s2");
    assertThat(offered("count s1 in Braid where contains $0")).contains("s1").doesNotContain("a");
  }

  @Test
  void aDefinitionIsNotOfferedItself() {
    assertThat(offered("word right = a $0")).contains("left").doesNotContain("right");
    assertThat(offered("word r$0")).isEmpty();
  }

  @Test
  void systemsFollowIn() {
    assertThat(offered("count ab in $0")).containsExactly("Braid");
    assertThat(offered("count ab in B$0")).containsExactly("Braid");
  }

  @Test
  void filtersFollowWhereAndItsConnectives() {
    assertThat(offered("count ab where $0"))
        .contains("contains", "not")
        .doesNotContain("left", "a");
    assertThat(offered("count ab where distinct and pal$0")).contains("palindrome");
  }

  @Test
  void methodsAndSettingsFitTheQuestion() {
    assertThat(offered("entropy ab using $0")).containsExactly("anneal");
    assertThat(offered("equiv a, b using $0")).containsExactly("anneal", "swap", "echo");
    assertThat(offered("count ab using anneal(chi 4, $0)")).containsExactly("tau", "dt");
    assertThat(offered("gap ab $0")).doesNotContain("using");
  }

  @Test
  void expectedValuesFitTheQuestion() {
    assertThat(offered("equiv a, b expect $0")).containsExactly("true", "false");
    assertThat(offered("compare a, b expect s$0")).contains("subset").doesNotContain("true");
  }

  @Test
  void nothingIsOfferedInCommentsQuotesNumbersOrForeignFiles() {
    assertThat(offered("# cou$0")).isEmpty();
    assertThat(offered("count \"a$0\"")).isEmpty();
    assertThat(offered("count a^1$0")).isEmpty();
    assertThat(offered("list $0")).isEmpty();
    assertThat(Completions.at(Snippet.of("(RULES a -> b\n)").analysis(), 14)).isEmpty();
  }

  @Test
  void aSuggestionReplacesWhatIsTyped() {
    Snippet snippet = Snippet.of(DEFINED + "count (le$0");
    Range range = Completions.at(snippet.analysis(), snippet.cursor()).get(0).range();
    assertThat(snippet.bracketed(List.of(range))).endsWith("count («le»");
  }

  private static List<String> offered(String marked) {
    Snippet snippet = Snippet.of(DEFINED + marked);
    return Completions.at(snippet.analysis(), snippet.cursor()).stream()
        .map(Completions.Suggestion::text)
        .toList();
  }
}
