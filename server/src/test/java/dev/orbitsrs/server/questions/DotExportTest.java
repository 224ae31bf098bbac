package dev.orbitsrs.server.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.server.meaning.Export;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class DotExportTest {
  private static String dot(String letters, String rule, String name, String word)
      throws IOException {
    RewritingSystem system = Exports.system(letters, rule);
    Export export =
        new Export(
            system,
            OptionalInt.empty(),
            List.of(name),
            List.of(system.alphabet().word(word)),
            OptionalDouble.empty(),
            OptionalInt.empty(),
            OptionalInt.empty());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    DotExport.write(export, Exports.evaluation(Budget.unlimited()), out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void eachWordIsANodeAndEachUseOfARuleAnEdge() throws IOException {
    assertThat(dot("ab", "ab=ba", "swap", "aba").lines().map(String::strip))
        .containsExactlyInAnyOrder(
            "graph orbit {",
            "node [shape=box, fontname=\"monospace\"];",
            "0 [label=\"aab\"];",
            "1 [label=\"aba\", style=bold];",
            "2 [label=\"baa\"];",
            "0 -- 1 [label=\"swap at 2\"];",
            "1 -- 2 [label=\"swap at 1\"];",
            "}");
  }

  @Test
  void rulesMayChangeLength() throws IOException {
    assertThat(dot("AB", "A=BB", "split", "AA")).contains("\"BBBB\"", "\"split at 3\"");
  }

  @Test
  void lettersAndLabelsStayText() throws IOException {
    assertThat(dot("\"\\", "\"\\=\\\"", "&lt;\\N", "\"\\"))
        .contains("[label=\"\\\"\\\\\", style=bold]", "[label=\"&amp;lt;\\\\N at 1\"]");
  }

  @Test
  void aLargeClassIsRefusedWithItsSize() {
    assertThatThrownBy(() -> dot("ab", "ab=ba", "swap", "ab".repeat(10)))
        .isInstanceOf(InvalidQuestionException.class)
        .hasMessageMatching("the class has 184,?756 words.*");
    assertThatThrownBy(() -> dot("a", "a=aa", "grow", "a")).hasMessageContaining("infinitely many");
  }
}
