package dev.orbitsrs.server.lsp;

import dev.orbitsrs.server.ide.Captions;
import dev.orbitsrs.server.ide.Hovers;
import dev.orbitsrs.server.ide.OpenDocument;
import dev.orbitsrs.server.ide.Standing;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintLabelPart;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** {@code textDocument/inlayHint}, whose range also tells which lines are visible. */
final class InlayHintHandler {
  private InlayHintHandler() {}

  static CompletableFuture<List<InlayHint>> hints(
      OpenDocument open, Features client, InlayHintParams params) {
    Supplier<List<Standing>> visible =
        () -> open.standingsOn(Positions.of(open).offsets(params.getRange()));
    open.look(Positions.of(open).offsets(params.getRange()));
    return open.awaitCheap(client.refreshesHints() ? List.of() : visible.get())
        .thenApply(
            ended -> visible.get().stream().flatMap(each -> hint(open, each).stream()).toList());
  }

  private static Optional<InlayHint> hint(OpenDocument open, Standing standing) {
    return Captions.hint(standing).map(text -> hint(open, standing, text));
  }

  private static InlayHint hint(OpenDocument open, Standing standing, String text) {
    Position end = Positions.of(open).position(standing.topic().range().end());
    InlayHint hint = new InlayHint(end, Either.forLeft(text));
    hint.setPaddingLeft(true);
    hint.setTooltip(new MarkupContent(MarkupKind.MARKDOWN, Hovers.answer(standing)));
    if (standing.topic().isWord() && standing.canRun()) {
      // A lens that came and went here would make the lines jump.
      InlayHintLabelPart goOn = new InlayHintLabelPart("go on");
      goOn.setCommand(CommandHandler.click(open, standing, "Go on"));
      hint.setLabel(List.of(new InlayHintLabelPart(text + " · "), goOn));
    }
    return hint;
  }
}
