package dev.orbitsrs.server.lsp;

import dev.orbitsrs.grammar.syntax.LineMap;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.ide.OpenDocument;
import java.util.Objects;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** {@code textDocument/didChange}. */
final class ChangeHandler {
  private ChangeHandler() {}

  /** Each change refers to the text that the one before it left. */
  static void apply(OpenDocument open, DidChangeTextDocumentParams params) {
    String text = open.text();
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      Range range =
          change.getRange() == null
              ? new Range(0, text.length())
              : new Positions(new LineMap(text)).offsets(change.getRange());
      String inserted = Requests.required(change.getText(), "text");
      text = text.substring(0, range.start()) + inserted + text.substring(range.end());
    }
    open.edit(
        Objects.requireNonNullElse(params.getTextDocument().getVersion(), open.version() + 1),
        text);
  }
}
