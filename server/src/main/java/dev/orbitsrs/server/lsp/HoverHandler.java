package dev.orbitsrs.server.lsp;

import dev.orbitsrs.server.ide.Hovers;
import dev.orbitsrs.server.ide.OpenDocument;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** {@code textDocument/hover}. */
final class HoverHandler {
  private HoverHandler() {}

  static CompletableFuture<Hover> hover(OpenDocument open, HoverParams params) {
    Positions positions = Positions.of(open);
    return Hovers.at(open, positions.offset(params.getPosition()))
        .thenApply(note -> note.map(found -> hover(found, positions)).orElse(null));
  }

  private static Hover hover(Hovers.Note note, Positions positions) {
    MarkupContent content = new MarkupContent(MarkupKind.MARKDOWN, note.markdown());
    return new Hover(content, positions.range(note.range()));
  }
}
