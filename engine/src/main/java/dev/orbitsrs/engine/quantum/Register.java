package dev.orbitsrs.engine.quantum;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.quantum.Circuit.Gate;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The qubits of one word, and the gates that evolve them. */
final class Register {
  private final RewritingSystem system;
  private final int length;
  private final int letterQubits;
  private final int firstAncilla;
  private final int firstQubit;
  private final Circuit.Sink sink;
  private final int[] all;
  private final boolean[] start;

  Register(
      RewritingSystem system,
      Word word,
      int letterQubits,
      int firstQubit,
      int firstAncilla,
      Circuit.Sink sink) {
    this.system = system;
    this.length = word.length();
    this.letterQubits = letterQubits;
    this.firstQubit = firstQubit;
    this.firstAncilla = firstAncilla;
    this.sink = sink;
    all = qubits(IntStream.range(0, length).toArray());
    start = bits(word);
  }

  /** Turns zeros into the start word. */
  void load() {
    flip(all, start, true);
  }

  /** Applies exp(iα|w⟩⟨w|). */
  void turnStart(double alpha) {
    flip(all, start, false);
    phaseOnOnes(all, alpha);
    flip(all, start, false);
  }

  /**
   * Applies exp(−iβ·term), which is the phase e^(−2iβ) on |u⟩−|v⟩. CNOTs from a pivot, one qubit
   * where u and v differ, make them agree everywhere else. That leaves |0⟩−|1⟩ on the pivot, which
   * a Hadamard gate turns into |1⟩, so the phase falls on a single pattern of bits.
   */
  void evolve(Term term, double beta) {
    Rule rule = system.rules().get(term.rule());
    int[] qubits = qubits(term.sites(system, length));
    boolean[] left = bits(rule.left());
    boolean[] right = bits(rule.right());
    int pivot = Arrays.mismatch(left, right);
    // The CNOTs leave alone the side that has 0 at the pivot, and take the other side to it.
    boolean[] pattern = (left[pivot] ? right : left).clone();
    pattern[pivot] = true;
    fanOut(qubits, pivot, left, right);
    sink.gate(Gate.H, 0, qubits[pivot]);
    flip(qubits, pattern, false);
    phaseOnOnes(qubits, -2 * beta);
    flip(qubits, pattern, false);
    sink.gate(Gate.H, 0, qubits[pivot]);
    fanOut(qubits, pivot, left, right);
  }

  private void fanOut(int[] qubits, int pivot, boolean[] left, boolean[] right) {
    for (int k = pivot + 1; k < qubits.length; k++) {
      if (left[k] != right[k]) sink.gate(Gate.CX, 0, qubits[pivot], qubits[k]);
    }
  }

  private void flip(int[] qubits, boolean[] bits, boolean where) {
    for (int k = 0; k < qubits.length; k++) {
      if (bits[k] == where) sink.gate(Gate.X, 0, qubits[k]);
    }
  }

  /**
   * A tree of Toffoli gates gathers m qubits into two, in logarithmic depth, and is undone after
   * the phase. Its m − 2 ancillas are those numbered like its lowest qubits, so terms on different
   * letters never wait for each other.
   */
  private void phaseOnOnes(int[] qubits, double angle) {
    int count = qubits.length;
    if (count == 1) {
      sink.gate(Gate.U1, angle, qubits[0]);
      return;
    }
    int[] tree = Arrays.copyOf(qubits, 2 * count - 2);
    Arrays.sort(tree, 0, count);
    for (int k = 0; k < count - 2; k++) tree[count + k] = firstAncilla + tree[k] - firstQubit;
    for (int k = 0; k < count - 2; k++) gather(tree, k, count);
    sink.gate(Gate.CU1, angle, tree[tree.length - 2], tree[tree.length - 1]);
    for (int k = count - 3; k >= 0; k--) gather(tree, k, count);
  }

  private void gather(int[] tree, int k, int leaves) {
    sink.gate(Gate.CCX, 0, tree[2 * k], tree[2 * k + 1], tree[leaves + k]);
  }

  private int[] qubits(int[] sites) {
    int[] qubits = new int[sites.length * letterQubits];
    Arrays.setAll(
        qubits, k -> firstQubit + sites[k / letterQubits] * letterQubits + k % letterQubits);
    return qubits;
  }

  private boolean[] bits(Word word) {
    boolean[] bits = new boolean[word.length() * letterQubits];
    for (int k = 0; k < bits.length; k++) {
      bits[k] = ((word.letter(k / letterQubits) >> (letterQubits - 1 - k % letterQubits)) & 1) == 1;
    }
    return bits;
  }
}
