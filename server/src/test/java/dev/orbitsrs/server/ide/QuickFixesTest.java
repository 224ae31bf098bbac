package dev.orbitsrs.server.ide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.grammar.syntax.Range;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class QuickFixesTest {
  @Test
  void declaresTheAlphabet() {
    assertThat(fixed("$0s1 s2 s1 = s2 s1 s2")).contains("alphabet s1 s2\ns1 s2 s1 = s2 s1 s2");
  }

  @Test
  void addsALetter() {
    assertThat(fixed("alphabet a b\n$0count abc")).containsExactly("alphabet a b c\ncount abc");
  }

  @Test
  void correctsAMisspeltName() {
    assertThat(fixed("ab = ba\nword left = a\ncount lfet$0"))
        .contains("ab = ba\nword left = a\ncount left");
    assertThat(fixed("system Swap { ab = ba }\ncount a in Swop$0"))
        .containsExactly("system Swap { ab = ba }\ncount a in Swap");
  }

  @Test
  void recordsAnAnswerOrCorrectsAnExpectation() {
    assertThat(fixed("ab = ba\n$0count aabb # six"))
        .containsExactly("ab = ba\ncount aabb expect 6 # six");
    assertThat(fixed("ab = ba\n$0count aabb expect 5"))
        .containsExactly("ab = ba\ncount aabb expect 6");
    assertThat(fixed("ab = ba\n$0count aabb expect 6")).isEmpty();
  }

  @Test
  void offersNothingForOtherLines() {
    assertThat(fixed("alphabet a b$0\ncount abc\ncount ab")).isEmpty();
  }

  /** Returns the text after each of the fixes on offer. */
  private static List<String> fixed(String marked) {
    Snippet snippet = Snippet.of(marked);
    try (Desk desk = new Desk(snippet.text())) {
      desk.settleAll();
      return desk
          .get(open -> QuickFixes.in(open, new Range(snippet.cursor(), snippet.cursor())))
          .stream()
          .map(offer -> new Edit(offer.fix().range(), offer.fix().replacement()))
          .map(edit -> Edit.apply(snippet.text(), List.of(edit)))
          .toList();
    }
  }
}
