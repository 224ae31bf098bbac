package dev.orbitsrs.engine.quantum;

import static dev.orbitsrs.engine.quantum.Simulations.BUDGET;
import static dev.orbitsrs.engine.quantum.Simulations.EXCHANGE;
import static dev.orbitsrs.engine.quantum.Simulations.annealed;
import static dev.orbitsrs.engine.quantum.Simulations.simulator;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import dev.orbitsrs.engine.quantum.Circuit.Gate;
import dev.orbitsrs.engine.quantum.PreparedState.Amplitude;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CircuitTest {
  @Property(tries = 120, seed = "7")
  void theGatesReachTheSimulatedStateAndClearTheAncillas(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    int length = system.alphabet().size() == 2 ? 3 + random.nextInt(4) : 3;
    Word word = Systems.word(random, system, length);
    for (int i = 0; i < 20 && Enumeration.neighbours(system, word).isEmpty(); i++) {
      word = Systems.word(random, system, length);
    }
    Schedule schedule = Schedule.linear(2, 3);
    Circuit circuit = Circuit.preparation(system, word, schedule);
    Qubits qubits = new Qubits(circuit.qubits());
    circuit.emit(qubits, BUDGET);
    PreparedState state = simulator(system, word).run(schedule, BUDGET);
    double probability = 0;
    for (Word member : Enumeration.classOf(system, word)) {
      int bits = 0;
      for (int i = 0; i < length; i++) bits = bits << circuit.letterQubits() | member.letter(i);
      Amplitude found = qubits.amplitude(Integer.reverse(bits) >>> (32 - circuit.wordQubits()));
      assertThat(found.real()).isCloseTo(state.amplitude(member).real(), within(1e-12));
      assertThat(found.imaginary()).isCloseTo(state.amplitude(member).imaginary(), within(1e-12));
      probability += found.squared();
    }
    assertThat(probability).isCloseTo(1, within(1e-12));
  }

  @Test
  void theSwapTestReadsZeroAsOftenAsTheSimulatedOne() {
    Circuit circuit =
        Circuit.swapTest(EXCHANGE, Word.of(0, 0, 1), Word.of(1, 0, 0), Schedule.linear(3, 4));
    Qubits qubits = new Qubits(circuit.qubits());
    circuit.emit(qubits, BUDGET);
    double zero = 0;
    for (int i = 0; i < 1 << (circuit.qubits() - 1); i++) zero += qubits.amplitude(i).squared();
    Experiment swap =
        Experiment.swap(annealed(EXCHANGE, "aab", 3, 4), annealed(EXCHANGE, "baa", 3, 4), BUDGET);
    assertThat(2 * zero - 1).isCloseTo(swap.limit(), within(1e-12));
  }

  @Test
  void theCostCountsGatesAndTheLongestChain() {
    // x | cx h cu1 h cx | x cu1 x, where the first x shares no layer with the cx.
    Circuit.Cost cost =
        Circuit.preparation(EXCHANGE, Word.of(0, 1), Schedule.linear(1, 1)).cost(BUDGET);
    assertThat(cost.gates()).isEqualTo(Map.of(Gate.X, 3L, Gate.H, 2L, Gate.CX, 2L, Gate.CU1, 2L));
    assertThat(cost.depth()).isEqualTo(9);
    assertThat(cost.cnots()).isEqualTo(6);
  }

  @Test
  void theDepthOfAStepBarelyGrowsWithTheWord() {
    assertThat(depthOfAStep(1000)).isLessThan(2 * depthOfAStep(10));
  }

  private static long depthOfAStep(int length) {
    Word word = Word.of(new int[length]);
    return Circuit.preparation(Systems.BENCHMARK, word, Schedule.linear(1, 1)).cost(BUDGET).depth();
  }
}
