package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Question;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.RuleChain;
import dev.orbitsrs.grammar.syntax.Statement;
import java.util.ArrayList;
import java.util.List;

/** The systems, alphabets, rules, words and questions of a document, as a tree. */
public final class Outline {
  /** What an entry stands for. */
  public enum Kind {
    SYSTEM,
    ALPHABET,
    RULE,
    WORD,
    QUESTION
  }

  /** One entry. Its name is never blank, and {@code focus} lies within {@code range}. */
  public record Entry(
      Kind kind, String name, String detail, Range range, Range focus, List<Entry> children) {}

  private Outline() {}

  /** Returns the entries of the top level, in source order. */
  public static List<Entry> of(Document document) {
    return entries(document, document.statements());
  }

  private static List<Entry> entries(Document document, List<Statement> statements) {
    List<Entry> entries = new ArrayList<>();
    for (Statement statement : statements) {
      Range range = statement.range();
      if (statement instanceof Statement.SystemBlock block) {
        entries.add(named(Kind.SYSTEM, block.name(), "", range, entries(document, block.body())));
      } else if (statement instanceof Statement.WordDefinition word) {
        String detail = Excerpt.of(document, word.word().range());
        entries.add(named(Kind.WORD, word.name(), detail, range, List.of()));
      } else if (statement instanceof RuleChain rule) {
        entries.add(rule(document, rule));
      } else if (statement instanceof Question) {
        entries.add(unnamed(Kind.QUESTION, document, range));
      } else if (statement instanceof Statement.Alphabet) {
        entries.add(unnamed(Kind.ALPHABET, document, range));
      }
    }
    return entries;
  }

  private static Entry rule(Document document, RuleChain rule) {
    Name label = rule.label();
    if (label == null) return unnamed(Kind.RULE, document, rule.range());
    String detail = Excerpt.of(document, rule.sides().get(0).range().to(rule.range()));
    return named(Kind.RULE, label, detail, rule.range(), List.of());
  }

  private static Entry named(
      Kind kind, Name name, String detail, Range range, List<Entry> children) {
    boolean inside = range.touches(name.range().start()) && range.touches(name.range().end());
    return new Entry(
        kind, visible(name.text()), detail, range, inside ? name.range() : range, children);
  }

  private static Entry unnamed(Kind kind, Document document, Range range) {
    return new Entry(kind, visible(Excerpt.of(document, range)), "", range, range, List.of());
  }

  // VS Code drops the whole outline if one name is blank.
  private static String visible(String name) {
    return name.isBlank() ? "(unnamed)" : name;
  }
}
