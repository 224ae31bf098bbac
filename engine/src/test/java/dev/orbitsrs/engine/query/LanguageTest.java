package dev.orbitsrs.engine.query;

import static dev.orbitsrs.engine.query.Languages.AB;
import static dev.orbitsrs.engine.query.Languages.everyWord;
import static dev.orbitsrs.engine.query.Languages.spelled;
import static dev.orbitsrs.engine.query.Languages.wordsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.oracle.Filters;
import dev.orbitsrs.engine.query.Comparison.Relation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LanguageTest {
  private final Budget budget = Budget.unlimited();

  @Property(tries = 1500, seed = "1")
  void filtersMatchEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Language language = Languages.random(random);
    Filter filter = Filters.random(random, language.alphabet());
    List<Word> passing = Filters.passing(filter, language.alphabet(), wordsOf(language));

    assertThat(wordsOf(language.where(filter, budget))).as("%s", filter).isEqualTo(passing);
    assertThat(language.count(filter, budget)).as("%s", filter).isEqualTo(passing.size());
    for (Word word : passing) {
      assertThat(word.length()).isLessThanOrEqualTo(filter.maxLength(language.alphabet().size()));
      assertThat(Arrays.stream(word.toArray()).allMatch(filter::admits)).isTrue();
    }
  }

  @Property(tries = 300, seed = "2")
  void comparisonMatchesLettersByName(@ForAll long seed) {
    Random random = new Random(seed);
    Language left = Languages.random(random);
    List<String> names = new ArrayList<>(left.alphabet().names());
    names.add("d");
    Collections.shuffle(names, random);
    Alphabet other = Alphabet.of(names);
    List<Word> words = new ArrayList<>();
    double kept = random.nextInt(3) / 2.0;
    for (String word : spelled(left)) {
      if (random.nextDouble() < kept) words.add(other.word(word));
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      words.add(Word.of(random.ints(random.nextInt(8), 0, other.size()).toArray()));
    }
    Language right = Languages.of(other, words);
    List<String> onlyLeft = new ArrayList<>(spelled(left));
    onlyLeft.removeAll(spelled(right));
    List<String> onlyRight = new ArrayList<>(spelled(right));
    onlyRight.removeAll(spelled(left));

    Comparison comparison = left.compare(right, budget);

    assertThat(spelled(left.minus(right, budget))).isEqualTo(onlyLeft);
    assertThat(comparison.common()).isEqualTo(spelled(left).size() - onlyLeft.size());
    assertThat(comparison.onlyLeft().map(left.alphabet()::spell))
        .isEqualTo(onlyLeft.stream().findFirst());
    assertThat(comparison.onlyRight().map(other::spell)).isEqualTo(onlyRight.stream().findFirst());
  }

  @Test
  void theRelationIsTheFirstThatHolds() {
    assertThat(relation("", "")).isEqualTo(Relation.EQUAL);
    assertThat(relation("", "a")).isEqualTo(Relation.SUBSET);
    assertThat(relation("a ab", "a")).isEqualTo(Relation.SUPERSET);
    assertThat(relation("a", "ab")).isEqualTo(Relation.DISJOINT);
    assertThat(relation("a b", "a ab")).isEqualTo(Relation.OVERLAPPING);
  }

  private Relation relation(String left, String right) {
    return listed(left).compare(listed(right), budget).relation();
  }

  private static Language listed(String words) {
    List<String> texts = words.isEmpty() ? List.of() : List.of(words.split(" ", -1));
    return Languages.of(AB, texts.stream().map(AB::word).toList());
  }

  @Property(tries = 300, seed = "3")
  void wordsAreListedByLengthAndThenByAlphabet(@ForAll long seed) {
    Random random = new Random(seed);
    Language language = Languages.random(random);
    List<Word> words = wordsOf(language);
    int count = random.nextInt(words.size() + 3);

    assertThat(language.least(budget)).contains(words.get(0));
    assertThat(language.first(count, budget)).isEqualTo(words.stream().limit(count).toList());
  }

  @Property(tries = 300, seed = "4")
  void theProfileMatchesEnumeration(@ForAll long seed) {
    Language language = Languages.random(new Random(seed));
    List<Word> words = wordsOf(language);
    double[][] expected = new double[language.words().maxLength()][language.alphabet().size()];
    for (Word word : words) {
      for (int i = 0; i < word.length(); i++) expected[i][word.letter(i)] += 1.0 / words.size();
    }

    double[][] profile = language.profile(budget);

    assertThat(profile.length).isEqualTo(expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertThat(profile[i]).containsExactly(expected[i], within(1e-12));
    }
  }

  @Property(tries = 300, seed = "5")
  void theCheapestWordsMatchEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Language language = Languages.random(random);
    Map<Word, BigDecimal> weights = new HashMap<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      weights.put(
          Word.of(random.ints(random.nextInt(4), 0, language.alphabet().size()).toArray()),
          BigDecimal.valueOf(random.nextInt(7) - 3, random.nextInt(3) - 1));
    }
    TreeMap<BigDecimal, List<Word>> byCost = new TreeMap<>();
    for (Word word : wordsOf(language)) {
      BigDecimal cost = BigDecimal.ZERO;
      for (Map.Entry<Word, BigDecimal> term : weights.entrySet()) {
        int times = Filters.occurrences(term.getKey(), word);
        cost = cost.add(term.getValue().multiply(BigDecimal.valueOf(times)));
      }
      byCost.computeIfAbsent(cost, key -> new ArrayList<>()).add(word);
    }

    Minimum minimum = language.minimize(weights, budget);

    assertThat(minimum.cost()).isEqualByComparingTo(byCost.firstKey());
    assertThat(wordsOf(minimum.optima())).isEqualTo(byCost.firstEntry().getValue());
  }

  @Test
  void costsThatWouldOverflowAreRefused() {
    Map<Word, BigDecimal> weights =
        Map.of(AB.word("a"), new BigDecimal("1e18"), AB.word("b"), BigDecimal.ONE);
    assertThatThrownBy(() -> everyWord(AB, 20).minimize(weights, budget))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void theEmptyLanguageHasNoWordToShow() {
    Language empty = Language.of(AB, WordSet.EMPTY);
    assertThat(empty.count(new Filter.Palindrome(), budget)).isZero();
    assertThat(empty.least(budget)).isEmpty();
    assertThat(empty.first(3, budget)).isEmpty();
    assertThatThrownBy(() -> empty.sample(1, 0, budget)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void countsPassSixtyFourBits() {
    // Words of n letters without bb number Fibonacci(n + 2).
    Filter noPair = new Filter.Not(Filter.contains(AB.word("bb")));
    assertThat(everyWord(AB, 98).count(noPair, budget)).isEqualTo("354224848179261915075");
  }

  @Test
  void palindromesAreCountedWithoutListingTheirHalves() {
    assertThat(everyWord(AB, 201).count(new Filter.Palindrome(), budget))
        .isEqualTo(BigInteger.TWO.pow(101));
  }

  @Test
  void wordsOfAHundredThousandLettersWork() {
    int length = 100_000;
    Language oneB = everyWord(AB, length).where(new Filter.Has(AB.word("b"), 1, 1), budget);
    String least = "a".repeat(length - 1) + "b";

    assertThat(oneB.count(Filter.contains(AB.word("aba")), budget)).isEqualTo(length - 2);
    assertThat(oneB.least(budget)).contains(AB.word(least));
    assertThat(oneB.minimize(Map.of(AB.word("ba"), BigDecimal.ONE), budget).optima().least(budget))
        .contains(AB.word(least));
    assertThat(oneB.sample(2, 1, budget)).allMatch(oneB.words()::contains);
    assertThat(everyWord(AB, length).profile(budget)[length - 1][0]).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void filtersThatBlowUpEndAtTheMemoryLimitAndGiveItBack() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < 40; i++) names.add("s" + i);
    Budget small = budget.withMemory(1 << 20);
    Filter hostile = new Filter.Matches(Regex.parse(".*a.{40}", AB));

    assertThatThrownBy(() -> everyWord(AB, 100).count(hostile, small))
        .isInstanceOf(BudgetExceededException.class);
    assertThatThrownBy(() -> everyWord(AB, 100).where(new Filter.Palindrome(), small))
        .isInstanceOf(BudgetExceededException.class);
    assertThatThrownBy(() -> everyWord(Alphabet.of(names), 30).count(new Filter.Distinct(), small))
        .isInstanceOf(BudgetExceededException.class);
    assertThat(small.bytesLeft()).isEqualTo(1 << 20);
  }
}
