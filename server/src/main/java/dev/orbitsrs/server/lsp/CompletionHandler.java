package dev.orbitsrs.server.lsp;

import dev.orbitsrs.server.ide.Completions;
import dev.orbitsrs.server.ide.OpenDocument;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** {@code textDocument/completion}. */
final class CompletionHandler {
  private CompletionHandler() {}

  static List<CompletionItem> items(OpenDocument open, CompletionParams params) {
    Positions positions = Positions.of(open);
    return Completions.at(open.analysis(), positions.offset(params.getPosition())).stream()
        .map(suggestion -> item(suggestion, positions))
        .toList();
  }

  private static CompletionItem item(Completions.Suggestion suggestion, Positions positions) {
    CompletionItem item = new CompletionItem(suggestion.text());
    item.setKind(kind(suggestion.kind()));
    item.setSortText(group(suggestion.kind()) + suggestion.text());
    item.setTextEdit(
        Either.forLeft(new TextEdit(positions.range(suggestion.range()), suggestion.text())));
    if (!suggestion.detail().isEmpty()) item.setDetail(suggestion.detail());
    if (!suggestion.help().isEmpty()) {
      item.setDocumentation(new MarkupContent(MarkupKind.MARKDOWN, suggestion.help()));
    }
    return item;
  }

  /** The user's own names come first, and letters last. */
  private static String group(Completions.Kind kind) {
    return switch (kind) {
      case KEYWORD -> "1";
      case LETTER -> "2";
      default -> "0";
    };
  }

  private static CompletionItemKind kind(Completions.Kind kind) {
    return switch (kind) {
      case WORD -> CompletionItemKind.Variable;
      case SYSTEM -> CompletionItemKind.Module;
      case SETTING -> CompletionItemKind.Property;
      case VALUE -> CompletionItemKind.Value;
      case KEYWORD -> CompletionItemKind.Keyword;
      case LETTER -> CompletionItemKind.Constant;
    };
  }
}
