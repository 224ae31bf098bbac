package dev.orbitsrs.engine.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class GapTest {
  private static final RewritingSystem EXCHANGE = Systems.of("ab", "ab=ba");

  @Property(tries = 150, seed = "3")
  void theGapIsThatOfTheDenseLaplacian(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    int length = system.alphabet().size() == 2 ? 7 : 4;
    List<Word> words = Sets.classOrPart(random, system, length, length);
    DMatrixRMaj laplacian = new DMatrixRMaj(words.size(), words.size());
    for (int i = 0; i < words.size(); i++) {
      for (Word next : Enumeration.neighbours(system, words.get(i))) {
        if (!words.contains(next)) continue;
        laplacian.add(i, i, 1);
        laplacian.add(i, words.indexOf(next), -1);
      }
    }
    OptionalDouble expected =
        Arrays.stream(Dense.eigenvalues(laplacian)).filter(e -> e > 1e-9).min();
    Optional<Gap> gap =
        Gap.of(ClassGraph.of(system, Sets.of(words), Budget.unlimited()), Budget.unlimited());
    assertThat(gap.isPresent()).isEqualTo(expected.isPresent());
    gap.ifPresent(g -> assertThat(g.value()).isCloseTo(expected.getAsDouble(), within(1e-11)));
  }

  @Test
  void exchangingLettersHasTheGapOfOneWalkerOnThePath() {
    for (String word : List.of("aaaaaaabbbbbbb", "a".repeat(299) + "b")) {
      Gap gap = Gap.of(graph(word), Budget.unlimited()).orElseThrow();
      assertThat(gap.value()).isCloseTo(2 - 2 * Math.cos(Math.PI / word.length()), within(1e-13));
      assertThat(gap.residual()).isLessThan(1e-7 * gap.value());
    }
  }

  @Test
  void aLoneWordHasNoGap() {
    assertThat(Gap.of(graph("aaaa"), Budget.unlimited())).isEmpty();
  }

  @Test
  void theVectorsAreLeased() {
    ClassGraph graph = graph("aaaaabbbbb");
    Budget small = Budget.unlimited().withMemory(graph.bytes() + 8L * graph.size());
    assertThatThrownBy(() -> Gap.of(graph, small)).isInstanceOf(BudgetExceededException.class);
  }

  private static ClassGraph graph(String word) {
    var words = Enumeration.classOf(EXCHANGE, EXCHANGE.alphabet().word(word));
    return ClassGraph.of(EXCHANGE, Sets.of(words), Budget.unlimited());
  }
}
