package dev.orbitsrs.server.ide;

import static java.util.Objects.requireNonNull;

import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Statement;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.analysis.Diagnostic;
import dev.orbitsrs.server.analysis.Mention;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What a user points at, as something to answer. */
public final class Selections {
  private Selections() {}

  /**
   * Returns the question whether two texts are equivalent words.
   *
   * @param offset where the first of them stands, which tells the system; negative if nowhere
   */
  public static Document equivalence(Analysis analysis, String left, String right, int offset) {
    Mention mention = analysis.mentionAt(offset);
    Statement.SystemBlock block = CursorContext.blockAt(analysis.document(), offset);
    String system = block == null ? "" : block.name().text();
    if (mention != null) system = mention.system().name();
    String where = system.isEmpty() ? "" : " in " + Names.written(system);
    return Parser.parse("equiv " + word(left) + ", " + word(right) + where);
  }

  /** Returns the question or definition on the cursor's line, or else the word at the cursor. */
  public static Optional<Standing> at(OpenDocument open, int offset) {
    List<Standing> onLine = open.standingsOn(new Range(offset, offset));
    Optional<Standing> nearest =
        onLine.stream().min(Comparator.comparing(each -> !each.topic().range().touches(offset)));
    if (nearest.isPresent()) return nearest;
    Mention mention = open.analysis().mentionAt(offset);
    if (mention == null) return Optional.empty();
    Topic topic = Topic.word(mention.range(), mention);
    return Optional.of(new Standing(topic, open.glance(requireNonNull(topic.question()))));
  }

  /** Says why the question about two selections has no meaning. */
  static Refusal unreadable(Analysis reading) {
    return new Refusal(
        reading.diagnostics().stream()
            .filter(Diagnostic::isError)
            .map(error -> "These words cannot be read: " + error.problem().message() + ".")
            .findFirst()
            .orElse("These words cannot be read until the errors in the document are fixed."));
  }

  /** Brackets keep a selection one word, whatever commas or line ends it holds. */
  private static String word(String selected) {
    String text = selected.strip();
    if (text.isEmpty()) throw new Refusal("Select two words; write ε for the empty one.");
    if (text.contains("#") || text.contains("//")) return "(" + text + "\n)";
    return text.matches("(?s).*[\\s,;].*") ? "(" + text + ")" : text;
  }
}
