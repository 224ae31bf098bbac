package dev.orbitsrs.grammar.syntax;

import java.util.List;

/**
 * A parsed text. All lists are in source order.
 *
 * @param statements what stands outside any block; parts of a system here make the default system
 * @param tokens every token and comment; none spans a line end
 * @param problems what could not be read; each error leaves a {@link Statement.Broken} behind
 */
public record Document(
    String text,
    Format format,
    List<Statement> statements,
    List<Token> tokens,
    List<Problem> problems,
    LineMap lines) {

  /** The languages that are read into this tree. */
  public enum Format {
    /** Orbit's own. */
    SRS,
    /** The termination community's {@code (RULES a b -> b a, ...)}. */
    TPDB,
    /** The termination community's s-expressions. */
    ARI,
    /** A rewriting system record of kbmag. */
    KBMAG
  }

  /** Returns the source text of a range. */
  public String text(Range range) {
    return text.substring(range.start(), range.end());
  }
}
