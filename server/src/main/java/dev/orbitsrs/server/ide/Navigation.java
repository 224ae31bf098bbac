package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.analysis.Occurrence;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Definitions and references of words, systems, letters and variables. */
public final class Navigation {
  private Navigation() {}

  /** Returns what stands at the cursor: what starts there goes before what ends there. */
  public static Optional<Occurrence> at(Analysis analysis, int offset) {
    return analysis.occurrences().stream()
        .filter(occurrence -> occurrence.range().touches(offset))
        .min(Comparator.comparing(occurrence -> occurrence.range().end() == offset));
  }

  /** Returns each place where the same thing stands, its definition too, in source order. */
  public static List<Range> references(Analysis analysis, Occurrence target) {
    return Stream.concat(
            Stream.of(target.definition()),
            analysis.occurrences().stream()
                .filter(other -> other.kind() == target.kind())
                .filter(other -> other.name().equals(target.name()))
                .filter(other -> other.definition().equals(target.definition()))
                .map(Occurrence::range))
        .distinct()
        .sorted(Comparator.comparingInt(Range::start))
        .toList();
  }
}
