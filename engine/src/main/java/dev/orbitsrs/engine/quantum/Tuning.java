package dev.orbitsrs.engine.quantum;

import dev.orbitsrs.engine.Budget;
import java.util.Arrays;
import java.util.function.Function;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.hipparchus.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.hipparchus.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer.Formula;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/**
 * Searches for the schedule of least Dirichlet energy, which hardware can measure without knowing
 * the class. Effort is counted in runs and never in time, so the result is repeatable.
 */
final class Tuning {
  /** A search makes at least this many runs, whatever they cost. */
  static final int FEWEST_RUNS = 200;

  /** The work, in edges, that a search may spend beyond that. */
  private static final long EFFORT = 400_000_000;

  private static final int PIECES = 8;
  private static final int MOST_PACE_RUNS = 400;
  private static final int MOST_ANGLE_RUNS = 40_000;

  /** An energy below this is not worth lowering. */
  private static final double FLAT = 1e-9;

  /** QAOA starts from linear anneals with steps of these lengths, as each finds its own minimum. */
  private static final double[] RAMPS = {1, 1.5, 0.6, 2.2};

  private final Evolution evolution;
  private final Budget budget;
  private final Budget silent;
  private final int allowedRuns;
  private int runs;
  private Schedule best;
  private double leastEnergy = Double.POSITIVE_INFINITY;

  private Tuning(Evolution evolution, Schedule first, int mostRuns, Budget budget) {
    this.evolution = evolution;
    this.budget = budget;
    silent = budget.withProgress(progress -> {});
    long affordable = EFFORT / evolution.stepCost() / first.steps();
    allowedRuns = (int) Math.max(FEWEST_RUNS, Math.min(mostRuns, affordable));
    best = first;
    energy(first);
  }

  /** Tunes how long an anneal lingers in each eighth of its path, by BOBYQA. */
  static Schedule pace(Evolution evolution, double tau, int steps, Budget budget) {
    Tuning tuning = new Tuning(evolution, Schedule.linear(tau, steps), MOST_PACE_RUNS, budget);
    Function<double[], Schedule> schedule =
        logs -> Schedule.piecewise(tau, steps, Arrays.stream(logs).map(Math::exp).toArray());
    double[] upper = new double[PIECES];
    Arrays.fill(upper, 4);
    return tuning.search(
        () ->
            new BOBYQAOptimizer(2 * PIECES + 1, 0.7, 1e-3)
                .optimize(
                    new MaxEval(tuning.allowedRuns),
                    new ObjectiveFunction(x -> Math.log(FLAT + tuning.energy(schedule.apply(x)))),
                    GoalType.MINIMIZE,
                    new SimpleBounds(Arrays.stream(upper).map(x -> -x).toArray(), upper),
                    new InitialGuess(new double[PIECES])));
  }

  /** Tunes every angle by conjugate gradients. */
  static Schedule angles(Evolution evolution, int layers, Budget budget) {
    Tuning tuning = new Tuning(evolution, Schedule.linear(layers, layers), MOST_ANGLE_RUNS, budget);
    for (double ramp : RAMPS) tuning.search(() -> tuning.descend(ramp * layers, layers));
    return tuning.best;
  }

  private void descend(double tau, int layers) {
    var converged = new SimpleValueChecker(1e-7, FLAT / 1000);
    new NonLinearConjugateGradientOptimizer(Formula.POLAK_RIBIERE, converged, 0.02, 1e-9, 0.05)
        .optimize(
            new MaxEval(allowedRuns / RAMPS.length),
            new ObjectiveFunction(x -> energy(Schedule.ofAngles(x))),
            new ObjectiveFunctionGradient(x -> evolution.gradient(Schedule.ofAngles(x), silent)),
            GoalType.MINIMIZE,
            new InitialGuess(Schedule.linear(tau, layers).angles()));
  }

  private Schedule search(Runnable optimiser) {
    try {
      if (leastEnergy > FLAT) optimiser.run();
    } catch (MathIllegalStateException outOfRuns) {
      // This is how an optimiser says that its runs are spent; the best schedule so far stands.
    }
    return best;
  }

  private double energy(Schedule schedule) {
    double energy = evolution.energy(evolution.run(schedule, silent));
    if (energy < leastEnergy) {
      leastEnergy = energy;
      best = schedule;
    }
    if (++runs % 16 == 0) budget.report("tuning", Math.min(1, (double) runs / allowedRuns));
    return energy;
  }
}
