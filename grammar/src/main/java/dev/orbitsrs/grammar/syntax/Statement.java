package dev.orbitsrs.grammar.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One statement. Its range leaves out a trailing comment, {@code ;} or {@code ,}. */
public sealed interface Statement
    permits Statement.Alphabet,
        Statement.Boundary,
        Statement.MaxLength,
        Statement.SystemBlock,
        Statement.WordDefinition,
        Statement.Broken,
        RuleChain,
        Question {
  /** Returns where it stands. */
  Range range();

  /** {@code alphabet a b 1..6}. */
  record Alphabet(List<Entry> entries, Range range) implements Statement {
    /** One letter, or with {@code last} the letters {@code first..last}. */
    public record Entry(Name first, @Nullable Name last, Range range) {}
  }

  /** {@code boundary periodic} or {@code boundary open}. */
  record Boundary(boolean periodic, Range range) implements Statement {}

  /** {@code maxlength 12}. */
  record MaxLength(Whole letters, Range range) implements Statement {}

  /**
   * {@code system Name { ... }}. The body holds only alphabets, rules, boundaries, length bounds
   * and broken parts of this system. A name that could not be read is empty.
   */
  record SystemBlock(Name name, List<Statement> body, Range range) implements Statement {}

  /** {@code word u = ab}. */
  record WordDefinition(Name name, Phrase word, Range range) implements Statement {}

  /**
   * A statement with an error, which is among the document's problems.
   *
   * @param name the name that a broken {@code word} statement defines, if it could be read
   */
  record Broken(Kind kind, @Nullable Name name, Range range) implements Statement {
    /** What the statement was meant to be. */
    public enum Kind {
      /** Possibly a part of the system in which it stands: answer nothing about that system. */
      SYSTEM_PART,
      /** A word's definition. */
      WORD,
      /** A question, or a line that cannot be part of a system. */
      QUESTION
    }
  }
}
