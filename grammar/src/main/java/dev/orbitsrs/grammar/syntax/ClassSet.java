package dev.orbitsrs.grammar.syntax;

import org.jspecify.annotations.Nullable;

/** {@code [forward] WORD [in SYSTEM] [where FILTER]}: a word's class, narrowed by a filter. */
public record ClassSet(
    boolean forward, Phrase word, @Nullable Name system, @Nullable Filter filter, Range range) {}
