package dev.orbitsrs.server.lsp;

import dev.orbitsrs.server.ide.Captions;
import dev.orbitsrs.server.ide.OpenDocument;
import dev.orbitsrs.server.ide.Standing;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;

/** {@code textDocument/codeLens}. Lenses come whole, so a client need not resolve them. */
final class CodeLensHandler {
  private CodeLensHandler() {}

  static CompletableFuture<List<? extends CodeLens>> lenses(OpenDocument open, Features client) {
    return open.awaitCheap(client.refreshesLenses() ? List.of() : questions(open))
        .thenApply(
            ended -> questions(open).stream().map(each -> lens(open, client, each)).toList());
  }

  private static List<Standing> questions(OpenDocument open) {
    return open.standings().stream().filter(standing -> !standing.topic().isWord()).toList();
  }

  private static CodeLens lens(OpenDocument open, Features client, Standing standing) {
    Command command =
        CommandHandler.click(open, standing, Captions.lens(standing, client.showsHints()));
    return new CodeLens(Positions.of(open).range(standing.topic().range()), command, null);
  }
}
