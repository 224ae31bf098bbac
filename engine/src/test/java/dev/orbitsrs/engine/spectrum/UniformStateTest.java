package dev.orbitsrs.engine.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class UniformStateTest {
  private static final Budget BUDGET = Budget.unlimited();

  @Property(tries = 100, seed = "4")
  void entropiesAreThoseOfTheDenseDensityMatrix(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    int length = random.nextInt(system.alphabet().size() == 2 ? 8 : 6);
    List<Word> words = Sets.classOrPart(random, system, length, length);
    UniformState state = UniformState.of(Sets.of(words));
    double[] profile = state.entropyProfile(BUDGET);
    for (int cut = 0; cut <= length; cut++) {
      double[] weights =
          Arrays.stream(Dense.eigenvalues(Dense.density(words, cut)))
              .filter(p -> p > 1e-13)
              .toArray();
      double entropy = Arrays.stream(weights).map(p -> -p * Math.log(p) / Math.log(2)).sum();
      double purity = Arrays.stream(weights).map(p -> p * p).sum();
      SchmidtSpectrum spectrum = state.schmidt(cut, BUDGET);
      assertThat(spectrum.weights()).hasSameSizeAs(weights);
      assertThat(spectrum.entropy()).isCloseTo(entropy, within(1e-11));
      assertThat(Math.pow(2, -spectrum.renyi2())).isCloseTo(purity, within(1e-11));
      if (cut > 0 && cut < length) assertThat(profile[cut - 1]).isCloseTo(entropy, within(1e-11));
    }
  }

  @Property(tries = 100, seed = "5")
  void compressionIsExactWithRoomAndStatesItsFidelityWithout(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    int letters = system.alphabet().size();
    int length = 1 + random.nextInt(letters == 2 ? 8 : 5);
    List<Word> words = Sets.classOrPart(random, system, length, length);
    UniformState state = UniformState.of(Sets.of(words));
    DenseMps whole = state.compress(letters, Integer.MAX_VALUE, BUDGET);
    int chi = 1 + random.nextInt(3);
    DenseMps narrow = state.compress(letters, chi, BUDGET);
    double overlap = 0;
    double norm = 0;
    for (Word word : Enumeration.allWords(letters, length)) {
      double amplitude = words.contains(word) ? 1 / Math.sqrt(words.size()) : 0;
      assertThat(whole.amplitude(word)).isCloseTo(amplitude, within(1e-12));
      overlap += amplitude * narrow.amplitude(word);
      norm += Math.pow(narrow.amplitude(word), 2);
    }
    assertThat(norm).isCloseTo(1, within(1e-12));
    assertThat(narrow.fidelity()).isCloseTo(overlap * overlap, within(1e-12));
    for (int cut = 0; cut <= length; cut++) {
      assertThat(narrow.bond(cut)).isLessThanOrEqualTo(chi);
      assertThat(whole.bond(cut)).isEqualTo(state.schmidt(cut, BUDGET).weights().length);
    }
  }

  @Test
  void compressionKeepsTheLargestSchmidtValue() {
    // The Schmidt weights are 1/5 for "aa" and 4/5 for {b, c}².
    List<Word> words =
        List.of(Word.of(0, 0), Word.of(1, 1), Word.of(1, 2), Word.of(2, 1), Word.of(2, 2));
    assertThat(UniformState.of(Sets.of(words)).compress(3, 1, BUDGET).fidelity())
        .isCloseTo(0.8, within(1e-12));
  }

  @Test
  void aHundredThousandLettersDoNotOverflow() {
    // The words with an even number of b's; the automaton is not minimal at its end.
    int length = 100_000;
    WordSet.Builder even = new WordSet.Builder().layer().node(false).edge(0, 0).edge(1, 1);
    for (int layer = 1; layer < length - 1; layer++) {
      even.layer().node(false).edge(0, 0).edge(1, 1).node(false).edge(0, 1).edge(1, 0);
    }
    even.layer().node(false).edge(0, 0).node(false).edge(1, 1).layer().node(true).node(true);
    UniformState state = UniformState.of(even.build());
    assertThat(state.schmidt(length / 2, BUDGET).entropy()).isCloseTo(1, within(1e-9));
    Observable ends = Observable.x(0).times(Observable.x(length - 1));
    assertThat(state.expectation(ends, Systems.BENCHMARK, BUDGET)).isCloseTo(1, within(1e-9));
  }

  @Test
  void aNodeWithFewPrefixesAndManySuffixesKeepsItsWeight() {
    // {a, b}^n c^n and c^n {a, b}^n: at the middle, the prefix counts are 2^n and 1.
    int half = 2000;
    WordSet.Builder set = new WordSet.Builder().layer().node(false);
    set.edge(0, 0).edge(1, 0).edge(2, 1);
    for (int layer = 1; layer < 2 * half; layer++) {
      if (layer < half) set.layer().node(false).edge(0, 0).edge(1, 0).node(false).edge(2, 1);
      else set.layer().node(false).edge(2, 0).node(false).edge(0, 1).edge(1, 1);
    }
    UniformState state = UniformState.of(set.layer().node(true).node(true).build());
    assertThat(state.schmidt(half, BUDGET).weights())
        .containsExactly(new double[] {0.5, 0.5}, within(1e-9));
  }

  @Test
  void nodesWithTheSameSuffixesAreMergedBeforeTheyFillABlock() {
    // All words of 12 letters as a tree: unmerged, the last layers would need over 100 MB.
    WordSet.Builder tree = new WordSet.Builder();
    for (int layer = 0; layer <= 12; layer++) {
      tree.layer();
      for (int node = 0; node < 1 << layer; node++) {
        tree.node(layer == 12);
        if (layer < 12) tree.edge(0, 2 * node).edge(1, 2 * node + 1);
      }
    }
    assertThat(UniformState.of(tree.build()).entropyProfile(BUDGET.withMemory(4 << 20)))
        .containsOnly(0);
  }

  @Test
  void onlyWordsOfOneLengthMakeAState() {
    assertThat(UniformState.exists(WordSet.EMPTY)).isFalse();
    assertThat(UniformState.exists(Sets.of(List.of(Word.of(0), Word.of(0, 0))))).isFalse();
    assertThat(UniformState.exists(WordSet.of(Word.EMPTY))).isTrue();
  }
}
