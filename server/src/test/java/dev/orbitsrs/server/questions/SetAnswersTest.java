package dev.orbitsrs.server.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.AnswerJson;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetAnswersTest {
  private static final String SWAP = "ab = ba\n";
  private static final String CYCLIC = "x^4 = ε\n";

  /** The class of a^4 b has 36 words, the longest of 20 letters. */
  private static final String DOUBLING = "ab = bba\n";

  private Evaluation evaluation = Exports.evaluation(Budget.unlimited());

  private JsonObject ask(String text) {
    Analysis analysis = Analysis.of(Parser.parse(text));
    assertThat(analysis.diagnostics()).isEmpty();
    Answer answer = Evaluators.answer(analysis.inquiries().get(0).question(), evaluation);
    return JsonParser.parseString(AnswerJson.of(answer, List.of())).getAsJsonObject();
  }

  private static void assertHolds(JsonObject answer, String members) {
    assertThat(answer.asMap())
        .containsAllEntriesOf(
            JsonParser.parseString("{" + members + "}").getAsJsonObject().asMap());
  }

  @Test
  void eachQuestionHasItsValueAndFields() {
    assertHolds(ask(SWAP + "count aabb where contains ba"), "certainty: exact, value: '5'");
    assertHolds(ask(SWAP + "least bbaa where starts b"), "value: baab");
    assertHolds(ask(SWAP + "list 2 of bbaa"), "value: [aabb, abab]");
    assertHolds(ask(SWAP + "sample 2 of bbaa where ends aa seed 5"), "value: [bbaa, bbaa]");
    assertHolds(ask(SWAP + "probability aabb where starts a"), "value: 0.5, fraction: '1/2'");
    assertHolds(ask(SWAP + "profile ab"), "value: [{a: 0.5, b: 0.5}, {a: 0.5, b: 0.5}]");
    assertHolds(ask(SWAP + "overlap aabb, aabb where starts a"), "value: 0.5, common: '3'");
  }

  @Test
  void aPatternThatIsPricedTwiceCostsTheSum() {
    assertHolds(
        ask(SWAP + "minimize aabb by ab: 0.1, ba: 0.3, ab: 0.2"),
        "value: 0.3, word: aabb, optima: '2'");
  }

  @Test
  void eachDifferenceIsToldInItsOwnAlphabet() {
    String other = "system Other {\nalphabet c b a\nab = cc = bb\n}\n";
    assertHolds(
        ask(SWAP + other + "compare ab, ab in Other"),
        "value: overlapping, onlyLeft: ba, onlyRight: cc");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "least %s",
        "sample 1 of %s",
        "profile %s",
        "minimize %s by a: 1",
        "overlap %s, ab"
      })
  void anEmptySetHasNoValueAndSaysWhy(String question) {
    JsonObject answer = ask(SWAP + question.formatted("ab where contains aa"));
    assertHolds(answer, "certainty: exact");
    assertThat(answer.has("value")).isFalse();
    assertThat(answer.get("reason").getAsString()).contains("no word passes");
  }

  @Test
  void aFiniteClassIsNotSearchedForAPump() {
    // With b weighing 1 and a 2, a half weighs 20, or 19 beside a middle a: F(21) + F(20).
    evaluation = Exports.evaluation(Budget.unlimited().withMemory(4 << 20));
    assertHolds(ask("a = bb\ncount a^20 where palindrome"), "certainty: exact, value: '17711'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "least %s where starts b",
        "list 1 of %s",
        "sample 1 of %s",
        "profile %s",
        "probability %s where starts a",
        "minimize %s by a: 1",
        "overlap forward ε, %s",
        "compare %s, a"
      })
  void aQuestionOnAnUnfinishedSetIsUnknown(String question) {
    String cutShort = "maxlength 4\na -> bbbbb\nbbbbb -> ε\n";
    assertHolds(
        ask(cutShort + question.formatted("forward a")), "certainty: unknown, maxlength: 4");

    evaluation = Exports.evaluation(Budget.unlimited().withMemory(1 << 20));
    assertHolds(ask("aa = bb = cc\n" + question.formatted("a^200")), "certainty: unknown");
  }

  @Test
  void aCountOfAnUnfinishedClassIsABound() {
    evaluation = Exports.evaluation(Budget.unlimited().withMemory(1 << 20));
    assertHolds(ask("aa = bb = cc\ncount a^200"), "certainty: bound");
    JsonObject filtered = ask("aa = bb = cc\ncount a^200 where starts a");
    assertHolds(filtered, "certainty: bound");
    assertThat(filtered.get("value").getAsBigInteger()).isGreaterThan(BigInteger.ONE);
  }

  @Test
  void aCountWhereLengthChangesIsExactInfiniteOrABound() {
    assertHolds(ask(DOUBLING + "count a^4 b"), "certainty: exact, value: '36', maxlength: 20");
    assertHolds(ask(DOUBLING + "maxlength 8\ncount a^4 b"), "certainty: bound, value: '5'");
    assertHolds(
        ask(CYCLIC + "count x"),
        "certainty: exact, value: infinite, reason: 'it holds (xxxx)^k x for infinitely many k'");
  }

  @Test
  void theFirstWordsOfAClassMayBeCertainWhereTheRestAreNot() {
    assertHolds(ask(CYCLIC + "list 2 of x^101"), "certainty: exact, value: [x, xxxxx]");
    assertHolds(ask(DOUBLING + "maxlength 8\nleast aaabba"), "certainty: exact, value: aaaab");
    assertHolds(ask(CYCLIC + "sample 1 of x"), "certainty: unknown");
  }

  @Test
  void aSecondQuestionAboutASetBuildsNothing() {
    for (String rules : List.of(SWAP, DOUBLING)) {
      ask(rules + "profile aaab where starts a");
      long builds = evaluation.cache().builds();
      ask(rules + "least aaab where starts a");
      assertThat(evaluation.cache().builds()).isEqualTo(builds);
    }
  }

  @Test
  void weightsTooFarApartAreRefused() {
    assertThatThrownBy(() -> ask(SWAP + "minimize ab by a: 1e30, b: 1"))
        .isInstanceOf(InvalidQuestionException.class)
        .hasMessageContaining("18 digits");
  }
}
