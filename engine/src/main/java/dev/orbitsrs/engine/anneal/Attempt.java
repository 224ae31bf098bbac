package dev.orbitsrs.engine.anneal;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.internal.mps.Mps;
import dev.orbitsrs.engine.internal.mps.Projection;
import dev.orbitsrs.engine.internal.tdvp.Tdvp;
import java.util.Map;
import java.util.Optional;

/** One anneal from the start word, which raises χ and τ on its way where they are left open. */
final class Attempt {
  /** The steps over which h falls to 0, unless both τ and δt are given. */
  private static final int FALLING_STEPS = 4;

  private static final double FIRST_STEP = 0.5;
  private static final double FIRST_HALT = 64;
  private static final int MOST_HALTS = 12;
  private static final int FIRST_CHI = 32;

  /** The latest first halt that can be doubled for each of the others without overflow. */
  private static final double LATEST_FIRST_HALT = Math.scalb(Double.MAX_VALUE, -MOST_HALTS);

  // Past these a step takes minutes, which only a chi that the user gives may ask for.
  private static final int MOST_CHI = 4096;
  private static final int LARGEST_BLOCK = 512;

  // An unguarded state that outgrows this χ or block at this energy is drifting into other classes.
  private static final int STRAYING_CHI = 256;
  private static final int STRAYING_BLOCK = 48;
  private static final double STRAYING_ENERGY = 1e-3;

  /** By this factor less weight may be discarded after each halt, down to the least. */
  private static final double TIGHTENING = 0.3;

  private static final double LEAST_DISCARD = 1e-8;

  private final Tdvp tdvp;
  private final AnnealSettings settings;
  private final Care care;
  private final Judge judge;
  private final Membership membership;
  private final Budget budget;
  private final Forecast forecast = new Forecast();
  private int chi;
  private double discard;
  private boolean cramped;
  private boolean truncated;
  private long steps;
  private double time;
  private double longestStep;
  private double energy;

  Attempt(Tdvp tdvp, AnnealSettings settings, Care care, Judge judge, Budget budget) {
    this.tdvp = tdvp;
    this.settings = settings;
    this.care = care;
    this.judge = judge;
    this.membership = judge.membership(budget);
    this.budget = budget;
    chi = settings.chi().orElse(FIRST_CHI);
    discard = care.discard();
    if (care.guard() == Care.Guard.NONE) tdvp.mix();
    energy = tdvp.energy();
  }

  /**
   * Follows h = 1 − t/τ in equal steps.
   *
   * @param earlierLogCount what the attempt before counted, or NaN
   */
  Outcome linear(double earlierLogCount) {
    double tau = settings.tau().orElseThrow();
    double dt = settings.dt().orElseThrow();
    long count = Math.max(1, (long) Math.ceil(tau / dt * (1 - 1e-12)));
    while (steps < count) {
      step(1 - (steps + 1.0) / count, tau / count);
      report((double) steps / count);
    }
    time = tau;
    Outcome outcome = halt(earlierLogCount);
    // A χ that is given, or that never bound, has no next setting to be compared with.
    return settings.chi().isPresent() || !truncated ? outcome.withMovement(0) : outcome;
  }

  /**
   * Lets h fall at once, and then halts at times that double until the count has settled.
   *
   * @return nothing if the attempt has no guard and gives way to one that has
   */
  Optional<Outcome> doubling() {
    double end = Math.max(FIRST_HALT, 2 * FALLING_STEPS * settings.dt().orElse(0));
    end = Math.min(end, LATEST_FIRST_HALT);
    if (settings.tau().isPresent()) {
      end = settings.tau().getAsDouble() / 2;
      for (int halts = 2; halts < MOST_HALTS && end > 1.5 * FIRST_HALT; halts++) end /= 2;
    }
    if (care.guard() != Care.Guard.NONE) spread();
    while (end < 1.5 * time) end *= 2;
    Outcome last = null;
    for (int halts = 1; ; halts++, end *= 2) {
      advanceTo(end, 2 + halts);
      if (strays()) return Optional.empty();
      Outcome outcome = halt(last == null ? Double.NaN : last.logCount());
      if (outcome.leaks() || halts == MOST_HALTS) return Optional.of(outcome);
      if (settings.tau().isPresent()) {
        if (end >= settings.tau().getAsDouble()) return Optional.of(outcome);
      } else if (last != null && isFinal(last, outcome)) {
        return Optional.of(outcome);
      }
      last = outcome;
      if (energy <= care.release()) discard = Math.max(LEAST_DISCARD, discard * TIGHTENING);
    }
  }

