package dev.orbitsrs.engine.lengths;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;

/**
 * Asks whether letters can be given positive weights that no move raises. Then every class is
 * finite and worth the whole budget. No answer rests on this, so rounding does no harm.
 */
final class Weighting {
  /** The solver does not poll a budget, so it is given only problems that it solves at once. */
  private static final int MAX_SIZE = 200;

  private Weighting() {}

  static boolean exists(Moves moves) {
    if (moves.all().size() > MAX_SIZE || moves.letters() > MAX_SIZE) return false;
    // A letter weighs 1 + x with x ≥ 0, so a move needs gain · x ≤ −growth.
    List<LinearConstraint> constraints = new ArrayList<>();
    for (Move move : moves.all()) {
      double[] gain = new double[moves.letters()];
      for (int letter : move.to().toArray()) gain[letter]++;
      for (int letter : move.from().toArray()) gain[letter]--;
      constraints.add(new LinearConstraint(gain, Relationship.LEQ, -move.growth()));
    }
    try {
      new SimplexSolver()
          .optimize(
              new MaxIter(5 * MAX_SIZE),
              new LinearObjectiveFunction(new double[moves.letters()], 0),
              new LinearConstraintSet(constraints),
              new NonNegativeConstraint(true));
      return true;
    } catch (MathRuntimeException infeasible) {
      return false;
    }
  }
}
