package dev.orbitsrs.server.ide;

/** Turns down what a user asked for. It is no fault, so it has no stack trace. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  /** Takes the cause and the way out, in sentences. */
  public Refusal(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  /** Returns the cause and the way out. */
  public String reason() {
    return reason;
  }
}
