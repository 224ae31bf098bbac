package dev.orbitsrs.engine.query;

import static dev.orbitsrs.engine.query.Languages.AB;
import static dev.orbitsrs.engine.query.Languages.everyWord;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SamplingTest {
  private final Budget budget = Budget.unlimited();

  /** Words of several lengths, in an automaton whose branches differ widely in weight. */
  private final Language uneven =
      Languages.of(AB, Enumeration.classOf(Systems.of("ab", "a=ab", "aba=bb"), AB.word("bb"), 8));

  @Test
  void everyWordIsEquallyLikely() {
    assertUniform(uneven.sample(30_000, 1, budget), Languages.wordsOf(uneven).size());
  }

  @Test
  void roundingTheWeightsToThreeBitsCostsNoUniformity() {
    Weights coarse = new Weights(uneven.words(), 3, budget, budget.lease());
    SplittableRandom random = new SplittableRandom(2);
    assertUniform(
        Stream.generate(() -> coarse.draw(random)).limit(30_000).toList(),
        Languages.wordsOf(uneven).size());
  }

  @Test
  void samplesAreUniformPastSixtyFourBits() {
    // Of these C(200, 100) words, each of the 20 orders of aaabbb starts and ends equally many.
    Language balanced = everyWord(AB, 200).where(new Filter.Has(AB.word("a"), 100, 100), budget);
    List<Word> sample = balanced.sample(6000, 3, budget);

    assertThat(sample).allMatch(balanced.words()::contains);
    for (int start : new int[] {0, 194}) {
      assertUniform(
          sample.stream()
              .map(word -> word.slice(start, start + 6))
              .filter(part -> AB.spell(part).replace("b", "").length() == 3)
              .toList(),
          20);
    }
  }

  @Test
  void aSeedFixesTheSampleHoweverTheSetWasBuilt() {
    Language rebuilt =
        uneven.where(
            new Filter.Or(
                List.of(new Filter.Palindrome(), new Filter.Not(new Filter.Palindrome()))),
            budget);

    assertThat(rebuilt.words().nodes()).isGreaterThan(uneven.words().nodes());
    assertThat(rebuilt.sample(30, 7, budget))
        .startsWith(uneven.sample(20, 7, budget).toArray(Word[]::new))
        .isNotEqualTo(uneven.sample(30, 8, budget));
  }

  /** Pearson's statistic has mean k and variance 2k at k degrees of freedom; allow four sigma. */
  private static void assertUniform(List<Word> sample, int kinds) {
    Map<Word, Long> seen =
        sample.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    double expected = (double) sample.size() / kinds;
    double chiSquared = 0;
    for (long times : seen.values()) chiSquared += Math.pow(times - expected, 2) / expected;

    assertThat(seen).hasSize(kinds).hasSizeGreaterThan(10);
    assertThat(chiSquared).isLessThan(kinds - 1 + 4 * Math.sqrt(2.0 * (kinds - 1)));
  }
}
