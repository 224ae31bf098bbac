package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.server.cache.CachePool;
import dev.orbitsrs.server.meaning.Export;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Requests for exports, without a command line. */
final class Exports {
  private Exports() {}

  /** Each character is a letter, and a rule is {@code ab=ba}. */
  static RewritingSystem system(String letters, String... rules) {
    Alphabet alphabet = Alphabet.of(letters.codePoints().mapToObj(Character::toString).toList());
    return RewritingSystem.of(
        alphabet,
        Arrays.stream(rules)
            .map(rule -> rule.split("=", 2))
            .map(sides -> Rule.of(alphabet.word(sides[0]), alphabet.word(sides[1])))
            .toList());
  }

  static Export of(
      RewritingSystem system,
      OptionalDouble tau,
      OptionalInt steps,
      OptionalInt chi,
      String... words) {
    return new Export(
        system,
        OptionalInt.empty(),
        List.of(),
        Arrays.stream(words).map(system.alphabet()::word).toList(),
        tau,
        steps,
        chi);
  }

  static Evaluation evaluation(Budget budget) {
    return new Evaluation(budget, new CachePool(budget).open());
  }
}
