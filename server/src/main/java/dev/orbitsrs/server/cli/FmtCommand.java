package dev.orbitsrs.server.cli;

/** {@code srs fmt}. */
final class FmtCommand {
  private FmtCommand() {}

  static int run(Arguments arguments, Console console) {
    return console.fail("'fmt' is not available yet for " + arguments.files());
  }
}
