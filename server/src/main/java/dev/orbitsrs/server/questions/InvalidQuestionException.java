package dev.orbitsrs.server.questions;

/** Refuses a question that no budget could answer. Fronts show it as an error on the question. */
public final class InvalidQuestionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  /** Takes the cause and the way out, as a clause in lower case. */
  public InvalidQuestionException(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  /** Returns the cause and the way out. */
  public String reason() {
    return reason;
  }
}
