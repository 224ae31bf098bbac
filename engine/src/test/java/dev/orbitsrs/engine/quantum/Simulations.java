package dev.orbitsrs.engine.quantum;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.engine.oracle.Systems;

/** Short ways to a simulator and a state. */
final class Simulations {
  static final Budget BUDGET = Budget.unlimited();
  static final RewritingSystem EXCHANGE = Systems.of("ab", "ab=ba");

  private Simulations() {}

  static Simulator simulator(RewritingSystem system, Word word) {
    return Simulator.of(system, word, OrbitState.of(system, word, BUDGET).wholeClass(), BUDGET);
  }

  static Simulator simulator(RewritingSystem system, String word) {
    return simulator(system, system.alphabet().word(word));
  }

  static PreparedState annealed(RewritingSystem system, String word, double tau, int steps) {
    return simulator(system, word).run(Schedule.linear(tau, steps), BUDGET);
  }
}
