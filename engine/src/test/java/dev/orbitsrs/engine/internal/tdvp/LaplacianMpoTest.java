package dev.orbitsrs.engine.internal.tdvp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LaplacianMpoTest {
  @Property(tries = 100, seed = "1")
  void isTheGraphLaplacianForEveryFormOfRule(@ForAll long seed) {
    assertIsDense(new Random(seed), 0);
  }

  @Property(tries = 50, seed = "2")
  void aTiltScalesTheDiagonal(@ForAll long seed) {
    Random random = new Random(seed);
    assertIsDense(random, random.nextDouble());
  }

  private static void assertIsDense(Random random, double tilt) {
    RewritingSystem system = Systems.anyForm(random);
    int letters = system.alphabet().size();
    int length = 1 + random.nextInt(letters == 2 ? 7 : 4);
    List<Word> words = Enumeration.allWords(letters, length);
    MpoSite[] mpo = LaplacianMpo.of(system, length, tilt, Budget.unlimited());

    double[][] expected = DenseLaplacian.of(system, words);
    for (int row = 0; row < expected.length; row++) {
      expected[row][row] *= 1 - tilt;
      Word bra = words.get(row);
      double[] found = words.stream().mapToDouble(ket -> element(mpo, bra, ket)).toArray();
      assertThat(found).as("%s, row %s", system, bra).containsExactly(expected[row], within(1e-12));
    }
  }

  @Test
  void theBenchmarkNeedsSeventeenChannels() {
    MpoSite[] mpo = LaplacianMpo.of(Systems.BENCHMARK, 30, 0, Budget.unlimited());
    assertThat(Arrays.stream(mpo).mapToInt(MpoSite::rightChannels).max()).hasValue(17);
  }

  private static double element(MpoSite[] mpo, Word bra, Word ket) {
    double[] channels = new double[LaplacianMpo.AFTER + 1];
    channels[LaplacianMpo.BEFORE] = 1;
    for (int site = 0; site < mpo.length; site++) {
      double[] next = new double[mpo[site].rightChannels()];
      for (MpoSite.Entry entry : mpo[site].entries()) {
        if (entry.bra() == bra.letter(site) && entry.ket() == ket.letter(site)) {
          next[entry.to()] += channels[entry.from()] * entry.weight();
        }
      }
      channels = next;
    }
    return channels[LaplacianMpo.AFTER];
  }
}
