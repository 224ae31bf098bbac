package dev.orbitsrs.grammar.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a question asks. A missing {@code system} means the default one. */
public sealed interface Query {
  /** {@code count C}. */
  record Count(ClassSet set) implements Query {}

  /** {@code equiv U, V [in SYSTEM]}. */
  record Equiv(Phrase left, Phrase right, @Nullable Name system) implements Query {}

  /** {@code partition U, V, ... [in SYSTEM]}. */
  record Partition(List<Phrase> words, @Nullable Name system) implements Query {}

  /** {@code overlap C, D}. */
  record Overlap(ClassSet left, ClassSet right) implements Query {}

  /** {@code compare C, D}. */
  record Compare(ClassSet left, ClassSet right) implements Query {}

  /** {@code least C}. */
  record Least(ClassSet set) implements Query {}

  /** {@code list N of C}. */
  record Listing(Whole count, ClassSet set) implements Query {}

  /** {@code sample N of C [seed S]}. */
  record Sample(Whole count, ClassSet set, @Nullable Whole seed) implements Query {}

  /** {@code probability C}. */
  record Probability(ClassSet set) implements Query {}

  /** {@code profile C}. */
  record Profile(ClassSet set) implements Query {}

  /** {@code minimize C by ab: 2, bb: -1}. */
  record Minimize(ClassSet set, List<Cost> costs) implements Query {
    /** What each occurrence of a pattern adds. */
    public record Cost(Phrase pattern, Decimal weight) {}
  }

  /** {@code classes N [in SYSTEM] [where FILTER]}. */
  record Classes(Whole length, @Nullable Name system, @Nullable Filter filter) implements Query {}

  /** {@code entropy C [at K]}. */
  record Entropy(ClassSet set, @Nullable Whole cut) implements Query {}

  /** {@code gap C}. */
  record Gap(ClassSet set) implements Query {}

  /** {@code observe X[1] X[3] + 0.5 Z[2] on C}. */
  record Observe(List<Operator.Product> sum, ClassSet set) implements Query {}
}
