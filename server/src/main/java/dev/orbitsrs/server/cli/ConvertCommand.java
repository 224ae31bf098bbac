package dev.orbitsrs.server.cli;

/** {@code srs convert}. */
final class ConvertCommand {
  private ConvertCommand() {}

  static int run(Arguments arguments, Console console) {
    return console.fail("'convert' is not available yet for " + arguments.files());
  }
}
