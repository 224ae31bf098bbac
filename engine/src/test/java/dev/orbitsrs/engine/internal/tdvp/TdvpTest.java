package dev.orbitsrs.engine.internal.tdvp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.internal.mps.Blocks;
import dev.orbitsrs.engine.internal.mps.Mps;
import dev.orbitsrs.engine.internal.mps.Scaled;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TdvpTest {
  private static final Budget BUDGET = Budget.unlimited();

  @Property(tries = 25, seed = "1")
  void shortStepsFollowTheImaginaryTimeEvolution(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    Word start = Systems.word(random, system, system.alphabet().size() == 2 ? 7 : 5);
    List<Word> words = List.copyOf(Enumeration.classOf(system, start));
    double[][] laplacian = DenseLaplacian.of(system, words);
    double[] expected = new double[words.size()];
    expected[words.indexOf(start)] = 1;

    try (Tdvp tdvp = new Tdvp(system, start, BUDGET)) {
      for (int step = 1; step <= 20; step++) {
        double h = 1 - step / 20.0;
        tdvp.step(h, 0.1, 64, 64);
        evolve(expected, laplacian, words.indexOf(start), h, 0.1);
      }
      assertThat(amplitudes(tdvp.state(), words)).containsExactly(expected, within(2e-3));
      double energy = Blocks.dot(expected, 0, times(laplacian, expected), 0, expected.length);
      assertThat(tdvp.energy()).isCloseTo(energy, within(2e-3));
    }
  }

  @Property(tries = 60, seed = "2")
  void noWordOutsideTheClassGainsAnyAmplitude(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    int letters = system.alphabet().size();
    Word start = Systems.word(random, system, letters == 2 ? 10 : 7);
    List<Word> outside = new ArrayList<>(Enumeration.allWords(letters, start.length()));
    outside.removeAll(Enumeration.classOf(system, start));

    try (Tdvp tdvp = new Tdvp(system, start, BUDGET)) {
      for (int step = 0; step < 6; step++) {
        tdvp.tilt(random.nextDouble() / 2);
        tdvp.step(step == 0 ? 0.5 : 0, 20 * random.nextDouble(), 2 + random.nextInt(4), 8);
      }
      assertThat(Arrays.stream(amplitudes(tdvp.state(), outside)).filter(a -> a != 0))
          .as("%s, %s", system, start)
          .isEmpty();
    }
  }

  @Test
  void mixedVectorsLeakWhereFragmentsDoNot() {
    RewritingSystem system = Systems.of("ab", "aba=bab");
    Word start = system.alphabet().word("abaabbababbaba");
    List<Word> words = List.copyOf(Enumeration.classOf(system, start));
    double[] inside = new double[2];
    for (int run = 0; run < inside.length; run++) {
      try (Tdvp tdvp = new Tdvp(system, start, BUDGET)) {
        if (run == 1) tdvp.mix();
        for (int step = 0; step < 20; step++) tdvp.step(0, 20, 4, 4);
        inside[run] = Arrays.stream(amplitudes(tdvp.state(), words)).map(a -> a * a).sum();
      }
    }
    assertThat(inside[0]).isCloseTo(1, within(1e-9));
    assertThat(inside[1]).isLessThan(0.95);
  }

  @Property(tries = 25, seed = "3")
  void underATiltBothEnergiesAreThoseOfTheAmplitudes(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    Word start = Systems.word(random, system, system.alphabet().size() == 2 ? 7 : 5);
    List<Word> words = List.copyOf(Enumeration.classOf(system, start));
    double[][] laplacian = DenseLaplacian.of(system, words);

    try (Tdvp tdvp = new Tdvp(system, start, BUDGET)) {
      tdvp.step(0, 0.5, 64, 64);
      tdvp.tilt(0.3);
      tdvp.step(0, 0.5, 64, 64);
      tdvp.tilt(0.2);
      double[] x = amplitudes(tdvp.state(), words);
      double energy = Blocks.dot(x, 0, times(laplacian, x), 0, x.length);
      double rewrites = 0;
      for (int i = 0; i < x.length; i++) rewrites += laplacian[i][i] * x[i] * x[i];
      assertThat(tdvp.energy()).isCloseTo(energy, within(1e-9));
      assertThat(tdvp.tiltedEnergy()).isCloseTo(energy - 0.2 * rewrites, within(1e-9));
    }
  }

  @Test
  void threadsChangeNoResult() {
    RewritingSystem system = Systems.of("ab", "aab=bba", "abab=bbbb");
    Word start = system.alphabet().word("aabbababbabaab");
    double[] energies = new double[2];
    for (int run = 0; run < energies.length; run++) {
      try (Tdvp tdvp = new Tdvp(system, start, BUDGET.withThreads(1 + 2 * run))) {
        for (int step = 0; step < 4; step++) tdvp.step(0, 2, 40, 40);
        energies[run] = tdvp.energy();
      }
    }
    assertThat(energies[1]).isPositive().isCloseTo(energies[0], within(1e-7));
  }

  @Test
  void compressingLeavesNoBondAboveChi() {
    Word start = Systems.BENCHMARK.alphabet().word("babbabbaabaaaababaab");
    try (Tdvp tdvp = new Tdvp(Systems.BENCHMARK, start, BUDGET)) {
      for (int step = 0; step < 4; step++) tdvp.step(0, 2, 12, 12);
      assertThat(tdvp.state().bondDimension()).isGreaterThan(12);
      tdvp.compress(12);
      assertThat(tdvp.state().bondDimension()).isEqualTo(12);
    }
  }

  /** exp(−time·H(h)) by its Taylor series, and then norm 1. */
  private static void evolve(double[] x, double[][] laplacian, int start, double h, double time) {
    double[] term = x.clone();
    for (int order = 1; order < 40; order++) {
      double[] next = times(laplacian, term);
      Blocks.scale(next, 1 - h);
      next[start] -= h * term[start];
      Blocks.scale(next, -time / order);
      term = next;
      Blocks.add(1, term, 0, x, 0, x.length);
    }
    Blocks.normalise(x);
  }

  private static double[] times(double[][] matrix, double[] x) {
    return Arrays.stream(matrix).mapToDouble(row -> Blocks.dot(row, 0, x, 0, x.length)).toArray();
  }

  private static double[] amplitudes(Mps state, List<Word> words) {
    double[] amplitudes = new double[words.size()];
    for (int i = 0; i < amplitudes.length; i++) {
      Scaled amplitude = state.amplitude(words.get(i));
      amplitudes[i] = amplitude.sign() * Math.exp(amplitude.log());
    }
    return amplitudes;
  }
}
