package dev.orbitsrs.engine.wordproblem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WordProblemTest {
  private final Budget budget = Budget.unlimited();
  private final Random random = new Random(1);

  private Verdict decide(RewritingSystem system, String first, String second) {
    Alphabet alphabet = system.alphabet();
    return new WordProblem(system).decide(alphabet.word(first), alphabet.word(second), budget);
  }

  private static List<Derivation.Step> steps(Verdict verdict) {
    return ((Verdict.Equivalent) verdict).derivation().orElseThrow().steps();
  }

  private static Refutation refutation(Verdict verdict) {
    return ((Verdict.Distinct) verdict).refutation();
  }

  @Test
  void aSmallQuestionGetsAShortestDerivation() {
    Word ab = Word.of(0, 1);
    Word ba = Word.of(1, 0);
    assertThat(steps(decide(Systems.of("ab", "ab=ba"), "aab", "baa")))
        .containsExactly(new Derivation.Step(0, 1, ab, ba), new Derivation.Step(0, 0, ab, ba));
  }

  @Test
  void eachKindOfRefutationNamesItsEvidence() {
    assertThat(refutation(decide(Systems.BENCHMARK, "ab", "abb")))
        .isEqualTo(new Refutation.Lengths(2, 3));
    assertThat(refutation(decide(Systems.of("x", "xxxx="), "xxxxxx", "x")))
        .isInstanceOfSatisfying(
            Refutation.Charged.class,
            charged -> assertThat(charged.charge().modulus()).isEqualTo(2));
    assertThat(refutation(decide(Systems.of("ABC", "A=BB"), "CBAA", "BCAA")))
        .isInstanceOfSatisfying(
            Refutation.ClosedClass.class,
            closed ->
                assertThat(closed.size())
                    .isIn(List.of(BigInteger.valueOf(8), BigInteger.valueOf(5))));
    assertThat(refutation(decide(Systems.of("aAbB", "aA=", "Aa=", "bB=", "Bb="), "abAaAB", "")))
        .isInstanceOfSatisfying(
            Refutation.NormalForms.class,
            forms -> assertThat(forms.first()).isEqualTo(Word.of(0, 2, 1, 3)));
  }

  @Test
  void farApartWordsOfAHugeClassGetADerivation() {
    Word first = Systems.word(random, Systems.BENCHMARK, 100);
    Word second = Samples.wander(Systems.BENCHMARK, first, 5000, 100, random);
    Verdict verdict = new WordProblem(Systems.BENCHMARK).decide(first, second, budget);
    assertThat(Samples.wordsAlong(Systems.BENCHMARK, first, new Derivation(steps(verdict))))
        .endsWith(second)
        .doesNotHaveDuplicates();
  }

  @Test
  void aDerivationOnARingMayWrapManyTimes() {
    RewritingSystem ring = Systems.BENCHMARK.periodic();
    Word first = Systems.word(random, ring, 41);
    Word second = Samples.wander(ring, first, 3000, 41, random);
    List<Derivation.Step> steps = steps(new WordProblem(ring).decide(first, second, budget));
    assertThat(steps).anyMatch(step -> step.position() > 37);
    assertThat(Samples.wordsAlong(ring, first, new Derivation(steps))).endsWith(second);
  }

  @Test
  void aClassThatDecidesAQuestionIsHandedBack() {
    RewritingSystem ring = Systems.of("ab", "abb=bba").periodic();
    Word first = ring.alphabet().word("abb".repeat(9) + "abaab");
    Word second = ring.alphabet().word("abb".repeat(9) + "aaaba");
    for (int threads = 1; threads <= 2; threads++) {
      List<OrbitState> built = new ArrayList<>();
      KnownClasses store =
          new KnownClasses() {
            @Override
            public Optional<WordSet> classOf(Word word) {
              return Optional.empty();
            }

            @Override
            public void add(Word word, OrbitState state) {
              built.add(state);
            }
          };
      Question question = new Question(new Moves(ring), first, second, false);
      Budget share = budget.withThreads(threads);
      try (Race race = new Race(share)) {
        race.enter(Method.SATURATION, new ExactClass(question, store, race.news), 1);
        while (!race.isEmpty()) {
          race.nextRound();
          race.turn(Long.MAX_VALUE);
        }
      }
      assertThat(built).hasSize(1);
      assertThat(refutation(question.verdict(null, share)))
          .isInstanceOfSatisfying(
              Refutation.ClosedClass.class,
              closed -> assertThat(closed.size()).isEqualTo(built.get(0).size()));
    }
  }

  @Test
  void longBraidsAreDecidedBothWays() {
    Word word = Systems.word(random, Samples.BRAIDS, 150);
    Word same = Samples.wander(Samples.BRAIDS, word, 2000, 150, random);
    WordProblem problem = new WordProblem(Samples.BRAIDS);
    assertThat(steps(problem.decide(word, same, budget))).isNotEmpty();
    // Braid monoids are cancellative, and 1122 and 2211 are different braids.
    Word first = word.concat(Word.of(0, 0, 1, 1)).concat(word);
    Word second = same.concat(Word.of(1, 1, 0, 0)).concat(same);
    assertThat(problem.decide(first, second, budget)).isInstanceOf(Verdict.Distinct.class);
  }

  @Test
  void aWordOfAHundredThousandLettersIsFollowedStepByStep() {
    String first = "0".repeat(60_000) + "11" + "0".repeat(39_998);
    String second = "11" + "0".repeat(99_998);
    assertThat(steps(decide(Systems.of("01", "110=011"), first, second))).hasSize(60_000);
  }

  @Test
  void pastTheMostStepsTheAnswerStandsAlone() {
    String a = "a".repeat(400);
    String b = "b".repeat(400);
    Verdict.Equivalent verdict =
        (Verdict.Equivalent) decide(Systems.of("ab", "ab=ba"), a + b, b + a);
    assertThat(verdict.derivation()).isEmpty();
    assertThat(verdict.tooLong()).isTrue();
  }

  @Test
  void aGroupIsCompletedUnderAnotherOrderWhereTheGivenOneNeverEnds() {
    RewritingSystem plane = Systems.of("abAB", "aA=", "Aa=", "bB=", "Bb=", "ab=ba");
    assertThat(new WordProblem(plane).completion(budget).orElseThrow().rules()).hasSize(8);
    RewritingSystem baumslagSolitar = Systems.of("aAbB", "aA=", "Aa=", "bB=", "Bb=", "baB=aa");
    assertThat(decide(baumslagSolitar, "Bab", "a")).isInstanceOf(Verdict.Distinct.class);
  }

  @Test
  void aHardPresentationEndsUnknownWithinItsMemory() {
    Budget small = budget.withMemory(1_000_000);
    int[] rounds = {0};
    Budget watched =
        small.withProgress(
            progress -> {
              if (++rounds[0] == 6) small.cancel();
            });
    Alphabet letters = Samples.TSEITIN.alphabet();
    Word first = letters.word("ccadcdcdc" + "a".repeat(12) + "b");
    Word second = letters.word("ccadcdcdc" + "a".repeat(72) + "b");
    Verdict.Unknown verdict =
        (Verdict.Unknown) new WordProblem(Samples.TSEITIN).decide(first, second, watched);
    assertThat(verdict.attempts())
        .extracting(attempt -> attempt.method() + " " + attempt.ending())
        .containsExactly(
            "CHARGES EXHAUSTED",
            "SEARCH OUT_OF_MEMORY",
            "COMPLETION OUT_OF_MEMORY",
            "QUOTIENT INTERRUPTED");
    assertThat(small.bytesLeft()).isEqualTo(1_000_000);
  }

  @Test
  void aCancelledBudgetGivesUnknown() {
    budget.cancel();
    Verdict.Unknown verdict = (Verdict.Unknown) decide(Systems.BENCHMARK, "aaaa", "bbbb");
    assertThat(verdict.interruption().orElseThrow().limit()).isEqualTo(Limit.CANCELLED);
  }

  @Test
  void theSearchStaysWithinTheMaximumLengthAndThenRefutesNothing() {
    RewritingSystem system = Systems.of("abc", "a=bbb", "bbb=c");
    Question question = new Question(new Moves(system), Word.of(0), Word.of(2), true);
    Samples.run(new Search(question, 2), Long.MAX_VALUE);
    assertThat(((Verdict.Unknown) question.verdict(null, budget)).attempts())
        .containsExactly(new Attempt(Method.SEARCH, Attempt.Ending.EXHAUSTED, 2, 1));
  }

  @Test
  void theReplayRejectsAStepThatNoRuleAllows() {
    Word ab = Word.of(0, 1);
    Word ba = Word.of(1, 0);
    RewritingSystem anchored =
        RewritingSystem.of(Alphabet.of("a", "b"), List.of(Rule.atStart(ab, ba)));
    Word start = ab.concat(ab);
    for (Derivation.Step step :
        List.of(
            new Derivation.Step(0, 2, ab, ba),
            new Derivation.Step(0, 0, ba, ab),
            new Derivation.Step(0, 0, ab, ab))) {
      assertThatThrownBy(
              () -> Replay.check(anchored, start, new Derivation(List.of(step)), start, budget))
          .hasMessageContaining("step 1");
    }
    Derivation astray = new Derivation(List.of(new Derivation.Step(0, 0, ab, ba)));
    assertThatThrownBy(() -> Replay.check(anchored, start, astray, start, budget))
        .hasMessageContaining("wrong word");
  }

  @Property(tries = 120, seed = "1")
  void theRaceAgreesWithTheExactClassOnOneThreadOrTwo(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    Word first =
        Systems.word(random, system, 6 + random.nextInt(system.alphabet().size() == 2 ? 12 : 6));
    Word second = Samples.partner(system, first, random);
    Budget threads = budget.withThreads(1 + random.nextInt(2));
    Verdict verdict = new WordProblem(system).decide(first, second, threads);
    if (OrbitState.of(system, first, budget).wholeClass().contains(second)) {
      assertThat(Samples.wordsAlong(system, first, new Derivation(steps(verdict))))
          .endsWith(second);
    } else {
      assertThat(verdict).isInstanceOf(Verdict.Distinct.class);
    }
  }

  @Property(tries = 60, seed = "2")
  void partitionGroupsWordsAsEnumerationDoes(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    List<Word> words = new ArrayList<>();
    Map<Word, List<Integer>> byLeast = new LinkedHashMap<>();
    for (int index = 0; index < 8; index++) {
      words.add(Systems.word(random, system, 4 + random.nextInt(2)));
      Word least = Enumeration.classOf(system, words.get(index)).first();
      byLeast.computeIfAbsent(least, unused -> new ArrayList<>()).add(index);
    }
    assertThat(new WordProblem(system).partition(words, budget).groups())
        .containsExactlyElementsOf(byLeast.values());
  }
}
