package dev.orbitsrs.grammar.syntax;

/** A whole number from 0 up. One too large for a {@code long} is {@link Long#MAX_VALUE}. */
public record Whole(long value, Range range) {}
