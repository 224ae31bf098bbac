package dev.orbitsrs.server.ide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.grammar.Formatter;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.server.analysis.Analysis;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The features that read the whole text: outline, folding, colours and formatting. */
class StructureTest {
  private static final String TEXT =
      """
      # Two systems
      # and a word.
      ab = ba
      rule twice: aa = bb
      system S {
        alphabet a b
        xa = ax for x
      }
      word u = (ab
        ba)
      count u in S
      """;

  @Test
  void theOutlineNestsRulesInTheirSystem() {
    List<Outline.Entry> outline = Outline.of(Parser.parse(TEXT));
    assertThat(outline)
        .map(Outline.Entry::name)
        .containsExactly("ab = ba", "twice", "S", "u", "count u in S");
    assertThat(outline.get(2).children())
        .map(Outline.Entry::name)
        .containsExactly("alphabet a b", "xa = ax for x");
  }

  @Test
  void commentsRulesBlocksAndLongStatementsFold() {
    assertThat(Folding.of(Parser.parse(TEXT)))
        .containsExactly(
            new Folding.Fold(0, 1, true),
            new Folding.Fold(2, 3, false),
            new Folding.Fold(4, 6, false),
            new Folding.Fold(8, 9, false));
  }

  @Test
  void coloursTellNamesAndVariablesFromLetters() {
    Analysis analysis = Snippet.of(TEXT).analysis();
    assertThat(Colours.of(analysis))
        .map(span -> analysis.document().text(span.range()) + " " + span.kind())
        .containsSequence("x VARIABLE", "a LETTERS", "= OPERATOR", "a LETTERS", "x VARIABLE")
        .endsWith("count KEYWORD", "u WORD", "in KEYWORD", "S SYSTEM");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ab=ba",
        "a = b\r\nab=ba # c\r\ncount a\r\n",
        "a = b\n\n\n\ncount a\n",
        "\n\n",
        "a = b\rcount  𝑎\r"
      })
  void theFormattingEditGivesTheFormattersText(String text) {
    String formatted = Edit.apply(text, Formatting.of(Parser.parse(text)));
    assertThat(formatted).isNotEqualTo(text).isEqualTo(Formatter.format(Parser.parse(text)));
    assertThat(Formatting.of(Parser.parse(formatted))).isEmpty();
  }
}
