package dev.orbitsrs.engine.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SaturationTest {
  @Property(tries = 600, seed = "2")
  void everyRuleFormGivesTheClassThatEnumerationFinds(@ForAll long seed, @ForAll boolean forward) {
    Random random = new Random(seed);
    RewritingSystem system = forward ? Systems.anyForm(random).forward() : Systems.anyForm(random);
    Saturation saturation = new Saturation(system);
    for (int i = 0; i < 3; i++) {
      Word word =
          Systems.word(random, system, random.nextInt(system.alphabet().size() == 2 ? 12 : 8));
      OrbitState state = saturation.orbit(word, Budget.unlimited());
      Set<Word> expected = Enumeration.classOf(system, word);
      assertThat(Enumeration.wordsOf(state.wholeClass()).equals(expected))
          .as("%s %s", system, word)
          .isTrue();
      assertThat(state.size()).isEqualTo(expected.size());
    }
  }

  @Property(tries = 300, seed = "5")
  void wordsOverAPartOfALargeAlphabetHaveTheirClasses(@ForAll long seed, @ForAll boolean forward) {
    Random random = new Random(seed);
    List<Rule> rules = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      int least = random.nextInt(10);
      Rule rule =
          Rule.of(
              Word.of(random.ints(2, least, least + 2).toArray()),
              Word.of(random.ints(2, least, least + 3).toArray()));
      rules.add(rule.directed());
    }
    RewritingSystem both = RewritingSystem.of(Systems.of("abcdefghijkl").alphabet(), rules);
    RewritingSystem system = forward ? both.forward() : both;
    Saturation saturation = new Saturation(system);
    for (int i = 0; i < 4; i++) {
      int least = random.nextInt(11);
      Word word = Word.of(random.ints(5, least, least + 2).toArray());
      assertThat(Enumeration.wordsOf(saturation.orbit(word, Budget.unlimited()).wholeClass()))
          .isEqualTo(Enumeration.classOf(system, word));
    }
  }

  @Property(tries = 60, seed = "3")
  void longerWordsHaveTheClassThatEnumerationFinds(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    Word word = Systems.word(random, system, 14 + random.nextInt(6));
    OrbitState state = OrbitState.of(system, word, Budget.unlimited().withMemory(2 << 20));
    if (state.isComplete() && state.size().bitLength() < 14) {
      assertThat(state.size()).isEqualTo(Enumeration.classOf(system, word).size());
    } else {
      assertThat(state.words().contains(word)).isTrue();
    }
  }

  @Property(tries = 200, seed = "4")
  void whatATightBudgetReachesIsInTheClass(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    Word word = Systems.word(random, system, 8);
    Budget budget = Budget.unlimited().withMemory(random.nextInt(12_000));
    long before = budget.bytesLeft();
    OrbitState state = OrbitState.of(system, word, budget);
    Set<Word> reached = Enumeration.wordsOf(state.words());
    Set<Word> whole = Enumeration.classOf(system, word);
    assertThat(reached.contains(word) && whole.containsAll(reached)).isTrue();
    assertThat(state.size()).isEqualTo(state.isComplete() ? whole.size() : reached.size());
    assertThat(budget.bytesLeft()).isEqualTo(before);
  }

  @Test
  void aWideClassEndsInABoundWithItsReason() {
    RewritingSystem pairFlip = Systems.of("abc", "aa=bb", "bb=cc");
    OrbitState state =
        OrbitState.of(pairFlip, Word.of(new int[200]), Budget.unlimited().withMemory(4 << 20));
    assertThat(state.interruption().orElseThrow().limit()).isEqualTo(Limit.MEMORY);
    assertThat(state.size()).isGreaterThan(BigInteger.valueOf(1_000_000));
  }

  @Test
  void tablesThatACancelledBuildLeftStillGiveTheRightClass() {
    Word word = Systems.word(new Random(1), Systems.BENCHMARK, 60);
    Saturation saturation = new Saturation(Systems.BENCHMARK);
    Budget parent = Budget.unlimited();
    OrbitState stopped = saturation.orbit(word, parent.withProgress(progress -> parent.cancel()));
    assertThat(stopped.interruption().orElseThrow().limit()).isEqualTo(Limit.CANCELLED);
    assertThat(saturation.orbit(word, Budget.unlimited()).size())
        .isEqualTo(OrbitState.of(Systems.BENCHMARK, word, Budget.unlimited()).size());
  }

  @Test
  void tablesOfEarlierWordsGiveWayWhenMemoryIsShort() {
    Saturation saturation = new Saturation(Systems.BENCHMARK);
    saturation.orbit(Systems.word(new Random(1), Systems.BENCHMARK, 50), Budget.unlimited());
    Budget tight = Budget.unlimited().withMemory(saturation.bytes() / 2);
    assertThat(saturation.orbit(Word.of(new int[20]), tight).wholeClass().size(tight))
        .isEqualTo(62_348);
  }

  @Test
  void aRuleThatCarriesALetterThroughALongWordNeedsNoDeepStack() throws Exception {
    int[] letters = new int[30_000];
    letters[0] = 1;
    RewritingSystem swap = Systems.of("ab", "ab=ba");
    RewritingSystem ends =
        RewritingSystem.of(
            swap.alphabet(), List.of(Rule.fixed(Word.of(1, 0), Word.of(0, 1), 0, -1)));
    FutureTask<List<BigInteger>> sizes =
        new FutureTask<>(
            () ->
                Stream.of(swap, swap.periodic(), ends)
                    .map(
                        system ->
                            OrbitState.of(system, Word.of(letters), Budget.unlimited()).size())
                    .toList());
    new Thread(null, sizes, "small stack", 512 << 10).start();
    assertThat(sizes.get()).map(BigInteger::intValue).containsExactly(30_000, 30_000, 2);
  }

  @Test
  void aClassIsAsLargeAsItsMirrorImage() {
    // The Chinese monoid cancels on neither side, so a node's child is many classes.
    String[] rules = {
      "211=121", "311=131", "322=232", "221=212", "331=313", "332=323", "321=312", "321=231"
    };
    RewritingSystem chinese = Systems.of("123", rules);
    RewritingSystem mirrored =
        Systems.of("123", Stream.of(rules).map(SaturationTest::reversed).toArray(String[]::new));
    Word word = Systems.word(new Random(1), chinese, 45);
    Word image = chinese.alphabet().word(reversed(chinese.alphabet().spell(word)));
    assertThat(OrbitState.of(mirrored, image, Budget.unlimited()).size())
        .isEqualTo(OrbitState.of(chinese, word, Budget.unlimited()).size());
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  @Test
  void countsGoPastTheRangeOfALong() {
    int[] letters = new int[800];
    Arrays.fill(letters, 0, 400, 1);
    BigInteger binomial = BigInteger.ONE;
    for (int k = 1; k <= 400; k++) {
      binomial = binomial.multiply(BigInteger.valueOf(400 + k)).divide(BigInteger.valueOf(k));
    }
    assertThat(
            OrbitState.of(Systems.of("ab", "ab=ba"), Word.of(letters), Budget.unlimited()).size())
        .isEqualTo(binomial);
  }
}
