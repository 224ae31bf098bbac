package dev.orbitsrs.engine.spectrum;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import dev.orbitsrs.engine.spectrum.ClassGraph.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ClassGraphTest {
  @Test
  void anEdgeNamesItsRuleAndPosition() {
    RewritingSystem system = Systems.of("ab", "bb=bb", "ab=ba");
    Word word = system.alphabet().word("aab");
    ClassGraph graph =
        ClassGraph.of(system, Sets.of(Enumeration.classOf(system, word)), Budget.unlimited());
    assertThat(graph.edges()).containsExactly(new Edge(0, 1, 1, 1), new Edge(1, 2, 1, 0));
    assertThat(graph.vertex(system.alphabet().word("abb"))).isEqualTo(-1);
  }

  @Property(tries = 200, seed = "1")
  void everyRuleFormGivesTheEdgesOfEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    int length = random.nextInt(7);
    assertEdgesOfEnumeration(system, Sets.classOrPart(random, system, length, length));
  }

  @Property(tries = 100, seed = "2")
  void rulesThatChangeLengthGiveTheEdgesOfEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.changingLength(random);
    assertEdgesOfEnumeration(system, Sets.classOrPart(random, system, random.nextInt(4), 4));
  }

  private static void assertEdgesOfEnumeration(RewritingSystem system, List<Word> words) {
    ClassGraph graph = ClassGraph.of(system, Sets.of(words), Budget.unlimited());
    List<String> expected = new ArrayList<>();
    for (Word word : words) {
      assertThat(graph.word(graph.vertex(word))).isEqualTo(word);
      for (Word next : Enumeration.neighbours(system, word)) {
        if (words.contains(next)) expected.add(word + "-" + next);
      }
    }
    List<String> found = new ArrayList<>();
    for (Edge edge : graph.edges().toList()) {
      found.add(graph.word(edge.from()) + "-" + graph.word(edge.to()));
      found.add(graph.word(edge.to()) + "-" + graph.word(edge.from()));
    }
    assertThat(graph.size()).isEqualTo(words.size());
    assertThat(2 * graph.edgeCount()).isEqualTo(expected.size());
    assertThat(found.stream().sorted().toList()).isEqualTo(expected.stream().sorted().toList());
  }
}
