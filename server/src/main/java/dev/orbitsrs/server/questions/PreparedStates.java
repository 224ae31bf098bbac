package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.quantum.Preparation;
import dev.orbitsrs.engine.quantum.PreparedState;
import dev.orbitsrs.engine.quantum.Simulator;
import dev.orbitsrs.engine.query.Language;
import dev.orbitsrs.server.cache.Key;
import dev.orbitsrs.server.meaning.WordClass;

/** Prepares the states of the simulated protocols, and keeps them for other shots and seeds. */
final class PreparedStates {
  /** The fidelity to which settings that are left out are raised. */
  private static final double WANTED_FIDELITY = 0.999;

  /** Says why a state cannot be prepared, and what to try. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;

    private Refusal(String reason) {
      super(reason, null, false, false);
      this.reason = reason;
    }

    String reason() {
      return reason;
    }
  }

  private record Prepared(WordSet itsClass, PreparedState state) {}

  private record StateKey(RewritingSystem system, Word word, Preparation preparation)
      implements Key<Prepared> {
    @Override
    public long bytes(Prepared prepared) {
      return prepared.itsClass.bytes() + prepared.state.bytes();
    }
  }

  private PreparedStates() {}

  /** Refuses a system that has no Hamiltonian, in the name of what needs one. */
  static void requireHamiltonian(RewritingSystem system, String user) {
    if (!system.keepsLength()) {
      throw new InvalidQuestionException(
          user + " needs rules that keep length; pad the shorter sides with a letter of your own");
    }
    if (system.isForward()) {
      throw new InvalidQuestionException(
          user + " reads rules both ways, as any Hamiltonian does; leave out 'forward'");
    }
  }

  /** The state of a class, postselected on its filter. Throws a {@link Refusal}. */
  static PreparedState of(WordClass set, Preparation preparation, Evaluation evaluation) {
    Budget budget = evaluation.budget();
    StateKey key = new StateKey(set.system(), set.word(), preparation);
    Prepared prepared = evaluation.cache().get(key, budget, () -> prepare(key, evaluation));
    if (set.filter().isAll()) return prepared.state;
    WordSet kept =
        Language.of(set.alphabet(), prepared.itsClass).where(set.filter(), budget).words();
    String why =
        kept.isEmpty()
            ? "no word passes the filter, so no shot would be kept; ask without 'using'"
            : "the state never reached a word that passes the filter; raise 'tau' and 'steps'";
    return prepared.state.postselect(kept::contains, budget).orElseThrow(() -> new Refusal(why));
  }

  private static Prepared prepare(StateKey key, Evaluation evaluation) {
    SmallClass found = SmallClass.of(key.system, key.word, Simulator.MAX_WORDS, evaluation);
    if (found.isTooLarge()) {
      throw new Refusal(
          ("too large to simulate: the word of %d letters reaches %s, and the limit is %d;"
                  + " use a shorter word, or take the circuit from 'srs export --as qasm'")
              .formatted(key.word.length(), found.size(), Simulator.MAX_WORDS));
    }
    WordSet itsClass = found.state().wholeClass();
    Simulator simulator = Simulator.of(key.system, key.word, itsClass, evaluation.budget());
    int limit = simulator.maxSteps(key.preparation);
    if (key.preparation.leastSteps() > limit) {
      String unit = key.preparation instanceof Preparation.Qaoa ? "layers" : "steps";
      throw new Refusal(
          "too large to simulate: %d %s%s on %s, where the limit is %d; use a shorter word or fewer %s"
              .formatted(
                  key.preparation.leastSteps(),
                  key.preparation.tuned() ? "tuned " : "",
                  unit,
                  found.size(),
                  limit,
                  unit));
    }
    return new Prepared(
        itsClass, simulator.prepare(key.preparation, WANTED_FIDELITY, evaluation.budget()));
  }
}
