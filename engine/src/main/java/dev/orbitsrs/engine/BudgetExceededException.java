package dev.orbitsrs.engine;

/** Ends work whose {@link Budget} has run out. It carries no stack trace: it is no fault. */
public final class BudgetExceededException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What ran out. */
  public enum Limit {
    /** The deadline passed. */
    TIME,
    /** The work needs more bytes than the budget has left. */
    MEMORY,
    /** Somebody called {@link Budget#cancel}. */
    CANCELLED
  }

  private final Limit limit;
  private final String reason;

  BudgetExceededException(Limit limit, String reason) {
    super(reason, null, false, false);
    this.limit = limit;
    this.reason = reason;
  }

  /** Returns what ran out. */
  public Limit limit() {
    return limit;
  }

  /** Returns a clause such as "the time limit of 60 s ran out". */
  public String reason() {
    return reason;
  }
}
