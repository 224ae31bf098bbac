package dev.orbitsrs.engine.wordproblem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Systems and pairs of words for the tests of this package. */
final class Samples {
  static final RewritingSystem BRAIDS = Systems.of("123", "121=212", "232=323", "13=31");
  static final RewritingSystem TSEITIN =
      Systems.of("abcde", "ac=ca", "ad=da", "bc=cb", "bd=db", "eca=ce", "edb=de", "cca=ccae");

  private Samples() {}

  /** Returns where a random walk from a word ends, which stays within a length. */
  static Word wander(RewritingSystem system, Word start, int steps, int maxLength, Random random) {
    Word word = start;
    for (int step = 0; step < steps; step++) {
      List<Word> next = Enumeration.neighbours(system, word);
      next.removeIf(neighbour -> neighbour.length() > maxLength);
      if (!next.isEmpty()) word = next.get(random.nextInt(next.size()));
    }
    return word;
  }

  /** Returns a word as long as the given one: half the time an equivalent one. */
  static Word partner(RewritingSystem system, Word word, Random random) {
    if (random.nextBoolean()) return wander(system, word, 25, word.length(), random);
    int[] letters = wander(system, word, 5, word.length(), random).toArray();
    for (int changes = 0; changes < 2 && letters.length > 0; changes++) {
      letters[random.nextInt(letters.length)] = random.nextInt(system.alphabet().size());
    }
    return Word.of(letters);
  }

  /** Runs one road alone in small slices, and returns whether it finished. */
  static boolean run(Road road, long mostWork) {
    try (Effort effort = Effort.unsliced(Budget.unlimited())) {
      for (long slice = 50; slice < mostWork / 4; slice += slice / 4) {
        try {
          effort.grant(slice);
          road.advance(effort);
          return true;
        } catch (Effort.Pause pause) {
          assertThat(effort.spent()).isGreaterThan(slice);
        }
      }
      return false;
    }
  }

  /** Follows a derivation by enumeration's own rewriting, and returns the words on the way. */
  static List<Word> wordsAlong(RewritingSystem system, Word start, Derivation derivation) {
    List<Word> words = new ArrayList<>(List.of(start));
    for (Derivation.Step step : derivation.steps()) {
      Word word = words.get(words.size() - 1);
      int end = step.position() + step.from().length();
      Word next;
      if (end <= word.length()) {
        next =
            word.slice(0, step.position()).concat(step.to()).concat(word.slice(end, word.length()));
      } else {
        int[] letters = word.toArray();
        for (int k = 0; k < step.to().length(); k++) {
          letters[(step.position() + k) % letters.length] = step.to().letter(k);
        }
        next = Word.of(letters);
      }
      assertThat(Enumeration.neighbours(system, word)).contains(next);
      words.add(next);
    }
    return words;
  }
}
