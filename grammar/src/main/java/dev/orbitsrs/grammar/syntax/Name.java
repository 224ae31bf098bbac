package dev.orbitsrs.grammar.syntax;

/** A name, label or single letter, without any quotes that its range holds. */
public record Name(String text, Range range) {}
