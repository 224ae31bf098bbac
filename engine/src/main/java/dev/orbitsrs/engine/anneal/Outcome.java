package dev.orbitsrs.engine.anneal;

import dev.orbitsrs.engine.internal.mps.Mps;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A state at a halt of an anneal, with all that is known of it.
 *
 * @param logCount the logarithm of (Σψ)², the state's estimate of the size of the class
 * @param movement by what share the count has moved since the settings before
 */
record Outcome(
    Mps state, Quality quality, Judge.Verdict verdict, double logCount, double movement) {
  /** The most that a count may move from one setting to the next. */
  static final double MOVEMENT_LIMIT = 0.02;

  /** The largest error of a count that the judge lets pass. */
  static final double ERROR_LIMIT = 0.05;

  /** The error above which settings that are left open are raised. */
  static final double ERROR_AIM = 0.03;

  private static final int SMALL_COUNT = 50;

  /** Returns by what share a count differs from another, given their logarithms. */
  static double movement(double before, double after) {
    double movement = Math.abs(Math.expm1(after - before));
    return Double.isNaN(movement) ? Double.POSITIVE_INFINITY : movement;
  }

  Outcome withMovement(double newMovement) {
    return new Outcome(state, quality, verdict, logCount, newMovement);
  }

  boolean isFlat() {
    return quality.dirichletEnergy() <= Quality.ENERGY_LIMIT;
  }

  boolean leaks() {
    return verdict.leak() > Quality.LEAK_LIMIT;
  }

  /** Returns whether the solver's giving up is all that stands against the samples. */
  boolean cannotBeJudged() {
    double outside = verdict.leak() - verdict.undecided();
    return leaks() && outside <= Quality.LEAK_LIMIT;
  }

  /** Returns whether the state passes with room to spare, so that no setting need be raised. */
  boolean isGood() {
    // Rounding would double the error of a small count, so that must be right to the word.
    double count = Math.exp(logCount);
    double aim = count < SMALL_COUNT ? Math.min(ERROR_AIM, 0.4 / count) : ERROR_AIM;
    return failure().isEmpty() && verdict.bias() <= aim && verdict.missing() <= ERROR_AIM;
  }

  /** Returns the limits that the state fails, as a clause. */
  Optional<String> failure() {
    List<String> failed = new ArrayList<>();
    if (!isFlat()) {
      failed.add(
          String.format(
              Locale.ROOT,
              "the Dirichlet energy is %.2e, above the limit of 2e-4",
              quality.dirichletEnergy()));
    }
    if (leaks()) {
      failed.add(
          percent(verdict.leak())
              + " of the sampled words "
              + (verdict.undecided() > 0 ? "could not be shown to lie in" : "lie outside")
              + " the class, above the limit of "
              + percent(Quality.LEAK_LIMIT));
    }
    if (failed.isEmpty() && verdict.missing() > ERROR_LIMIT) {
      failed.add("the state misses " + percent(verdict.missing()) + " of the class");
    }
    if (failed.isEmpty() && movement > MOVEMENT_LIMIT) {
      failed.add("the count has not settled to within " + percent(MOVEMENT_LIMIT));
    }
    return failed.isEmpty() ? Optional.empty() : Optional.of(String.join(", and ", failed));
  }

  static String percent(double share) {
    BigDecimal rounded = BigDecimal.valueOf(100 * share).round(new MathContext(3));
    return rounded.stripTrailingZeros().toPlainString() + "%";
  }
}
