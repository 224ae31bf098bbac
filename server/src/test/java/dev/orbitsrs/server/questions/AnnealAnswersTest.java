package dev.orbitsrs.server.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Certainty;
import dev.orbitsrs.server.answer.Value;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnealAnswersTest {
  private static final String SYSTEMS =
      """
      ab = ba
      system Paper { aaaa = baba = bbbb }
      system Sorting { ba -> ab }
      system Growing { a = bb }
      """;

  private final Evaluation evaluation = Exports.evaluation(Budget.unlimited());

  @Test
  void anEstimateCarriesItsQualityAndSettings() {
    Answer answer = ask("count aaabbb using anneal");
    assertThat(answer.certainty()).isEqualTo(Certainty.ESTIMATE);
    assertThat(answer.value()).isEqualTo(Value.size(BigInteger.valueOf(20)));
    assertThat(answer.fields())
        .containsKeys("dirichletEnergy", "nonConnected", "preparedFidelity", "settings");
  }

  @Test
  void settingsThatFailALimitGiveNoValue() {
    Answer answer = ask("count babbabbaabaaaababaab in Paper using anneal(chi 2, tau 1)");
    assertThat(answer.certainty()).isEqualTo(Certainty.UNKNOWN);
    assertThat(answer.value()).isNull();
    assertThat(answer.reason()).contains("Dirichlet energy", "raise chi or tau");
    assertThat(((Value.Real) answer.fields().get("dirichletEnergy")).number()).isGreaterThan(2e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "probability aaabbb where contains aa",
        "overlap aaabbb, aaabbb where starts a",
        "overlap aababbbbaa, aababbbbaa in Paper",
        "entropy aaabbb at 2",
        "entropy aaabbb where ends b",
        "observe X[1] X[3] + Y[2] Y[3] + 0.5 Z[2] on aaaabb",
      })
  void aRealEstimateIsNearTheExactAnswer(String question) {
    double exact = ((Value.Real) ask(question).value()).number();
    assertThat(((Value.Real) ask(question + " using anneal").value()).number())
        .isCloseTo(exact, within(0.02 * exact));
  }

  @Test
  void fidelitiesDecideEquivalence() {
    assertThat(ask("equiv aabb, baba using anneal").value()).isEqualTo(Value.truth(true));
    assertThat(ask("equiv aabb, abbb using anneal").value()).isEqualTo(Value.truth(false));
    Answer partition = ask("partition aabb, abbb, baba, ab using anneal");
    assertThat(partition.fields().get("groups"))
        .isEqualTo(ask("partition aabb, abbb, baba, ab").fields().get("groups"));
    assertThat(((Value.Items) partition.fields().get("fidelity")).items()).hasSize(4);
  }

  @Test
  void aWordIsAnnealedOnceForEachChoiceOfSettings() {
    for (String question : List.of("count aabb", "profile aabb", "sample 3 of aabb where ends a")) {
      assertThat(ask(question + " using anneal").certainty()).isEqualTo(Certainty.ESTIMATE);
    }
    assertThat(evaluation.cache().builds()).isEqualTo(1);
    ask("count aabb using anneal(chi 8)");
    assertThat(evaluation.cache().builds()).isEqualTo(2);
  }

  @Test
  void anEmptySetHasACountButNoSample() {
    assertThat(ask("count aabb where contains aaa using anneal").value())
        .isEqualTo(Value.size(BigInteger.ZERO));
    assertThat(ask("sample 1 of aabb where contains aaa using anneal").value()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"count forward bbaa in Sorting", "count ab in Growing"})
  void systemsWithoutALaplacianAreRefused(String question) {
    assertThatThrownBy(() -> ask(question + " using anneal"))
        .isInstanceOf(InvalidQuestionException.class)
        .hasMessageContaining("leave out");
  }

  private Answer ask(String question) {
    Analysis analysis = Analysis.of(Parser.parse(SYSTEMS + question));
    assertThat(analysis.diagnostics()).isEmpty();
    return Evaluators.answer(analysis.inquiries().get(0).question(), evaluation);
  }
}
