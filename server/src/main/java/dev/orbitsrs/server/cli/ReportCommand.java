package dev.orbitsrs.server.cli;

/** {@code srs report}. */
final class ReportCommand {
  private ReportCommand() {}

  static int run(Arguments arguments, Console console) {
    return console.fail("'report' is not available yet for " + arguments.files());
  }
}
