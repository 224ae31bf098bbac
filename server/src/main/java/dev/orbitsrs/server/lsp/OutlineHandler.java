package dev.orbitsrs.server.lsp;

import dev.orbitsrs.server.ide.Folding;
import dev.orbitsrs.server.ide.OpenDocument;
import dev.orbitsrs.server.ide.Outline;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** {@code textDocument/documentSymbol} and {@code foldingRange}. */
final class OutlineHandler {
  private OutlineHandler() {}

  static List<Either<SymbolInformation, DocumentSymbol>> symbols(
      OpenDocument open, Features client) {
    Positions positions = Positions.of(open);
    List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
    for (Outline.Entry entry : Outline.of(open.analysis().document())) {
      if (client.nestsSymbols()) {
        symbols.add(Either.forRight(nested(entry, positions)));
      } else {
        symbols.add(Either.forLeft(flat(open, entry)));
        entry.children().forEach(child -> symbols.add(Either.forLeft(flat(open, child))));
      }
    }
    return symbols;
  }

  static List<FoldingRange> folds(OpenDocument open) {
    List<FoldingRange> ranges = new ArrayList<>();
    for (Folding.Fold fold : Folding.of(open.analysis().document())) {
      FoldingRange range = new FoldingRange(fold.firstLine(), fold.lastLine());
      if (fold.comment()) range.setKind(FoldingRangeKind.Comment);
      ranges.add(range);
    }
    return ranges;
  }

  private static DocumentSymbol nested(Outline.Entry entry, Positions positions) {
    return new DocumentSymbol(
        entry.name(),
        kind(entry.kind()),
        positions.range(entry.range()),
        positions.range(entry.focus()),
        entry.detail(),
        entry.children().stream().map(child -> nested(child, positions)).toList());
  }

  @SuppressWarnings("deprecation") // It is the only form that a client without nesting reads.
  private static SymbolInformation flat(OpenDocument open, Outline.Entry entry) {
    Location location = new Location(open.uri(), Positions.of(open).range(entry.range()));
    return new SymbolInformation(entry.name(), kind(entry.kind()), location);
  }

  private static SymbolKind kind(Outline.Kind kind) {
    return switch (kind) {
      case SYSTEM -> SymbolKind.Module;
      case ALPHABET -> SymbolKind.Enum;
      case RULE -> SymbolKind.Operator;
      case WORD -> SymbolKind.Variable;
      case QUESTION -> SymbolKind.Function;
    };
  }
}
