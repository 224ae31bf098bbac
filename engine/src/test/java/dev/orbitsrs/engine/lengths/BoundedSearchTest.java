package dev.orbitsrs.engine.lengths;

import static dev.orbitsrs.engine.lengths.BoundedSearch.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.lengths.Reach.Extent;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.engine.query.Regex;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class BoundedSearchTest {
  private static final RewritingSystem BALANCED =
      Systems.of("Sab", "S>ab", "S>aSb", "S>SS").forward();

  private static Reach reach(RewritingSystem system, String word, Filter filter, int wanted) {
    return BoundedSearch.reach(
        system,
        system.alphabet().word(word),
        filter,
        OptionalInt.empty(),
        wanted,
        Budget.unlimited());
  }

  private static Reach within(int maxLength, RewritingSystem system, String word, Filter filter) {
    return BoundedSearch.reach(
        system,
        system.alphabet().word(word),
        filter,
        OptionalInt.of(maxLength),
        ALL,
        Budget.unlimited());
  }

  private static Filter matching(String pattern, RewritingSystem system) {
    return new Filter.Matches(Regex.parse(pattern, system.alphabet()));
  }

  private static Filter upTo(int length, Filter filter) {
    return new Filter.And(List.of(filter, new Filter.Length(0, length)));
  }

  private static List<String> spelled(Reach reach) {
    return Enumeration.wordsOf(reach.reached().words()).stream()
        .map(reach.reached().alphabet()::spell)
        .toList();
  }

  private static void assertWhole(Reach reach, Object size) {
    assertThat(reach.extent()).isEqualTo(Extent.WHOLE);
    assertThat(reach.size()).hasToString(size.toString());
  }

  @Test
  void theBoundRisesUntilTheClassCloses() {
    // The ways to write 100 as a sum of ones and twos: Fibonacci(101).
    Reach reach = reach(Systems.of("AB", "A=BB"), "A".repeat(50), Filter.all(), ALL);
    assertWhole(reach, "573147844013817084101");
  }

  @Test
  void aBoundThatARuleLeadsOutOfLeavesAPart() {
    RewritingSystem split = Systems.of("AB", "A=BB");
    assertThat(within(3, split, "AA", Filter.all()).extent()).isEqualTo(Extent.PART);
    assertWhole(within(4, split, "AA", Filter.all()), 5);
  }

  @Test
  void shortWordsThatOnlyLongOnesLeadToKeepALengthFilterOpen() {
    RewritingSystem detour = Systems.of("abc", "a>ccccc", "ccccc>b").forward();
    Filter single = new Filter.Length(1, 1);
    assertThat(within(4, detour, "a", single).extent()).isEqualTo(Extent.PART);
    assertWhole(reach(detour, "a", single, ALL), 2);
  }

  @Test
  void aGrammarIsCountedFarPastEnumeration() {
    BigInteger catalan = BigInteger.ONE;
    BigInteger sum = BigInteger.ZERO;
    for (int n = 1; n <= 30; n++) {
      catalan = catalan.multiply(BigInteger.valueOf(4L * n - 2)).divide(BigInteger.valueOf(n + 1));
      sum = sum.add(catalan);
    }
    assertWhole(reach(BALANCED, "S", upTo(60, matching("[ab]*", BALANCED)), ALL), sum);
  }

  @Test
  void emptyProductionsDoNotUnsettleAContextFreeGrammar() {
    RewritingSystem dyck = Systems.of("Sab", "S>", "S>aSbS").forward();
    assertWhole(reach(dyck, "S", upTo(8, matching("[ab]*", dyck)), ALL), 1 + 1 + 2 + 5 + 14);
  }

  @Test
  void aContextSensitiveGrammarIsSettledOnceItsEmptyProductionIsOutOfReach() {
    RewritingSystem abc =
        Systems.of("STBabc", "S>", "S>T", "T>abc", "T>aTBc", "cB>Bc", "bB>bb").forward();
    Reach reach = reach(abc, "S", upTo(30, matching("[abc]*", abc)), ALL);
    assertWhole(reach, 11);
    assertThat(spelled(reach)).contains("", "abc", "aabbcc");
  }

  @Test
  void aGrammarsLanguageIsProvedInfiniteOrFinite() {
    assertThat(reach(BALANCED, "S", matching("[ab]*", BALANCED), ALL).extent())
        .isEqualTo(Extent.INFINITE);
    RewritingSystem idle = Systems.of("STa", "S>aT", "T>TT", "T>").forward();
    assertWhole(reach(idle, "S", matching("a*", idle), ALL), 1);
  }

  @Test
  void aFilterMayLeaveFinitelyManyWordsOfAnInfiniteClass() {
    RewritingSystem cyclic = Systems.of("x", "xxxx=");
    assertThat(within(9, cyclic, "x", Filter.all()).extent()).isEqualTo(Extent.INFINITE);
    assertThat(within(9, cyclic, "x", new Filter.Length(500, Filter.UNBOUNDED)).extent())
        .isEqualTo(Extent.INFINITE);
    assertThat(within(9, cyclic, "x", new Filter.Has(Word.of(0), 0, 1005)).extent())
        .isEqualTo(Extent.PART);
    assertThat(within(9, cyclic, "x", matching("(xx)*", cyclic)).extent()).isEqualTo(Extent.PART);
    assertThat(within(9, cyclic, "x", new Filter.Not(new Filter.Palindrome())).extent())
        .isEqualTo(Extent.PART);
  }

  @Test
  void limitsOnEachLetterAreALimitOnLength() {
    Filter filter =
        new Filter.And(
            List.of(
                matching("[ab]*", BALANCED),
                new Filter.Has(Word.of(1), 0, 3),
                new Filter.Not(new Filter.Has(Word.of(2), 9, Filter.UNBOUNDED))));
    assertWhole(reach(BALANCED, "S", filter, ALL), 1 + 2 + 5);
  }

  @Test
  void aRuleThatCanNeverApplyUnsettlesNothing() {
    Reach reach = within(4, Systems.of("abc", "ab=ba", "c=cc"), "aabb", Filter.all());
    assertWhole(reach, 6);
  }

  @Test
  void anAnchoredRulePumpsOnlyAtItsEnd() {
    Alphabet ab = Alphabet.of("a", "b");
    RewritingSystem once =
        RewritingSystem.of(ab, List.of(Rule.atStart(ab.word("a"), ab.word("ba"))));
    RewritingSystem ever =
        RewritingSystem.of(ab, List.of(Rule.atStart(ab.word("a"), ab.word("ab"))));
    assertWhole(reach(once, "a", Filter.all(), ALL), 2);
    assertWhole(reach(ever, "ba", Filter.all(), ALL), 1);
    assertThat(reach(ever, "a", Filter.all(), ALL).extent()).isEqualTo(Extent.INFINITE);
  }

  @Test
  void completeRulesSettleTheShortWordsOfAnInfiniteClass() {
    RewritingSystem free = Systems.of("aAbB", "aA=", "Aa=", "bB=", "Bb=");
    Reach first = reach(free, "ab".repeat(40) + "BA".repeat(40) + "b", Filter.all(), 2);
    assertThat(first.extent()).isEqualTo(Extent.FIRST_WORDS);
    assertThat(spelled(first)).startsWith("b", "aAb");
    // Closed walks on the tree of degree four.
    assertWhole(reach(free, "", new Filter.Length(0, 8), ALL), 1 + 4 + 28 + 232 + 2092);
  }

  @Test
  void aWordOfAHundredThousandLettersNeedsNoDeepStack() {
    RewritingSystem system = Systems.of("abc", "ab=cca");
    assertWhole(
        reach(system, "b".repeat(50_000) + "ab" + "c".repeat(50_000), Filter.all(), ALL), 2);
  }

  @Test
  void aSearchThatRunsOutOfMemoryKeepsItsLastBoundAndGivesTheMemoryBack() {
    RewritingSystem doubling = Systems.of("ab", "ab=bba");
    Word word = doubling.alphabet().word("a".repeat(40) + "b");
    Budget small = Budget.unlimited().withMemory(1 << 18);

    Reach reach =
        BoundedSearch.reach(doubling, word, Filter.all(), OptionalInt.empty(), ALL, small);

    assertThat(reach.extent()).isEqualTo(Extent.PART);
    assertThat(reach.interruption().orElseThrow().limit()).isEqualTo(Limit.MEMORY);
    assertThat(reach.size()).isGreaterThan(BigInteger.ONE);
    assertThat(reach.reached().words().maxLength()).isEqualTo(reach.bound());
    assertThat(small.bytesLeft()).isEqualTo(1 << 18);
  }
}
