package dev.orbitsrs.grammar;

import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;
import java.util.Locale;

/** How much the readers take. Within these limits a text is read in a heap of 256 MB. */
public final class Limits {
  /** The most bytes in a file, and the most UTF-16 units in a text. */
  public static final int FILE_SIZE = 16 << 20;

  /** How deep round brackets may nest. The terms of ARI, which are words, have no such limit. */
  public static final int NESTING = 200;

  /** The most tokens in a file. */
  static final int TOKENS = 3_500_000;

  /** The most nodes of the parse tree for a file and for a statement. A word counts once. */
  static final int PARTS = 1_500_000;

  static final int PARTS_OF_STATEMENT = 200_000;

  /** The most rules, letters or list entries in a file of another format. */
  static final int ITEMS = 100_000;

  /** Past this many syntax errors, the file is taken for something else. */
  static final int ERRORS = 1000;

  private static final String SHORTEN = "split it, or shorten words with powers such as (ab)^1000";

  private Limits() {}

  static SyntaxError fileTooLarge() {
    return new SyntaxError(
        new Range(0, 0),
        "file-too-large",
        "the file is larger than the limit of " + (FILE_SIZE >> 20) + " MB",
        SHORTEN);
  }

  static SyntaxError tooManyTokens(Range place) {
    return new SyntaxError(place, "file-too-large", past("the file", TOKENS, "tokens"), SHORTEN);
  }

  static SyntaxError tooManyParts(Range place) {
    return new SyntaxError(
        place,
        "file-too-large",
        past("the file", PARTS, "parts (statements, words, arrows and clauses)"),
        "split it, or state many rules at once with 'for'");
  }

  static SyntaxError tooManyItems(Range place) {
    return new SyntaxError(
        place, "file-too-large", past("the file", ITEMS, "rules, letters or entries"), "split it");
  }

  static SyntaxError tooManyLetters(Range place) {
    return new SyntaxError(
        place, "file-too-large", past("the file", PARTS, "letters in its rules"), "split it");
  }

  static SyntaxError statementTooLong(Range place) {
    return new SyntaxError(
        place,
        "statement-too-long",
        past("the statement", PARTS_OF_STATEMENT, "parts (words, arrows and clauses)"),
        "split it into several");
  }

  static SyntaxError tooDeep(Range place) {
    return new SyntaxError(
        place,
        "nesting-too-deep",
        "brackets nest deeper than the limit of " + NESTING,
        "use fewer brackets; brackets that are letters go in quotes, as in \"(())\"");
  }

  static SyntaxError tooManyErrors(Problem first) {
    return new SyntaxError(
        first.range(),
        "too-many-errors",
        past("the file", ERRORS, "syntax errors; the first is: ") + first.message(),
        "check that it holds a rewriting system");
  }

  private static String past(String subject, int limit, String things) {
    return String.format(Locale.ROOT, "%s is past the limit of %,d %s", subject, limit, things);
  }
}
