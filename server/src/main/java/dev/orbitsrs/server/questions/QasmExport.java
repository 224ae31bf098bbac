package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.quantum.Circuit;
import dev.orbitsrs.engine.quantum.Preparation;
import dev.orbitsrs.engine.quantum.Schedule;
import dev.orbitsrs.engine.quantum.Simulator;
import dev.orbitsrs.server.meaning.Export;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Writes {@code srs export --as qasm}. A circuit needs no simulation; but where one takes a moment,
 * it chooses the settings that are left out and tells the header how good the circuit is.
 */
public final class QasmExport {
  private static final int SIMULATED_WORDS = 2000;
  private static final int SIMULATED_LETTERS = 64;
  private static final int SIMULATED_STEPS = 10_000;
  private static final double WANTED_FIDELITY = 0.99;

  /** The steps of a circuit whose settings are left out and cannot be chosen by simulation. */
  private static final int STEPS = 100;

  private QasmExport() {}

  /** Writes the export and leaves the stream open. */
  public static void write(Export export, Evaluation evaluation, OutputStream out)
      throws IOException {
    RewritingSystem system = export.system();
    List<Word> words = export.words();
    PreparedStates.requireHamiltonian(system, "a circuit");
    requireRegisters(words);
    Budget budget = evaluation.budget();
    List<Simulator> simulators = simulators(export, evaluation);
    Schedule schedule = schedule(export, simulators, budget);
    Circuit circuit =
        words.size() == 1
            ? Circuit.preparation(system, words.get(0), schedule)
            : Circuit.swapTest(system, words.get(0), words.get(1), schedule);
    QasmText text = new QasmText(system.alphabet(), words, circuit);
    text.write(schedule, fidelity(simulators, schedule, budget), budget, out);
  }

  private static void requireRegisters(List<Word> words) {
    int first = words.get(0).length();
    int last = words.get(words.size() - 1).length();
    if (first != last) {
      throw new InvalidQuestionException(
          "a swap test needs words of one length, but these have %d and %d letters"
              .formatted(first, last));
    }
    if (first == 0) {
      throw new InvalidQuestionException("the empty word has no qubits; give a word with a letter");
    }
  }

  /** One for each word; none, if one of them is too large. */
  private static List<Simulator> simulators(Export export, Evaluation evaluation) {
    List<Simulator> simulators = new ArrayList<>();
    for (Word word : export.words()) {
      if (word.length() > SIMULATED_LETTERS) return List.of();
      SmallClass found = SmallClass.of(export.system(), word, SIMULATED_WORDS, evaluation);
      if (found.isTooLarge() || !found.state().isComplete()) return List.of();
      simulators.add(
          Simulator.of(export.system(), word, found.state().words(), evaluation.budget()));
    }
    return simulators;
  }

  private static Schedule schedule(Export export, List<Simulator> simulators, Budget budget) {
    if (export.tau().isPresent() || export.steps().isPresent()) {
      long steps = new Preparation.Anneal(export.tau(), export.steps(), false).leastSteps();
      if (steps > Integer.MAX_VALUE) {
        throw new InvalidQuestionException("--tau needs too many steps; lower it or give --steps");
      }
      return Schedule.linear(export.tau().orElse(steps * Preparation.Anneal.STEP), (int) steps);
    }
    for (int steps = STEPS; steps <= SIMULATED_STEPS; steps *= 2) {
      Schedule schedule = withSteps(steps);
      if (fidelity(simulators, schedule, budget).orElse(0) >= WANTED_FIDELITY) return schedule;
    }
    return withSteps(STEPS);
  }

  private static Schedule withSteps(int steps) {
    return Schedule.linear(steps * Preparation.Anneal.STEP, steps);
  }

  private static OptionalDouble fidelity(
      List<Simulator> simulators, Schedule schedule, Budget budget) {
    if (schedule.steps() > SIMULATED_STEPS) return OptionalDouble.empty();
    return simulators.stream().mapToDouble(s -> s.run(schedule, budget).fidelity()).min();
  }
}
