package dev.orbitsrs.server.meaning;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What {@code srs export} is to write. The settings that are given are positive.
 *
 * @param ruleNames for each rule of the system, its label or else its text
 * @param words one word; for a circuit, one or two
 * @param chi the greatest bond dimension of exported tensors
 */
public record Export(
    RewritingSystem system,
    OptionalInt maxLength,
    List<String> ruleNames,
    List<Word> words,
    OptionalDouble tau,
    OptionalInt steps,
    OptionalInt chi) {}
