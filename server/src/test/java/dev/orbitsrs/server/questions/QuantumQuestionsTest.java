package dev.orbitsrs.server.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Certainty;
import dev.orbitsrs.server.answer.Expectation;
import dev.orbitsrs.server.answer.Expectation.Verdict;
import dev.orbitsrs.server.answer.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantumQuestionsTest {
  private static final String SYSTEMS =
      """
      ab = ba
      system Wide { aa = bb = cc }
      system Sorting { ba -> ab }
      system Dyck {
        alphabet S a b
        S -> aSbS
        S -> ε
      }
      """;

  private final Evaluation evaluation = Exports.evaluation(Budget.unlimited());

  @Test
  void entropyCarriesItsSpectrumAndProfile() {
    Answer answer = ask("entropy aabb");
    assertThat(answer.certainty()).isEqualTo(Certainty.EXACT);
    assertThat(reals(answer, "spectrum"))
        .containsExactly(new double[] {4 / 6.0, 1 / 6.0, 1 / 6.0}, within(1e-12));
    assertThat(real(answer.fields().get("renyi2"))).isCloseTo(1, within(1e-12));
    assertThat(reals(answer, "profile"))
        .containsExactly(new double[] {1, real(answer.value()), 1}, within(1e-12));
  }

  @Test
  void theCutOfALanguageIsInTheMiddleOfItsWords() {
    // aabb and abab share no half.
    Answer answer = ask("entropy forward S in Dyck where length 4 and only a b");
    assertThat(real(answer.value())).isCloseTo(1, within(1e-12));
  }

  @Test
  void theLaplacianCountsTheEdgesThatLeaveAFilteredSet() {
    // Of aabb, abab and abba, the last two each have a neighbour that starts with b.
    assertThat(real(ask("observe laplacian on aabb where starts a").value()))
        .isCloseTo(2 / 3.0, within(1e-12));
  }

  @Test
  void aLoneWordIsToldThatItHasNoGap() {
    Answer answer = ask("gap aaaa");
    assertThat(answer.certainty()).isEqualTo(Certainty.EXACT);
    assertThat(answer.value()).isNull();
    assertThat(answer.reason()).contains("no gap", "one word");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          equiv aabb, abab using swap                              | true
          equiv aabb, aaab using swap                              | false
          equiv aabb, abab using echo(tau 30, schedule optimal)    | true
          equiv aabb, aab using echo(steps 200)                    | false
          equiv aabb, abab using swap(layers 6)                    | true
          """)
  void protocolsEstimateEquivalence(String question, boolean expected) {
    Answer answer = ask(question);
    assertThat(answer.certainty()).isEqualTo(Certainty.ESTIMATE);
    assertThat(answer.value()).isEqualTo(Value.truth(expected));
    assertThat(real(answer.fields().get("preparedFidelity"))).isBetween(0.95, 1.0);
    assertThat(real(answer.fields().get("standardError"))).isPositive();
  }

  @Test
  void aCountHasItsErrorInWordsAndMayBeFiltered() {
    Answer answer = ask("count aabb where starts a using swap(shots 1000000)");
    assertThat(answer.value()).isEqualTo(Value.size(BigInteger.valueOf(3)));
    assertThat(real(answer.fields().get("standardError"))).isCloseTo(16e-3, within(1e-3));
  }

  @Test
  void roundingACountDoesNotNarrowItsTolerance() {
    Answer answer = ask("count aabb using swap(shots 100000)");
    double unrounded = real(answer.fields().get(Expectation.UNROUNDED));
    assertThat(unrounded).isCloseTo(6, within(0.3)).isNotCloseTo(6, within(1e-4));
    Value near = new Value.Decimal(BigDecimal.valueOf(unrounded));
    assertThat(new Expectation(near, new BigDecimal("1e-5")).judge(answer)).isEqualTo(Verdict.MET);
    assertThat(new Expectation(Value.integer(6), null).judge(answer)).isEqualTo(Verdict.MET);
    assertThat(new Expectation(Value.integer(7), new BigDecimal("0.5")).judge(answer))
        .isEqualTo(Verdict.FAILED);
  }

  @Test
  void anotherSeedReusesThePreparedStates() {
    Answer first = ask("overlap aabb, aabb in Wide using swap(seed 1)");
    long builds = evaluation.cache().builds();
    assertThat(ask("overlap aabb, aabb in Wide using swap(seed 2)")).isNotEqualTo(first);
    assertThat(evaluation.cache().builds()).isEqualTo(builds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          equiv aabb, abab using swap(shots 5)              | raise 'shots'
          overlap aabb, aabb in Wide using echo(shots 2)    | raise 'shots'
          count a^11 b using swap                           | raise 'shots' to about
          equiv aabb, abab using echo(tau 1, steps 10)      | too fast
          equiv aabb, abab using swap(tau 200, steps 10)    | raise 'steps'
          equiv aabb, abab using swap(layers 1)             | raise 'layers'
          count (ab)^12 using swap                          | 2704156 words, and the limit is 1048576
          count a^200 in Wide using swap                    | reaches at least
          count (ab)^5 using swap(steps 900000000)          | 900000000 steps on 252 words
          gap (ab)^50                                       | 1.01 × 10²⁹ words
          """)
  void whatCannotBeToldIsUnknownWithTheWayOut(String question, String reason) {
    Answer answer = ask(question);
    assertThat(answer.certainty()).isEqualTo(Certainty.UNKNOWN);
    assertThat(answer.reason()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          entropy forward S in Dyck where length <= 4        | words of one length
          entropy forward S in Dyck where length 2 at 3      | past the end
          observe laplacian on S in Dyck where length 2      | rules that keep length
          count S in Dyck using swap                         | rules that keep length
          count forward ba in Sorting using swap             | both ways
          overlap ab where starts a, ab using echo           | cannot apply a filter
          count ab using swap(layers 2, tau 5)               | takes the place of the anneal
          """)
  void whatHasNoMeaningIsRefused(String question, String reason) {
    assertThatThrownBy(() -> ask(question))
        .isInstanceOf(InvalidQuestionException.class)
        .hasMessageContaining(reason);
  }

  private Answer ask(String question) {
    Analysis analysis = Analysis.of(Parser.parse(SYSTEMS + question));
    assertThat(analysis.diagnostics()).isEmpty();
    return Evaluators.answer(analysis.inquiries().get(0).question(), evaluation);
  }

  private static double real(@Nullable Value value) {
    if (value instanceof Value.Real real) return real.number();
    throw new AssertionError(value + " is not a real number");
  }

  private static double[] reals(Answer answer, String field) {
    if (answer.fields().get(field) instanceof Value.Items list) {
      return list.items().stream().mapToDouble(QuantumQuestionsTest::real).toArray();
    }
    throw new AssertionError(field + " is not a list");
  }
}
