package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Token;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.analysis.Occurrence;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Semantic colours: what each token is, and within a rule's side which letters are variables. */
public final class Colours {
  /** What a stretch of text is. */
  public enum Kind {
    KEYWORD,
    LETTERS,
    WORD,
    VARIABLE,
    SYSTEM,
    LABEL,
    SETTING,
    NUMBER,
    REGEX,
    OPERATOR,
    COMMENT
  }

  /** A stretch within one line. */
  public record Span(Range range, Kind kind) {}

  private Colours() {}

  /** Returns spans in source order; none is empty and none overlap. */
  public static List<Span> of(Analysis analysis) {
    TreeMap<Integer, Occurrence> names = new TreeMap<>();
    for (Occurrence occurrence : analysis.occurrences()) {
      if (occurrence.kind() == Occurrence.Kind.WORD
          || occurrence.kind() == Occurrence.Kind.VARIABLE) {
        names.put(occurrence.range().start(), occurrence);
      }
    }
    List<Span> spans = new ArrayList<>();
    for (Token token : analysis.document().tokens()) {
      Kind kind = kindOf(token.role());
      if (kind == null) continue;
      int done = token.range().start();
      int end = token.range().end();
      if (token.role() == Token.Role.LETTERS) {
        for (Occurrence name : names.subMap(done, end).values()) {
          if (name.range().start() < done || name.range().end() > end) continue;
          spans.add(new Span(new Range(done, name.range().start()), kind));
          spans.add(
              new Span(
                  name.range(), name.kind() == Occurrence.Kind.WORD ? Kind.WORD : Kind.VARIABLE));
          done = name.range().end();
        }
      }
      spans.add(new Span(new Range(done, end), kind));
    }
    spans.removeIf(span -> span.range().length() == 0);
    return spans;
  }

  private static @Nullable Kind kindOf(Token.Role role) {
    return switch (role) {
      case KEYWORD -> Kind.KEYWORD;
      case LETTERS, QUOTED -> Kind.LETTERS;
      case WORD_NAME -> Kind.WORD;
      case SYSTEM_NAME -> Kind.SYSTEM;
      case LABEL -> Kind.LABEL;
      case SETTING -> Kind.SETTING;
      case NUMBER, POSITION -> Kind.NUMBER;
      case REGEX -> Kind.REGEX;
      case OPERATOR -> Kind.OPERATOR;
      case COMMENT -> Kind.COMMENT;
      case PUNCTUATION -> null;
    };
  }
}
