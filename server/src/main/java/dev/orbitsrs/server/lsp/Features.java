package dev.orbitsrs.server.lsp;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.jspecify.annotations.Nullable;

/** What the client has announced. Whatever it has not, the server does without. */
final class Features {
  static final Features NONE = new Features(null, false);

  private final Optional<ClientCapabilities> all;
  private final boolean notifications;

  Features(@Nullable ClientCapabilities capabilities, boolean notifications) {
    this.all = Optional.ofNullable(capabilities);
    this.notifications = notifications;
  }

  boolean notifications() {
    return notifications;
  }

  boolean refreshesLenses() {
    return workspace(WorkspaceClientCapabilities::getCodeLens)
        .map(lenses -> lenses.getRefreshSupport())
        .orElse(false);
  }

  boolean refreshesHints() {
    return workspace(WorkspaceClientCapabilities::getInlayHint)
        .map(hints -> hints.getRefreshSupport())
        .orElse(false);
  }

  boolean showsHints() {
    return text(TextDocumentClientCapabilities::getInlayHint).isPresent();
  }

  boolean showsProgress() {
    return all.map(ClientCapabilities::getWindow)
        .map(window -> window.getWorkDoneProgress())
        .orElse(false);
  }

  boolean nestsSymbols() {
    return text(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(symbols -> symbols.getHierarchicalDocumentSymbolSupport())
        .orElse(false);
  }

  private <T> Optional<T> workspace(Function<WorkspaceClientCapabilities, T> part) {
    return all.map(ClientCapabilities::getWorkspace).map(part);
  }

  private <T> Optional<T> text(Function<TextDocumentClientCapabilities, T> part) {
    return all.map(ClientCapabilities::getTextDocument).map(part);
  }
}
