package dev.orbitsrs.engine.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.Progress;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.charge.Charges;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AnnealingTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final Word TWENTY = Systems.BENCHMARK.alphabet().word("babbabbaabaaaababaab");
  private static final Word TEN = Systems.BENCHMARK.alphabet().word("aababbbbaa");

  /** No charge tells the classes of Knuth's relations apart that have the same letters. */
  private static final RewritingSystem KNUTH =
      Systems.of(
          "abc", "bab=bba", "aba=baa", "cac=cca", "aca=caa", "cbc=ccb", "bcb=cbb", "bac=bca",
          "acb=cab");

  /** The exact class is kept from the judge, so that it cannot stop a wrong count. */
  private static AnnealedState unaided(RewritingSystem system, Word word) {
    return Annealing.prepare(
        system, word, AnnealSettings.AUTOMATIC, Judge.bySolver(system, word), BUDGET);
  }

  private static AnnealedState anneal(RewritingSystem system, Word word) {
    return Annealing.prepare(system, word, AnnealSettings.AUTOMATIC, BUDGET);
  }

  private static void assertCounts(AnnealedState state, RewritingSystem system, Word word) {
    assertThat(state.failure()).as("%s, %s", system, word).isEmpty();
    assertThat(state.words().count().doubleValue())
        .as("%s, %s", system, word)
        .isCloseTo(Enumeration.classOf(system, word).size(), withinPercentage(5));
  }

  @Property(tries = 40, seed = "1")
  void countsMatchEnumerationForEveryFormOfRule(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    Word word = Systems.word(random, system, 3 + random.nextInt(16 / system.alphabet().size()));
    assertCounts(unaided(system, word), system, word);
  }

  @Property(tries = 6, seed = "2")
  void countsMatchEnumerationWithoutCharges(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.plain(random);
    while (!Charges.of(system, 7, BUDGET).isEmpty()) system = Systems.plain(random);
    Word word = Systems.word(random, system, 7);
    assertCounts(unaided(system, word), system, word);
  }

  @Property(tries = 4, seed = "3")
  void largeClassesThatShareTheirChargesStayApart(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system;
    Word word;
    Word other;
    do {
      system = Systems.plain(random);
      word = Systems.word(random, system, system.alphabet().size() == 2 ? 8 : 6);
      other = Systems.word(random, system, word.length());
    } while (!areLargeClassesOfOneSector(system, word, other));

    AnnealedState state = anneal(system, word);
    AnnealedState otherState = anneal(system, other);
    assertCounts(state, system, word);
    assertCounts(otherState, system, other);
    assertThat(state.words().fidelity(otherState.words(), BUDGET)).isLessThan(0.01);
  }

  private static boolean areLargeClassesOfOneSector(RewritingSystem system, Word u, Word v) {
    var charges = Charges.of(system, u.length(), BUDGET);
    if (charges.stream().anyMatch(charge -> charge.valueOf(u) != charge.valueOf(v))) return false;
    var words = Enumeration.classOf(system, u);
    return words.size() >= 20 && !words.contains(v) && Enumeration.classOf(system, v).size() >= 20;
  }

  @Test
  void aCountThatALeakInflatesIsRefusedThoughBothLimitsHold() {
    Word word = KNUTH.alphabet().word("abcabcbacabc");
    AnnealedState state = Annealing.prepare(KNUTH, word, AnnealSettings.of(24, 400, 20), BUDGET);
    assertThat(state.failure()).isEmpty();
    assertThatThrownBy(() -> state.words().count()).hasMessageContaining("leaked");
  }

  @Test
  void settingsLeftOutAreMadeGentlerUntilTheLeakIsGone() {
    Word word = KNUTH.alphabet().word("abcabcbacabc");
    assertCounts(anneal(KNUTH, word), KNUTH, word);
  }

  @Test
  void theBenchmarkComesNearTheExactState() {
    AnnealedState state =
        Annealing.prepare(Systems.BENCHMARK, TWENTY, AnnealSettings.AUTOMATIC, BUDGET);
    assertThat(state.words().count().doubleValue()).isCloseTo(51831, withinPercentage(5));
    assertThat(state.quality().fidelity().orElseThrow()).isBetween(0.95, 1.0);
  }

  @Test
  void givenSettingsAreKept() {
    AnnealedState state =
        Annealing.prepare(Systems.BENCHMARK, TEN, AnnealSettings.of(32, 600, 1), BUDGET);
    assertCounts(state, Systems.BENCHMARK, TEN);
    assertThat(state.quality())
        .extracting(Quality::chi, Quality::tau, Quality::dt)
        .containsExactly(32, 600.0, 1.0);
  }

  @Test
  void settingsThatAreTooLowNameTheLimitThatFails() {
    AnnealSettings low =
        new AnnealSettings(OptionalInt.of(2), OptionalDouble.of(1), OptionalDouble.empty());
    AnnealedState state = Annealing.prepare(Systems.BENCHMARK, TWENTY, low, BUDGET);
    assertThat(state.failure().orElseThrow()).contains("Dirichlet energy");
    assertThatThrownBy(state::words).isInstanceOf(UnresolvedException.class);
  }

  @Test
  void aFlatStateFailsIfItsWordsLieOutsideTheClass() {
    RewritingSystem system = Systems.of("ab", "aba=bab");
    Word word = system.alphabet().word("abaabbababbaba");
    AnnealedState state = Annealing.prepare(system, word, AnnealSettings.of(4, 4000, 20), BUDGET);
    assertThat(state.failure().orElseThrow())
        .contains("outside the class")
        .doesNotContain("energy");
  }

  @Test
  void wordsThatNoRuleTouchesAreAlone() {
    for (String text : List.of("", "a", "aabbaabb")) {
      Word word = Systems.BENCHMARK.alphabet().word(text);
      assertThat(unaided(Systems.BENCHMARK, word).words().count()).isEqualTo(BigInteger.ONE);
    }
  }

  @Test
  void countsMayPassTheRangeOfADouble() {
    assertThat(AnnealedSet.exp(1100 * Math.log(2)))
        .isCloseTo(BigInteger.TWO.pow(1100), within(BigInteger.TWO.pow(1084)));
  }

  @Test
  void progressRisesWhileTheEnergyFalls() {
    List<Progress> reports = new ArrayList<>();
    Annealing.prepare(
        Systems.BENCHMARK, TEN, AnnealSettings.of(16, 8, 2), BUDGET.withProgress(reports::add));
    assertThat(reports).extracting(Progress::fraction).containsExactly(0.0, 0.25, 0.5, 0.75, 1.0);
    assertThat(reports.get(4).measures().get("energy"))
        .isLessThan(reports.get(1).measures().get("energy"));
  }

  @Test
  void aCancelledAnnealGivesItsMemoryBack() {
    Budget budget = BUDGET.withMemory(1 << 26);
    Budget watched =
        budget.withProgress(
            progress -> {
              if (progress.fraction() > 0) budget.cancel();
            });
    assertThatThrownBy(
            () -> Annealing.prepare(Systems.BENCHMARK, TWENTY, AnnealSettings.AUTOMATIC, watched))
        .isInstanceOf(BudgetExceededException.class);
    assertThat(budget.bytesLeft()).isEqualTo(1 << 26);
  }

  @Test
  void bondsGrowOnlyWithinTheMemoryLimit() {
    Budget small = BUDGET.withMemory(400_000);
    assertThatThrownBy(
            () -> Annealing.prepare(Systems.BENCHMARK, TWENTY, AnnealSettings.AUTOMATIC, small))
        .hasMessageContaining("memory");
  }
}
