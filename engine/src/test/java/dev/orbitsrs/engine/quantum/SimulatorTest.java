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
import dev.orbitsrs.engine.quantum.PreparedState.Amplitude;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

class SimulatorTest {
  private static final RewritingSystem FIGURE = Systems.of("ab", "ab=ba", "aba=bbb");

  @Test
  void theErrorFallsWithTau() {
    double error = 1 - annealed(FIGURE, "bbaa", 4, 80).fidelity();
    for (int tau : new int[] {16, 64, 256}) {
      double next = 1 - annealed(FIGURE, "bbaa", tau, 20 * tau).fidelity();
      assertThat(next).isLessThan(error / 1.5);
      error = next;
    }
    assertThat(error).isLessThan(1e-3);
  }

  @Test
  void moreStepsApproachTheSchroedingerEvolutionAtFirstOrder() {
    List<Word> words = new ArrayList<>(Enumeration.classOf(FIGURE, Word.of(1, 1, 0, 0)));
    Complex[] exact = schroedinger(words, words.indexOf(Word.of(1, 1, 0, 0)), 5);
    double error = 1;
    for (int steps : new int[] {20, 80, 320, 1280}) {
      PreparedState state = annealed(FIGURE, "bbaa", 5, steps);
      double squares = 0;
      for (int i = 0; i < exact.length; i++) {
        Amplitude found = state.amplitude(words.get(i));
        squares +=
            Math.pow(exact[i].subtract(new Complex(found.real(), found.imaginary())).norm(), 2);
      }
      assertThat(Math.sqrt(squares)).isLessThan(error / 3);
      error = Math.sqrt(squares);
    }
    assertThat(error).isLessThan(0.005);
  }

  /** Exponentiates the whole dense Hamiltonian over short times. */
  private static Complex[] schroedinger(List<Word> words, int start, double tau) {
    int size = words.size();
    int slices = 500;
    RealVector re = MatrixUtils.createRealVector(size);
    RealVector im = MatrixUtils.createRealVector(size);
    re.setEntry(start, 1);
    for (int slice = 0; slice < slices; slice++) {
      double s = (slice + 0.5) / slices;
      RealMatrix hamiltonian = MatrixUtils.createRealMatrix(size, size);
      hamiltonian.addToEntry(start, start, s - 1);
      for (int i = 0; i < size; i++) {
        for (Word next : Enumeration.neighbours(FIGURE, words.get(i))) {
          hamiltonian.addToEntry(i, i, s);
          hamiltonian.addToEntry(i, words.indexOf(next), -s);
        }
      }
      var modes = new EigenDecompositionSymmetric(hamiltonian);
      re = modes.getVT().operate(re);
      im = modes.getVT().operate(im);
      for (int k = 0; k < size; k++) {
        Complex phase = new Complex(0, -modes.getEigenvalue(k) * tau / slices).exp();
        Complex turned = phase.multiply(new Complex(re.getEntry(k), im.getEntry(k)));
        re.setEntry(k, turned.getReal());
        im.setEntry(k, turned.getImaginary());
      }
      re = modes.getV().operate(re);
      im = modes.getV().operate(im);
    }
    Complex[] state = new Complex[size];
    for (int i = 0; i < size; i++) state[i] = new Complex(re.getEntry(i), im.getEntry(i));
    return state;
  }

  @Test
  void aTunedPaceBeatsTheEvenOneAtEqualDepth() {
    var tuned = new Preparation.Anneal(OptionalDouble.of(20), OptionalInt.of(100), true);
    PreparedState state = simulator(FIGURE, "bbaa").prepare(tuned, 1, BUDGET);
    assertThat(state.schedule().steps()).isEqualTo(100);
    assertThat(state.schedule().time()).isEqualTo(20);
    assertThat(1 - state.fidelity())
        .isLessThan((1 - annealed(FIGURE, "bbaa", 20, 100).fidelity()) / 5);
  }

  @Test
  void qaoaBeatsEveryLinearScheduleOfEqualDepth() {
    PreparedState state = simulator(EXCHANGE, "aabb").prepare(new Preparation.Qaoa(6), 1, BUDGET);
    assertThat(state.schedule().steps()).isEqualTo(6);
    for (int tau = 1; tau <= 30; tau++) {
      assertThat(1 - state.fidelity())
          .isLessThan((1 - annealed(EXCHANGE, "aabb", tau, 6).fidelity()) / 5);
    }
  }

  @Test
  void theGradientIsTheSlopeOfTheEnergy() {
    Evolution evolution = simulator(FIGURE, "bbaa").evolution();
    double[] angles = new Random(1).doubles(6, -1, 1).toArray();
    double[] gradient = evolution.gradient(Schedule.ofAngles(angles), BUDGET);
    double energy = evolution.energy(evolution.run(Schedule.ofAngles(angles), BUDGET));
    for (int k = 0; k < angles.length; k++) {
      double[] moved = angles.clone();
      moved[k] += 1e-7;
      double higher = evolution.energy(evolution.run(Schedule.ofAngles(moved), BUDGET));
      assertThat(gradient[k]).isCloseTo((higher - energy) / 1e-7, within(1e-4));
    }
  }

  @Test
  void settingsThatAreLeftOutAreRaisedToTheWantedFidelity() {
    var open = new Preparation.Anneal(OptionalDouble.empty(), OptionalInt.empty(), false);
    PreparedState rough = simulator(FIGURE, "bbaa").prepare(open, 0.9, BUDGET);
    PreparedState fine = simulator(FIGURE, "bbaa").prepare(open, 0.9999, BUDGET);
    assertThat(fine.fidelity()).isGreaterThanOrEqualTo(0.9999);
    assertThat(rough.schedule().steps()).isLessThan(fine.schedule().steps());
  }
}
