package dev.orbitsrs.grammar.syntax;

import java.util.List;

/** A word as it is written: factors side by side. Brackets nest at most 200 deep. */
public record Phrase(List<Factor> factors, Range range) {}
