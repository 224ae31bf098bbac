package dev.orbitsrs.engine.quantum;

import static dev.orbitsrs.engine.quantum.Simulations.BUDGET;
import static dev.orbitsrs.engine.quantum.Simulations.EXCHANGE;
import static dev.orbitsrs.engine.quantum.Simulations.annealed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.oracle.Systems;
import dev.orbitsrs.engine.quantum.Experiment.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExperimentTest {
  private final PreparedState ten = annealed(EXCHANGE, "aabba", 400, 4000);
  private final PreparedState other = annealed(Systems.of("ab", "aa=bb"), "aabba", 400, 4000);

  @Test
  void slowAnnealsMeasureTheOverlapOfTheClasses() {
    for (Experiment experiment : both(ten, other)) {
      assertThat(experiment.limit()).isCloseTo(0.36, within(0.01));
      assertThat(experiment.limit() - experiment.bias()).isCloseTo(0.36, within(1e-12));
    }
    assertThat(Experiment.swapWithAllWords(ten).limit()).isCloseTo(10.0 / 32, within(0.002));
  }

  @Test
  void theStandardErrorIsTheSpreadOverSeeds() {
    for (Experiment experiment : both(ten, other)) {
      List<Outcome> outcomes =
          IntStream.range(0, 1000).mapToObj(seed -> experiment.run(500, seed)).toList();
      double squares = 0;
      for (Outcome outcome : outcomes)
        squares += Math.pow(outcome.overlap() - experiment.limit(), 2);
      assertThat(outcomes.stream().mapToDouble(Outcome::standardError).average().orElseThrow())
          .isCloseTo(Math.sqrt(squares / outcomes.size()), withinPercentage(7));
      assertThat(experiment.run(500, 7)).isEqualTo(outcomes.get(7));
    }
  }

  @Test
  void theEchoIsTheCircuitRunBackwardsWithTheSameSigns() {
    Schedule fast = Schedule.linear(3, 10);
    Word from = Word.of(0, 0, 1, 1);
    Word to = Word.of(0, 1, 0, 1);
    Qubits qubits = new Qubits(6);
    Circuit.preparation(EXCHANGE, from, fast).emit(qubits, BUDGET);
    List<Runnable> back = new ArrayList<>();
    Circuit.preparation(EXCHANGE, to, fast)
        .emit((gate, angle, on) -> back.add(() -> qubits.gate(gate, angle, on)), BUDGET);
    Collections.reverse(back);
    back.forEach(Runnable::run);
    PreparedState first = annealed(EXCHANGE, "aabb", 3, 10);
    PreparedState second = annealed(EXCHANGE, "abab", 3, 10);
    double echo = Experiment.echo(first, second, BUDGET).limit();
    assertThat(echo).isCloseTo(qubits.amplitude(0).squared(), within(1e-12));
    assertThat(echo).isNotCloseTo(Experiment.swap(first, second, BUDGET).limit(), within(0.01));
  }

  @Test
  void equivalenceIsRightOrUndecidedAndEnoughShotsDecide() {
    PreparedState start = annealed(EXCHANGE, "aabb", 50, 250);
    for (String word : List.of("abab", "aaab")) {
      Optional<Boolean> truth = Optional.of(word.equals("abab"));
      for (Experiment experiment : both(start, annealed(EXCHANGE, word, 50, 250))) {
        for (int seed = 0; seed < 300; seed++) {
          assertThat(experiment.sameClass(experiment.run(1 + seed % 30, seed)))
              .isIn(truth, Optional.empty());
        }
        assertThat(experiment.sameClass(experiment.run(200, 1))).isEqualTo(truth);
      }
    }
    Experiment swap = Experiment.swap(start, start, BUDGET);
    assertThat(swap.sameClass(swap.run(10, 1))).isEmpty();
  }

  @Test
  void lettersAreMatchedByName() {
    PreparedState renamed = annealed(Systems.of("cba", "ab=ba"), "aabba", 400, 4000);
    assertThat(Experiment.swap(renamed, ten, BUDGET).limit()).isCloseTo(1, within(1e-9));
  }

  @Test
  void postselectionLeavesTheStateOfTheFilteredSet() {
    PreparedState six = ten.postselect(word -> word.letter(0) == 0, BUDGET).orElseThrow();
    assertThat(six.fidelity()).isGreaterThan(0.99);
    assertThat(Experiment.swap(six, ten, BUDGET).limit()).isCloseTo(0.6, within(0.02));
    assertThat(ten.postselect(word -> false, BUDGET)).isEmpty();
  }

  private static List<Experiment> both(PreparedState first, PreparedState second) {
    return List.of(Experiment.swap(first, second, BUDGET), Experiment.echo(first, second, BUDGET));
  }
}
