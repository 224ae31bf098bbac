package dev.orbitsrs.server.lsp;

import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.analysis.Occurrence;
import dev.orbitsrs.server.ide.Navigation;
import dev.orbitsrs.server.ide.OpenDocument;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;

/** {@code textDocument/definition}, {@code references} and {@code documentHighlight}. */
final class NavigationHandler {
  private NavigationHandler() {}

  static List<Location> definition(OpenDocument open, DefinitionParams params) {
    return target(open, params).map(found -> location(open, found.definition())).stream().toList();
  }

  static List<Location> references(OpenDocument open, ReferenceParams params) {
    boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
    return target(open, params).stream()
        .flatMap(
            found ->
                Navigation.references(open.analysis(), found).stream()
                    .filter(range -> all || !range.equals(found.definition())))
        .map(range -> location(open, range))
        .toList();
  }

  /** Letters are left out: half of the text would light up wherever the cursor went. */
  static List<DocumentHighlight> highlights(OpenDocument open, DocumentHighlightParams params) {
    Positions positions = Positions.of(open);
    return target(open, params).stream()
        .filter(found -> found.kind() != Occurrence.Kind.LETTER)
        .flatMap(found -> Navigation.references(open.analysis(), found).stream())
        .map(range -> new DocumentHighlight(positions.range(range)))
        .toList();
  }

  private static Optional<Occurrence> target(OpenDocument open, TextDocumentPositionParams params) {
    return Navigation.at(open.analysis(), Positions.of(open).offset(params.getPosition()));
  }

  private static Location location(OpenDocument open, Range range) {
    return new Location(open.uri(), Positions.of(open).range(range));
  }
}
