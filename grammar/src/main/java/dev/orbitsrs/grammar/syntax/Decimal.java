package dev.orbitsrs.grammar.syntax;

import java.math.BigDecimal;

/** A signed number such as {@code -1}, {@code 0.5} or {@code 1e-7}. */
public record Decimal(BigDecimal value, Range range) {}
