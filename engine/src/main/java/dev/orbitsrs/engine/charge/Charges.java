package dev.orbitsrs.engine.charge;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds conserved charges. Each rule at each place demands that both its sides weigh the same; the
 * charges are the solutions of these equations.
 */
public final class Charges {
  /** Stands in for the integers where weights grow too large: every number to 10 divides it. */
  private static final int SMALL_MODULI = 2520;

  private Charges() {}

  /**
   * Returns a basis of the charges of words of one length, the integer ones first. The first letter
   * weighs 0 everywhere, which removes the constants. Where integer weights would pass 2²⁴, as when
   * they grow exponentially along the word, it returns the integer letter counts and a basis modulo
   * 2,520 instead.
   *
   * @throws IllegalArgumentException if a rule changes length
   */
  public static List<Charge> of(RewritingSystem system, int length, Budget budget) {
    if (!system.keepsLength()) throw new IllegalArgumentException("a rule changes length");
    try {
      return positional(system, length, 0, budget);
    } catch (ArithmeticException tooLarge) {
      List<Charge> modular = positional(system, length, SMALL_MODULI, budget);
      List<Charge> charges = new ArrayList<>();
      for (Charge count : letterCounts(system, true, budget)) {
        if (count.modulus() == 0) charges.add(count.atEachOf(length));
      }
      charges.addAll(modular);
      return charges;
    }
  }

  /**
   * Returns a basis of the weighted letter counts that no rule changes, the integer ones first.
   * They hold for words of any length. Where rules keep length, the length is left out.
   */
  public static List<Charge> letterCounts(RewritingSystem system, Budget budget) {
    return letterCounts(system, system.keepsLength(), budget);
  }

  /** Returns the plainest of these charges in which two words differ, if they differ in any. */
  public static Optional<Charge> separating(
      List<Charge> charges, Word left, Word right, Budget budget) {
    Charge best = null;
    for (Charge charge : charges) {
      budget.poll();
      long difference = charge.valueOf(left) - charge.valueOf(right);
      if (difference == 0) continue;
      Charge plain = charge.plainest(difference);
      if (best == null || plain.magnitude() < best.magnitude()) best = plain;
    }
    return Optional.ofNullable(best);
  }

  private static List<Charge> letterCounts(RewritingSystem system, boolean gauge, Budget budget) {
    try {
      return letterCounts(system, gauge, 0, budget);
    } catch (ArithmeticException tooLarge) {
      return letterCounts(system, gauge, SMALL_MODULI, budget);
    }
  }

  private static List<Charge> letterCounts(
      RewritingSystem system, boolean gauge, int modulus, Budget budget) {
    int letters = system.alphabet().size();
    try (Budget.Lease lease = budget.lease()) {
      AbelianGroup group = new AbelianGroup(letters, modulus, budget, lease);
      if (gauge && letters > 0) group.equate(new int[] {0}, new int[0]);
      for (Rule rule : system.rules()) group.equate(rule.left().toArray(), rule.right().toArray());
      return group.charges(letters, false);
    }
  }

  private static List<Charge> positional(
      RewritingSystem system, int length, int modulus, Budget budget) {
    int letters = system.alphabet().size();
    List<Rule> rules = system.rules();
    int[] places = new int[rules.size()];
    for (int r = 0; r < places.length; r++) places[r] = system.places(rules.get(r), length);
    try (Budget.Lease lease = budget.lease()) {
      AbelianGroup group = new AbelianGroup((long) length * letters, modulus, budget, lease);
      for (int i = 0; i < length; i++) group.equate(new int[] {i * letters}, new int[0]);
      // From left to right, so that an equation mostly settles a weight that no other has used.
      for (int place = 0; place < length; place++) {
        for (int r = 0; r < places.length; r++) {
          if (place >= places[r]) continue;
          Rule rule = rules.get(r);
          int[] sites = system.sites(rule, place, length);
          group.equate(slots(rule.left(), sites, letters), slots(rule.right(), sites, letters));
        }
      }
      return group.charges(letters, true);
    }
  }

  private static int[] slots(Word side, int[] sites, int letters) {
    int[] slots = new int[sites.length];
    for (int k = 0; k < slots.length; k++) slots[k] = sites[k] * letters + side.letter(k);
    return slots;
  }
}
