package dev.orbitsrs.engine.quantum;

import dev.orbitsrs.engine.quantum.Circuit.Gate;
import dev.orbitsrs.engine.quantum.PreparedState.Amplitude;
import java.util.Arrays;

/** A textbook simulator of gates. Qubit k is bit k of an amplitude's index. */
final class Qubits implements Circuit.Sink {
  private final Amplitude[] state;

  Qubits(int count) {
    state = new Amplitude[1 << count];
    Arrays.fill(state, Amplitude.ZERO);
    state[0] = new Amplitude(1, 0);
  }

  Amplitude amplitude(int index) {
    return state[index];
  }

  @Override
  public void gate(Gate gate, double angle, int... qubits) {
    int mask = Arrays.stream(qubits).map(qubit -> 1 << qubit).sum();
    int target = 1 << qubits[qubits.length - 1];
    Amplitude phase = new Amplitude(Math.cos(angle), Math.sin(angle));
    for (int index = mask; index < state.length; index = (index + 1) | mask) {
      Amplitude zero = state[index - target];
      Amplitude one = state[index];
      switch (gate) {
        case X, CX, CCX -> {
          state[index - target] = one;
          state[index] = zero;
        }
        case H -> {
          Amplitude half = new Amplitude(Math.sqrt(0.5), 0);
          state[index - target] = zero.plus(one).times(half);
          state[index] = zero.plus(one.times(new Amplitude(-1, 0))).times(half);
        }
        case U1, CU1 -> state[index] = one.times(phase);
      }
    }
  }
}
