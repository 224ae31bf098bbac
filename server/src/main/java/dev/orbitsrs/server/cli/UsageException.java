package dev.orbitsrs.server.cli;

/** Ends a command that cannot do what it was told, with a message and the status for bad input. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  UsageException(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}
