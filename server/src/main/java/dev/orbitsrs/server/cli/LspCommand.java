package dev.orbitsrs.server.cli;

/** {@code srs lsp}. */
final class LspCommand {
  private LspCommand() {}

  static int run(Arguments arguments, Console console) {
    return console.fail("'lsp' is not available yet for " + arguments.files());
  }
}
