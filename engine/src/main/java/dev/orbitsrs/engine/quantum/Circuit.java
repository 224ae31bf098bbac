package dev.orbitsrs.engine.quantum;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The gates that prepare one orbit state, or two and their swap test. They are made on demand, so a
 * circuit of any length takes little memory.
 *
 * <p>Qubits are numbered from 0: each word's register, then the ancillas, then for a swap test the
 * test qubit. A letter is its index in binary, highest bit first. All qubits start at 0, and the
 * ancillas end there.
 */
public final class Circuit {
  /** A gate, named as in OpenQASM's standard library. The last qubit is the target. */
  public enum Gate {
    /** NOT. */
    X,
    /** Hadamard. */
    H,
    /** Controlled NOT. */
    CX,
    /** Toffoli. */
    CCX,
    /** The phase e^(i·angle) on |1⟩. */
    U1,
    /** The phase e^(i·angle) on |11⟩. */
    CU1
  }

  /** Receives gates in order. */
  @FunctionalInterface
  public interface Sink {
    /** Takes a gate; the angle is 0 for one that has none. */
    void gate(Gate gate, double angle, int... qubits);
  }

  /**
   * What a circuit takes.
   *
   * @param gates how often each gate occurs
   * @param depth the longest chain of gates, where any qubits can meet and each gate counts once
   */
  public record Cost(Map<Gate, Long> gates, long depth) {
    /** Returns the number of all gates. */
    public long total() {
      return gates.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Returns the number of CNOTs once each Toffoli is six and each controlled phase two. */
    public long cnots() {
      return gates.getOrDefault(Gate.CX, 0L)
          + 6 * gates.getOrDefault(Gate.CCX, 0L)
          + 2 * gates.getOrDefault(Gate.CU1, 0L);
    }
  }

  private final RewritingSystem system;
  private final List<Word> words;
  private final Schedule schedule;

  private Circuit(RewritingSystem system, List<Word> words, Schedule schedule) {
    for (Word word : words) {
      system.alphabet().check(word);
      if (word.length() == 0 || word.length() != words.get(0).length()) {
        throw new IllegalArgumentException("a circuit needs equally long words that have a letter");
      }
    }
    Term.requireHamiltonian(system);
    this.system = system;
    this.words = words;
    this.schedule = schedule;
  }

  /**
   * Returns the circuit that runs a schedule from a word.
   *
   * @throws IllegalArgumentException if the word is empty, or the system is forward or changes
   *     length
   */
  public static Circuit preparation(RewritingSystem system, Word word, Schedule schedule) {
    return new Circuit(system, List.of(word), schedule);
  }

  /**
   * Returns two preparations and their swap test, up to the measurement of the last qubit.
   *
   * @throws IllegalArgumentException as {@link #preparation} does, or if the words differ in length
   */
  public static Circuit swapTest(
      RewritingSystem system, Word first, Word second, Schedule schedule) {
    return new Circuit(system, List.of(first, second), schedule);
  }

  /** Returns the number of qubits in a letter. */
  public int letterQubits() {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(system.alphabet().size() - 1));
  }

  /** Returns the number of qubits in a word's register. */
  public int wordQubits() {
    return Math.multiplyExact(letterQubits(), words.get(0).length());
  }

  /** Returns the number of ancillas, which two registers share. */
  public int ancillas() {
    return Math.max(0, wordQubits() - 2);
  }

  /** Returns the number of all qubits. */
  public int qubits() {
    return words.size() * wordQubits() + ancillas() + words.size() - 1;
  }

  /** Hands every gate to a sink. */
  public void emit(Sink sink, Budget budget) {
    int width = wordQubits();
    try (Budget.Lease lease = budget.lease()) {
      List<Term> terms = Term.inOrder(system, words.get(0).length(), lease);
      for (int i = 0; i < words.size(); i++) {
        Register register =
            new Register(
                system, words.get(i), letterQubits(), i * width, words.size() * width, sink);
        register.load();
        for (int step = 0; step < schedule.steps(); step++) {
          budget.poll();
          budget.report("circuit", (i + (double) step / schedule.steps()) / words.size());
          for (Term term : terms) register.evolve(term, schedule.beta(step));
          register.turnStart(schedule.alpha(step));
        }
      }
    }
    if (words.size() == 2) emitSwapTest(sink, width, qubits() - 1);
  }

  private static void emitSwapTest(Sink sink, int width, int test) {
    sink.gate(Gate.H, 0, test);
    for (int qubit = 0; qubit < width; qubit++) {
      sink.gate(Gate.CX, 0, width + qubit, qubit);
      sink.gate(Gate.CCX, 0, test, qubit, width + qubit);
      sink.gate(Gate.CX, 0, width + qubit, qubit);
    }
    sink.gate(Gate.H, 0, test);
  }

  /** Counts the gates and the depth. */
  public Cost cost(Budget budget) {
    Map<Gate, Long> counts = new EnumMap<>(Gate.class);
    long[] depths = new long[qubits()];
    emit(
        (gate, angle, qubits) -> {
          counts.merge(gate, 1L, Long::sum);
          long depth = 0;
          for (int qubit : qubits) depth = Math.max(depth, depths[qubit] + 1);
          for (int qubit : qubits) depths[qubit] = depth;
        },
        budget);
    return new Cost(Collections.unmodifiableMap(counts), Arrays.stream(depths).max().orElse(0));
  }
}
