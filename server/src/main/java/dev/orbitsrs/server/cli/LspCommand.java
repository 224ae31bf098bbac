package dev.orbitsrs.server.cli;

import dev.orbitsrs.server.lsp.OrbitServer;

/** {@code srs lsp}. */
final class LspCommand {
  private LspCommand() {}

  static int run(Arguments arguments, Console console) {
    // A stray print, by any library, would corrupt the protocol.
    System.setOut(System.err);
    return OrbitServer.serve(console.in(), console.out());
  }
}
