package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Statement;
import dev.orbitsrs.grammar.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What stands round the cursor in its statement. It is read from tokens, since a statement that is
 * being typed seldom parses.
 *
 * @param source the statement's text before {@code typed}
 * @param before the texts of its tokens, the first in lower case
 * @param after the texts of the tokens in the rest of the line
 * @param typed the start of a name, up to the cursor, which a completion replaces
 * @param block the block that the cursor is in
 */
record CursorContext(
    String source,
    List<String> before,
    List<String> after,
    Range typed,
    Statement.@Nullable SystemBlock block) {

  /** Returns the context, or nothing where no name can stand, as in a comment or in quotes. */
  static Optional<CursorContext> at(Document document, int offset) {
    Statement.SystemBlock block = blockAt(document, offset);
    Range line = document.lines().range(document.lines().line(offset));
    int start = line.start();
    for (Statement statement : block == null ? document.statements() : block.body()) {
      if (statement.range().touches(offset) && !(statement instanceof Statement.SystemBlock)) {
        start = Math.min(start, statement.range().start());
      }
    }
    List<String> before = new ArrayList<>();
    Range typed = new Range(offset, offset);
    for (Token token : Tokens.within(document, new Range(start, offset))) {
      Range range = token.range();
      String text = document.text(range);
      if (range.end() >= offset && isOpaque(token)) return Optional.empty();
      if (range.end() >= offset && isName(token)) {
        typed = new Range(range.start(), offset);
      } else if (text.equals("{") || text.equals("}") || text.equals(";")) {
        before.clear();
        start = range.end();
      } else if (token.role() != Token.Role.COMMENT) {
        before.add(before.isEmpty() ? text.toLowerCase(Locale.ROOT) : text);
      }
    }
    List<String> after =
        Tokens.within(document, new Range(offset, Math.max(offset, line.end()))).stream()
            .map(token -> document.text(token.range()))
            .toList();
    String source = document.text(new Range(start, typed.start()));
    return Optional.of(new CursorContext(source, before, after, typed, block));
  }

  /** Returns the block whose braces stand round an offset. */
  static Statement.@Nullable SystemBlock blockAt(Document document, int offset) {
    for (Statement statement : document.statements()) {
      if (statement instanceof Statement.SystemBlock block && block.name().range().end() < offset) {
        int end = block.range().end();
        if (offset < end || (offset == end && document.text().charAt(end - 1) != '}')) return block;
      }
    }
    return null;
  }

  String first() {
    return before.isEmpty() ? "" : before.get(0);
  }

  String last() {
    return before.isEmpty() ? "" : before.get(before.size() - 1);
  }

  /** Returns the text after the last token before the cursor that is this keyword, or "". */
  String following(String keyword) {
    int index = before.lastIndexOf(keyword);
    return index >= 0 && index + 1 < before.size() ? before.get(index + 1) : "";
  }

  /** Returns the name of the system in which letters at the cursor are read. */
  String system() {
    if (block != null) return block.name().text();
    int ahead = after.indexOf("in");
    boolean named = !before.contains("in") && ahead >= 0 && ahead + 1 < after.size();
    return named ? after.get(ahead + 1) : following("in");
  }

  private static boolean isOpaque(Token token) {
    return switch (token.role()) {
      case COMMENT, QUOTED, REGEX, POSITION, NUMBER -> true;
      default -> false;
    };
  }

  private static boolean isName(Token token) {
    return token.role() != Token.Role.OPERATOR && token.role() != Token.Role.PUNCTUATION;
  }
}
