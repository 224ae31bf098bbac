package dev.orbitsrs.server.analysis;

import static dev.orbitsrs.server.analysis.Snippet.clean;
import static dev.orbitsrs.server.analysis.Snippet.question;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class OccurrencesTest {
  private static List<Integer> starts(Analysis analysis, Occurrence.Kind kind, String name) {
    return analysis.occurrences().stream()
        .filter(found -> found.kind() == kind && found.name().equals(name))
        .map(found -> found.range().start())
        .toList();
  }

  @Test
  void aLetterOccursInItsAlphabetInRulesAndInsideWords() {
    Analysis analysis = clean("alphabet a s1\nxa = ax for x\nword u = as1\ncount \"s1a\"");
    assertThat(starts(analysis, Occurrence.Kind.LETTER, "s1")).containsExactly(11, 38, 48);
    assertThat(starts(analysis, Occurrence.Kind.VARIABLE, "x")).containsExactly(14, 20, 26);
  }

  @Test
  void namesAreFoundAlsoInQuestionsWithErrors() {
    Analysis analysis = new Snippet("system S { u = b }\nword u = b\ncount c u in S").analysis;
    assertThat(starts(analysis, Occurrence.Kind.WORD, "u")).containsExactly(24, 38);
    assertThat(starts(analysis, Occurrence.Kind.SYSTEM, "S")).containsExactly(7, 43);
  }

  @Test
  void theWordUnderTheCursorIsTheInnermost() {
    String text = "ab = ba\nword u = aab\ncount b u b";
    Analysis analysis = clean(text);
    assertThat(analysis.mentionAt(1).count()).isEqualTo(question("ab = ba\ncount ab"));
    assertThat(analysis.mentionAt(text.indexOf("u =")).length()).isEqualTo(3);
    assertThat(analysis.mentionAt(text.indexOf("u b")).length()).isEqualTo(3);
    assertThat(analysis.mentionAt(text.length()).length()).isEqualTo(5);
    assertThat(analysis.mentionAt(text.indexOf("count") + 1)).isNull();
  }
}
