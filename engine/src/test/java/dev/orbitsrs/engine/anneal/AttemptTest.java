package dev.orbitsrs.engine.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.anneal.Care.Guard;
import dev.orbitsrs.engine.internal.tdvp.Tdvp;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class AttemptTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final OptionalDouble OPEN = OptionalDouble.empty();

  private static Optional<Outcome> attempt(
      RewritingSystem system, Word word, AnnealSettings settings, Guard guard) {
    Care care =
        Care.attempts(settings).stream().filter(c -> c.guard() == guard).findFirst().orElseThrow();
    try (Tdvp tdvp = new Tdvp(system, word, BUDGET)) {
      return new Attempt(tdvp, settings, care, Judge.of(system, word, BUDGET), BUDGET).doubling();
    }
  }

  @Test
  void aTiltSavesAStateThatWouldCollapse() {
    RewritingSystem system = Systems.BENCHMARK;
    Word word = system.alphabet().word("bababbaaabbabbbaabbbbbbbaabbba");
    AnnealSettings settings = new AnnealSettings(OptionalInt.of(64), OPEN, OPEN);
    assertThat(attempt(system, word, settings, Guard.NONE).orElseThrow().verdict().leak())
        .isGreaterThan(0.5);
    Outcome guarded = attempt(system, word, settings, Guard.LIGHT).orElseThrow();
    assertThat(guarded.failure()).isEmpty();
    assertThat(guarded.quality().fidelity().orElseThrow()).isGreaterThan(0.95);
  }

  @Test
  void fragmentsKeepApartClassesThatNoChargeDoes() {
    RewritingSystem system = Systems.of("ab", "aba=bab");
    Word word = system.alphabet().word("babaabbabbbaabab");
    AnnealSettings settings = AnnealSettings.AUTOMATIC;
    assertThat(attempt(system, word, settings, Guard.NONE).filter(Outcome::isGood)).isEmpty();
    Outcome guarded = attempt(system, word, settings, Guard.FIRM).orElseThrow();
    assertThat(guarded.verdict().leak()).isZero();
    assertThat(Math.exp(guarded.logCount()))
        .isCloseTo(Enumeration.classOf(system, word).size(), withinPercentage(0.1));
  }

  @Test
  void anUnguardedStateThatStraysIsGivenUpOnlyIfChiIsOpen() {
    RewritingSystem system =
        Systems.of("abcd", "aba=bab", "bcb=cbc", "cdc=dcd", "ac=ca", "ad=da", "bd=db");
    Word word = system.alphabet().word("ccadacdcad");
    assertThat(attempt(system, word, AnnealSettings.AUTOMATIC, Guard.NONE)).isEmpty();
    AnnealSettings given = new AnnealSettings(OptionalInt.of(32), OptionalDouble.of(16), OPEN);
    assertThat(attempt(system, word, given, Guard.NONE)).isPresent();
  }

  @Test
  void aHugeStepDoesNotOverflowTheTime() {
    RewritingSystem system = Systems.of("ab", "aba=bab");
    AnnealSettings huge = new AnnealSettings(OptionalInt.empty(), OPEN, OptionalDouble.of(1e307));
    Outcome outcome =
        attempt(system, system.alphabet().word("abaabab"), huge, Guard.FIRM).orElseThrow();
    assertThat(outcome.quality().tau()).isFinite();
  }

  /** Two equal attempts would pass for a count that has settled. */
  @Test
  void eachLinearAttemptDiscardsLessThanTheLast() {
    AnnealSettings linear =
        new AnnealSettings(OptionalInt.empty(), OptionalDouble.of(100), OptionalDouble.of(1));
    List<Double> discards = Care.attempts(linear).stream().map(Care::discard).toList();
    assertThat(discards.size()).isGreaterThan(1);
    assertThat(discards).doesNotHaveDuplicates().isSortedAccordingTo((a, b) -> b.compareTo(a));
  }
}
