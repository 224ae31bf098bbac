package dev.orbitsrs.engine.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.engine.oracle.Filters;
import dev.orbitsrs.engine.oracle.Systems;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.engine.query.Language;
import dev.orbitsrs.engine.spectrum.Observable;
import dev.orbitsrs.engine.spectrum.UniformState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AnnealedSetTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final RewritingSystem SWAPS = Systems.of("ab", "ab=ba");

  private static AnnealedState anneal(RewritingSystem system, String text) {
    Word word = system.alphabet().word(text);
    return Annealing.prepare(system, word, AnnealSettings.AUTOMATIC, BUDGET);
  }

  /** As where the exact class is too dear to judge the state. */
  private static AnnealedState unaided(RewritingSystem system, String text) {
    Word word = system.alphabet().word(text);
    return Annealing.prepare(
        system, word, AnnealSettings.AUTOMATIC, Judge.bySolver(system, word), BUDGET);
  }

  @Property(tries = 20, seed = "1")
  void filteredEstimatesMatchTheExactState(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    Word word = Systems.word(random, system, 6);
    Filter filter = Filters.random(random, system.alphabet());
    Language whole = Language.of(system.alphabet(), OrbitState.of(system, word, BUDGET).words());
    Language exact = whole.where(filter, BUDGET);
    double size = exact.words().size(BUDGET).doubleValue();

    AnnealedSet set =
        Annealing.prepare(system, word, AnnealSettings.AUTOMATIC, BUDGET).where(filter, BUDGET);

    assertThat(set.count().doubleValue()).isCloseTo(size, within(0.05 * size));
    assertThat(set.probability())
        .isCloseTo(size / whole.words().size(BUDGET).doubleValue(), within(0.01));
    assertThat(set.isEmpty()).isEqualTo(size == 0);
    if (set.isEmpty()) return;
    assertThat(set.sample(20, seed, BUDGET)).allMatch(exact.words()::contains);
    UniformState state = UniformState.of(exact.words());
    for (int site = 0; site < word.length(); site++) {
      assertThat(set.profile(BUDGET)[site])
          .containsExactly(exact.profile(BUDGET)[site], within(0.01));
      assertThat(set.spectra(BUDGET).get(site).entropy())
          .isCloseTo(state.schmidt(site, BUDGET).entropy(), within(0.02));
    }
    Observable observable =
        Observable.transition(Word.of(0, 1), Word.of(1, 0), 2)
            .times(Observable.transition(Word.of(0), Word.of(0), 5))
            .plus(Observable.laplacian().times(0.5));
    assertThat(set.expectation(observable, BUDGET))
        .isCloseTo(state.expectation(observable, system, BUDGET), within(0.02));
  }

  @Test
  void samplesAreUniform() {
    Map<Word, Integer> counts = new HashMap<>();
    for (Word word : anneal(SWAPS, "aaabbb").words().sample(4000, 1, BUDGET)) {
      counts.merge(word, 1, Integer::sum);
    }
    double chiSquared =
        counts.values().stream().mapToDouble(n -> (n - 200) * (n - 200) / 200.0).sum();
    assertThat(counts).hasSize(20);
    // The 99.9% point for 19 degrees of freedom.
    assertThat(chiSquared).isLessThan(43.8);
  }

  @Test
  void samplesLeaveOutTheWordsThatLeakedIn() {
    AnnealedState state = anneal(Systems.BENCHMARK, "babbabbaabaaaababaab");
    Word word = Systems.BENCHMARK.alphabet().word("babbabbaabaaaababaab");
    assertThat(state.quality().nonConnected()).isPositive();
    assertThat(state.words().sample(2000, 0, BUDGET))
        .allMatch(OrbitState.of(Systems.BENCHMARK, word, BUDGET).words()::contains);
  }

  @Test
  void overlapMatchesLettersByNameAcrossSystems() {
    // Six words, and those six with two that hold a c.
    RewritingSystem wider = Systems.of("cba", "ab=ba", "aabb=cccc", "cccc=ccca");
    Overlap overlap = anneal(SWAPS, "aabb").words().overlap(anneal(wider, "abab").words(), BUDGET);
    assertThat(overlap.fidelity()).isCloseTo(36.0 / (6 * 8), within(0.01));
    assertThat(overlap.common()).isEqualTo(6);
  }

  @Test
  void disjointSetsHaveNothingInCommon() {
    AnnealedState state = anneal(SWAPS, "aaabbb");
    AnnealedSet first = state.where(Filter.starts(Word.of(0)), BUDGET);
    for (AnnealedSet other :
        List.of(
            state.where(Filter.starts(Word.of(1)), BUDGET),
            anneal(SWAPS, "aabbbb").words(),
            anneal(SWAPS, "ab").words())) {
      assertThat(first.overlap(other, BUDGET).common()).isZero();
    }
  }

  @Test
  void anOverlapOfOneWordInHundredsIsNotEstimated() {
    AnnealedState state = unaided(SWAPS, "aaaaaabbbbbb");
    Word half = SWAPS.alphabet().word("aaaaaa");
    Filter orFirstWord = new Filter.Or(List.of(Filter.starts(Word.of(1)), Filter.starts(half)));
    AnnealedSet left = state.where(Filter.starts(Word.of(0)), BUDGET);
    AnnealedSet right = state.where(orFirstWord, BUDGET);
    assertThatThrownBy(() -> left.overlap(right, BUDGET)).hasMessageContaining("too small");
    assertThat(left.overlap(state.words(), BUDGET).fidelity()).isCloseTo(0.5, within(0.01));
  }

  @Test
  void aRareFilterIsUnresolvedWhereNoExactClassConfirmsIt() {
    Word word = SWAPS.alphabet().word("aaaaaaabbbbbbb");
    AnnealedState state = unaided(SWAPS, "aaaaaaabbbbbbb");
    assertThat(state.where(Filter.starts(word.slice(0, 2)), BUDGET).count().doubleValue())
        .isCloseTo(792, withinPercentage(1));
    assertThatThrownBy(() -> state.where(Filter.starts(word.slice(0, 7)), BUDGET))
        .isInstanceOf(UnresolvedException.class);
  }
}
