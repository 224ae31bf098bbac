package dev.orbitsrs.server.lsp;

import dev.orbitsrs.server.ide.Colours;
import dev.orbitsrs.server.ide.OpenDocument;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** {@code textDocument/semanticTokens/full}, in standard types alone, which every theme colours. */
final class SemanticTokensHandler {
  private static final List<Colours.Kind> KINDS = List.of(Colours.Kind.values());

  private SemanticTokensHandler() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        KINDS.stream().map(SemanticTokensHandler::type).toList(), List.of());
  }

  /** Each token is five numbers, and its place is counted from the token before. */
  static SemanticTokens tokens(OpenDocument open) {
    Positions positions = Positions.of(open);
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Colours.Span span : Colours.of(open.analysis())) {
      Position start = positions.position(span.range().start());
      int lines = start.getLine() - last.getLine();
      int characters = start.getCharacter() - (lines == 0 ? last.getCharacter() : 0);
      Collections.addAll(
          data, lines, characters, span.range().length(), KINDS.indexOf(span.kind()), 0);
      last = start;
    }
    return new SemanticTokens(data);
  }

  private static String type(Colours.Kind kind) {
    return switch (kind) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case LETTERS -> SemanticTokenTypes.String;
      case WORD -> SemanticTokenTypes.Variable;
      case VARIABLE -> SemanticTokenTypes.Parameter;
      case SYSTEM -> SemanticTokenTypes.Namespace;
      case LABEL -> SemanticTokenTypes.Function;
      case SETTING -> SemanticTokenTypes.Property;
      case NUMBER -> SemanticTokenTypes.Number;
      case REGEX -> SemanticTokenTypes.Regexp;
      case OPERATOR -> SemanticTokenTypes.Operator;
      case COMMENT -> SemanticTokenTypes.Comment;
    };
  }
}
