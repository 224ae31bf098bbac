package dev.orbitsrs.engine.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SaturationTest {
  @Property(tries = 600, seed = "2")
  void everyRuleFormGivesTheClassThatEnumerationFinds(@ForAll long seed, @ForAll boolean forward) {
    Random random = new Random(seed);
    RewritingSystem system = forward ? Systems.anyForm(random).forward() : Systems.anyForm(random);
    Saturation saturation = new Saturation(system);
    for (int i = 0; i < 3; i++) {
      Word word =
          Systems.word(random, system, random.nextInt(system.alphabet().size() == 2 ? 12 : 8));
      OrbitState state = saturation.orbit(word, Budget.unlimited());
      Set<Word> expected = Enumeration.classOf(system, word);
      assertThat(Enumeration.wordsOf(state.wholeClass()).equals(expected))
          .as("%s %s", system, word)
          .isTrue();
      assertThat(state.size()).isEqualTo(expected.size());
    }
  }
}
