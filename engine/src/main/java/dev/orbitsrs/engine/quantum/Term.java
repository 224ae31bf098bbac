package dev.orbitsrs.engine.quantum;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * A rule u = v at one place: the term (|u⟩−|v⟩)(⟨u|−⟨v|) of the Laplacian.
 *
 * @param rule the rule's index in its system
 */
record Term(int rule, int place) {
  private static final long BYTES = 32;

  /**
   * The terms in the order of a Trotter step. A rule's places are laid like bricks, so that
   * neighbours in the list touch different letters and hardware can run them at once.
   */
  static List<Term> inOrder(RewritingSystem system, int length, Budget.Lease lease) {
    requireHamiltonian(system);
    List<Term> terms = new ArrayList<>();
    for (int index = 0; index < system.rules().size(); index++) {
      Rule rule = system.rules().get(index);
      int places = rule.left().equals(rule.right()) ? 0 : system.places(rule, length);
      lease.add(BYTES * places);
      int span = places <= 1 ? 1 : rule.offset(rule.left().length() - 1) + 1;
      for (int course = 0; course < span; course++) {
        for (int place = course; place < places; place += span) terms.add(new Term(index, place));
      }
    }
    return terms;
  }

  static void requireHamiltonian(RewritingSystem system) {
    if (system.isForward() || !system.keepsLength()) {
      throw new IllegalArgumentException("a Hamiltonian needs two-way rules that keep length");
    }
  }

  int[] sites(RewritingSystem system, int length) {
    return system.sites(system.rules().get(rule), place, length);
  }
}
