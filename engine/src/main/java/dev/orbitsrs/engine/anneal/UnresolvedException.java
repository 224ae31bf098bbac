package dev.orbitsrs.engine.anneal;

/** Says that an annealed state is too coarse for an estimate. It has no stack trace. */
public final class UnresolvedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  UnresolvedException(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  /** Returns what fell short, as a clause in lower case. */
  public String reason() {
    return reason;
  }
}
