package dev.orbitsrs.grammar.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code rule label: aa = bb -> cc for x < y}: one rule for each arrow.
 *
 * @param arrows one fewer than {@code sides}, and at least one
 * @param conditions what follows {@code for}; empty without it
 */
public record RuleChain(
    @Nullable Name label,
    List<Phrase> sides,
    List<Arrow> arrows,
    List<Condition> conditions,
    Range range)
    implements Statement {

  /** What stands between two sides. */
  public record Arrow(Kind kind, Range range) {
    /** The arrows, by meaning. All but the first are productions under {@code forward}. */
    public enum Kind {
      /** {@code =}, {@code ≈}, {@code <->} or {@code ↔}. */
      BOTH_WAYS,
      /** {@code ->}, {@code →} or {@code ->=}. */
      DIRECTED,
      /** {@code |->}. */
      AT_START,
      /** {@code ->|}. */
      AT_END
    }
  }

  /** {@code x < y <= z}, or a lone {@code x}: one relation fewer than terms. */
  public record Condition(List<Term> terms, List<Relation> relations, Range range) {}

  /** A variable or a letter, moved along the alphabet by {@code shift}: {@code x+1}. */
  public record Term(Name name, boolean quoted, int shift, Range range) {}
}
