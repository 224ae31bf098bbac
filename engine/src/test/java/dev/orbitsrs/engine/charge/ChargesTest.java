package dev.orbitsrs.engine.charge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ChargesTest {
  private final Budget budget = Budget.unlimited();

  @Test
  void theBenchmarkCountsItsBsAtAlternatePositions() {
    List<Charge> charges = Charges.of(Systems.BENCHMARK, 100_000, budget);
    assertThat(charges).extracting(Charge::modulus).containsExactly(0, 0);
    assertThat(charges)
        .map(charge -> IntStream.range(0, 6).mapToObj(i -> charge.weight(i, 1)).toList())
        .containsExactlyInAnyOrder(List.of(1, 0, -1, 0, 1, 0), List.of(0, 1, 0, -1, 0, 1));
  }

  @Test
  void aCountMayBeConservedOnlyModuloAPrimePower() {
    List<Charge> charges = Charges.of(Systems.of("ab", "ab=ba", "aaaa=bbbb"), 9, budget);
    assertThat(charges).extracting(Charge::modulus).containsExactly(4);
  }

  @Test
  void aSeparatingChargeHasTheLeastModulusThatShowsTheDifference() {
    RewritingSystem system = Systems.of("x", "xxxxxxxxxxxx=");
    List<Charge> counts = Charges.letterCounts(system, budget);
    Word six = system.alphabet().word("xxxxxx");
    assertThat(Charges.separating(counts, six, Word.EMPTY, budget).map(Charge::modulus))
        .contains(4);
    assertThat(Charges.separating(counts, six.concat(six), Word.EMPTY, budget)).isEmpty();
  }

  @Test
  void fibonacciWeightsAreKeptModuloSmallNumbersOnceTheyGrowLarge() {
    RewritingSystem system = Systems.of("01", "100=011");
    assertThat(Charges.of(system, 20, budget)).extracting(Charge::modulus).containsExactly(0, 0);
    assertThat(Charges.of(system, 200, budget))
        .extracting(Charge::modulus)
        .containsExactly(2520, 2520);
  }

  @Property(tries = 300, seed = "1")
  void noRuleChangesACharge(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    Word word = Systems.word(random, system, random.nextInt(random.nextBoolean() ? 10 : 90));
    List<Charge> charges = Charges.of(system, word.length(), budget);
    for (Word next : Enumeration.neighbours(system, word)) {
      assertThat(Charges.separating(charges, word, next, budget)).isEmpty();
    }
  }

  @Property(tries = 300, seed = "2")
  void noRuleChangesALetterCount(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.changingLength(random);
    Word word = Systems.word(random, system, 12);
    List<Charge> counts = Charges.letterCounts(system, budget);
    for (Word next : Enumeration.neighbours(system, word)) {
      assertThat(Charges.separating(counts, word, next, budget)).isEmpty();
    }
  }

  @Property(tries = 60, seed = "3")
  void theBasisSpansEveryChargeModuloTwo(@ForAll long seed) {
    RewritingSystem system = Systems.anyForm(new Random(seed));
    int letters = system.alphabet().size();
    int length = letters == 2 ? 6 : 4;
    // Bit k of a mask is the weight of the k-th pair of a position and a letter but the first.
    int[] changes =
        Enumeration.allWords(letters, length).stream()
            .flatMapToInt(
                word ->
                    Enumeration.neighbours(system, word).stream()
                        .mapToInt(next -> mask(word, letters) ^ mask(next, letters)))
            .distinct()
            .toArray();
    long conserved =
        IntStream.range(0, 1 << (length * (letters - 1)))
            .filter(w -> IntStream.of(changes).allMatch(c -> Integer.bitCount(w & c) % 2 == 0))
            .count();
    long even =
        Charges.of(system, length, budget).stream().filter(c -> c.modulus() % 2 == 0).count();
    assertThat(1L << even).isEqualTo(conserved);
  }

  private static int mask(Word word, int letters) {
    int mask = 0;
    for (int i = 0; i < word.length(); i++) {
      if (word.letter(i) > 0) mask |= 1 << (i * (letters - 1) + word.letter(i) - 1);
    }
    return mask;
  }
}