  /** Evolves under a tilt, for at most a third of a τ that is given. */
  private void spread() {
    double tau = settings.tau().orElse(LATEST_FIRST_HALT);
    double span = Math.max(Math.min(Tilt.SPAN, tau / 32), settings.dt().orElse(0));
    Tilt tilt = new Tilt();
    while (tilt.mu() > 0 && energy > 0 && time + span <= tau / 3) {
      if (care.guard() == Care.Guard.FIRM && tdvp.isMixing()) break;
      tdvp.tilt(tilt.mu());
      advanceTo(time + span, 1);
      tilt.after(tdvp.tiltedEnergy(), energy);
    }
    tdvp.tilt(0);
  }

  /** Returns whether starting again with a guard is likely to cost less than raising χ. */
  private boolean strays() {
    return care.guard() == Care.Guard.NONE
        && settings.chi().isEmpty()
        && (chi >= STRAYING_CHI || tdvp.largestBlock() >= STRAYING_BLOCK)
        && tdvp.discarded() > discard
        && energy > STRAYING_ENERGY;
  }

  /** Returns whether more time would not help: the state is ready, or is stuck. */
  private boolean isFinal(Outcome before, Outcome now) {
    double fall = now.quality().dirichletEnergy() / before.quality().dirichletEnergy();
    if (cramped && fall > 0.8) return true;
    // The halts to come may add as much again, so half the limit is asked for.
    if (now.movement() > Outcome.MOVEMENT_LIMIT / 2 || !now.isFlat()) return false;
    boolean spreading = now.verdict().missing() > Outcome.ERROR_AIM;
    return !spreading || now.movement() < Outcome.MOVEMENT_LIMIT / 20;
  }

  /** Steps to a time, in at least so many steps. */
  private void advanceTo(double end, int fewestSteps) {
    double span = end - time;
    while (end - time > 1e-9 * span) {
      if (strays()) return;
      double dt = steps == 0 ? Math.min(FIRST_STEP, span / 16) : 2 * longestStep;
      if (tdvp.isMixing() && energy > care.release()) dt = Math.min(dt, care.longestStep());
      dt = settings.dt().orElse(Math.min(dt, span / fewestSteps));
      step(Math.max(0, 1 - (steps + 1.0) / FALLING_STEPS), Math.min(dt, end - time));
      report(forecast.after(energy));
    }
    time = end;
  }

  private void step(double h, double dt) {
    if (steps > 0 && tdvp.discarded() > discard) makeRoom();
    // A long step can use as many new vectors as it is offered; a short one fills few of them.
    int spares = dt > Tdvp.LONGEST_FAITHFUL_STEP ? chi : chi / 4;
    tdvp.step(h, dt, chi, Math.max(1, spares));
    truncated |= tdvp.discarded() > 0;
    steps++;
    time += dt;
    longestStep = Math.max(longestStep, dt);
    energy = tdvp.energy();
  }

  /** Raises χ, or lets the bases mix where fragments waste it or it cannot rise. */
  private void makeRoom() {
    boolean full =
        settings.chi().isPresent() || chi >= MOST_CHI || tdvp.largestBlock() >= LARGEST_BLOCK;
    if (!tdvp.isMixing() && (full || fragmentsWasteChi())) {
      tdvp.mix();
      return;
    }
    cramped = full;
    // 32, 48, 64, 96, 128, …
    if (!cramped) chi += Integer.highestOneBit(chi) / 2;
  }

  private boolean fragmentsWasteChi() {
    return tdvp.discardedIfMixing(Math.max(1, chi / care.guard().waste)) < tdvp.discarded();
  }

  private void report(double fraction) {
    budget.report("annealing", fraction, Map.of("energy", energy, "time", time));
  }

  private Outcome halt(double earlierLogCount) {
    tdvp.compress(chi);
    Mps state = tdvp.state();
    Judge.Verdict verdict = judge.verdict(state, membership, budget);
    Quality quality =
        new Quality(tdvp.energy(), verdict.leak(), verdict.fidelity(), chi, time, longestStep);
    double logCount = 2 * Projection.sum(state, budget).log();
    return new Outcome(
        state, quality, verdict, logCount, Outcome.movement(earlierLogCount, logCount));
  }
}
