package dev.orbitsrs.server.cli;

/** The exit statuses of the command. */
final class ExitStatus {
  static final int OK = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;

  /** What a shell reports for a program that a closed pipe has ended. */
  static final int CLOSED_PIPE = 141;

  private ExitStatus() {}

  /** Returns the one of two statuses that goes first. */
  static int worse(int a, int b) {
    if (a == BAD_INPUT || b == BAD_INPUT) return BAD_INPUT;
    return a == FAILED || b == FAILED ? FAILED : Math.max(a, b);
  }
}
