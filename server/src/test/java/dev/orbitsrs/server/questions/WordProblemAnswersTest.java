package dev.orbitsrs.server.questions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.AnswerText;
import dev.orbitsrs.server.answer.Certainty;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.cache.CachePool;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.meaning.WordClass;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordProblemAnswersTest {
  private static final RewritingSystem BENCHMARK = system("ab", "aaaa=baba", "baba=bbbb");

  private final Budget budget = Budget.unlimited();
  private final Evaluation evaluation = new Evaluation(budget, new CachePool(budget).open());

  private static RewritingSystem system(String letters, String... rules) {
    Alphabet alphabet = Alphabet.of(letters.split("", letters.length()));
    List<Rule> read = new ArrayList<>();
    for (String rule : rules) {
      String[] sides = rule.split("=", -1);
      read.add(Rule.of(alphabet.word(sides[0]), alphabet.word(sides[1])));
    }
    return RewritingSystem.of(alphabet, read);
  }

  private static Question question(RewritingSystem system, String left, String right) {
    Alphabet alphabet = system.alphabet();
    return new Question.Equiv(
        system, OptionalInt.empty(), alphabet.word(left), alphabet.word(right));
  }

  private Answer equiv(RewritingSystem system, String left, String right) {
    return Evaluators.answer(question(system, left, right), evaluation);
  }

  @Test
  void aDerivationNamesItsRulesAndCountsPositionsFromOne() {
    assertThat(AnswerText.details(equiv(BENCHMARK, "baaaa", "bbbbb"), List.of("melt", "grow")))
        .endsWith("  at 2: aaaa → baba  by melt", "  at 2: baba → bbbb  by grow");
  }

  @Test
  void aChargeIsWrittenAsAFormulaWithItsTwoValues() {
    assertThat(equiv(BENCHMARK, "b" + "a".repeat(19), "aab" + "a".repeat(17)).reason())
        .isEqualTo(
            "no rule changes the charge #(b at 1, 5, 9, …) − #(b at 3, 7, 11, …), which is 1 for"
                + " the first word and -1 for the second");
    assertThat(equiv(system("x", "xxxx="), "xxx", "x").reason())
        .contains("#(x) modulo 4, which is 3");
    assertThat(equiv(system("01", "1001=0110", "10001=01010"), "110000", "000011").reason())
        .contains("(sum of the positions of 1)");
  }

  @Test
  void normalFormsComeWithTheirOrder() {
    assertThat(equiv(system("aAbB", "aA=", "Aa=", "bB=", "Bb="), "abAB", "").reason())
        .isEqualTo(
            "their normal forms differ: abAB and ε, under 4 rules, a complete system (shortlex"
                + " order, a < A < b < B)");
  }

  @Test
  void unequalBraidsComeWithTheirFraction() {
    RewritingSystem braids =
        system("abcABC", "aA=", "Aa=", "bB=", "Bb=", "cC=", "Cc=", "aba=bab", "bcb=cbc", "ac=ca");
    assertThat(equiv(braids, "aaC", "c").reason()).contains("N = aa and D = cc", "Ore's theorem");
  }

  @Test
  void aClassTooWideToBuildStillHasALeastWord() {
    RewritingSystem pairs = system("abc", "aa=bb", "bb=cc");
    Word word = pairs.alphabet().word("cc".repeat(60) + "bc");
    WordClass set = new WordClass(pairs, OptionalInt.empty(), word, Filter.all());
    Answer answer =
        Evaluators.answer(new Question.Least(set), evaluation.within(budget.withMemory(1 << 20)));
    assertThat(answer.method()).isEqualTo("completion");
    assertThat(answer.value())
        .isEqualTo(Value.word(pairs.alphabet(), pairs.alphabet().word("aa".repeat(60) + "bc")));
  }

  @Test
  void aClassInTheCacheAnswersWithoutAnotherBuild() {
    RewritingSystem system = system("ab", "ab=ba");
    evaluation.orbit(system, system.alphabet().word("aabb"));
    Answer answer = equiv(system, "abab", "bbaa");
    assertThat(answer.method()).isEqualTo("cache");
    assertThat(answer.fields()).containsKey("derivation");
  }

  @Test
  void anUnknownAnswerSaysWhatWasTried() {
    RewritingSystem tseitin =
        system("abcde", "ac=ca", "ad=da", "bc=cb", "bd=db", "eca=ce", "edb=de", "cca=ccae");
    Question question =
        question(tseitin, "ccadcdcdc" + "a".repeat(12), "ccadcdcdc" + "a".repeat(72));
    Budget stopped = budget.child();
    Budget watched = stopped.withProgress(progress -> stopped.cancel());
    Answer answer = Evaluators.answer(question, evaluation.within(watched));
    assertThat(answer.certainty()).isEqualTo(Certainty.UNKNOWN);
    assertThat(answer.reason())
        .contains("it was stopped", "all charges agree", "completion reached");
  }

  @Test
  void partitionGivesGroupsFromOneAndTheirFidelities() {
    RewritingSystem system = system("ab", "ab=ba");
    List<Word> words = Stream.of("ab", "aa", "ba").map(system.alphabet()::word).toList();
    Answer answer =
        Evaluators.answer(new Question.Partition(system, OptionalInt.empty(), words), evaluation);
    assertThat(answer.value()).isEqualTo(Value.integer(2));
    assertThat(AnswerText.details(answer, List.of()))
        .containsExactly("groups: (1, 3), (2)", "fidelity: (1, 0, 1), (0, 1, 0), (1, 0, 1)");
  }

  @Test
  void classesListsSizesFromTheLargestWithItsLeastWord() {
    Question question =
        new Question.Classes(system("ab", "ab=ba"), OptionalInt.empty(), 2, Filter.all());
    Answer answer = Evaluators.answer(question, evaluation);
    assertThat(answer.value()).isEqualTo(Value.size(BigInteger.valueOf(3)));
    assertThat(AnswerText.details(answer, List.of()))
        .containsExactly("sizes: (size: 2, classes: 1, least: ab), (size: 1, classes: 2)");
  }
}
