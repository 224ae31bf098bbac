package dev.orbitsrs.server.answer;

import java.util.Locale;

/** How far an answer can be trusted. */
public enum Certainty {
  /** Proved; reals are right to rounding. */
  EXACT,
  /** A count that is at least the value. */
  BOUND,
  /** From an approximate state or from sampling. */
  ESTIMATE,
  /** There is no value. */
  UNKNOWN;

  /** Returns the word that users see. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
