package dev.orbitsrs.server.answer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.meaning.Question;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderingTest {
  private static final Question COUNT =
      Analysis.of(Parser.parse("a = b\ncount a")).inquiries().get(0).question();

  @ParameterizedTest
  @CsvSource({
    "999999999, 999999999",
    "1000000000, 1.00 × 10⁹",
    "14774076536565714400130361531, 1.48 × 10²⁸",
    "99960000000, 1.00 × 10¹¹"
  })
  void aLargeSizeHasAReadableForm(BigInteger size, String readable) {
    assertThat(Sizes.readable(size)).isEqualTo(readable);
  }

  @Test
  void aBoundIsNeverRoundedUp() {
    Answer bound = Answer.bound("", BigInteger.valueOf(1_999_999_999), "");
    assertThat(AnswerText.headline(COUNT, bound)).isEqualTo("at least 1.99 × 10⁹ words");
    assertThat(AnswerText.statement(COUNT, bound))
        .isEqualTo("at least 1999999999 words (1.99 × 10⁹)");
  }

  @Test
  void anEstimateShowsFewerDigitsThanAnExactNumber() {
    Question entropy = Analysis.of(Parser.parse("a = b\nentropy ab")).inquiries().get(0).question();
    Value third = Value.real(1 / 3.0);
    Answer estimate = Answer.estimate("", third).with("renyi2", third);
    assertThat(AnswerText.statement(entropy, estimate)).isEqualTo("about 0.333333 bits");
    assertThat(AnswerText.details(estimate, List.of())).containsExactly("renyi2: 0.333333");
    assertThat(AnswerText.statement(entropy, Answer.exact("", third)))
        .isEqualTo("0.333333333333 bits");
    assertThat(AnswerText.statement(entropy, Answer.exact("", Value.real(1)))).isEqualTo("1 bit");
  }

  @Test
  void aDerivationTakesItsLabelsWhenItIsShown() {
    Value.Step step = new Value.Step(1, 0, Word.of(0, 1), Word.EMPTY);
    Answer answer =
        Answer.exact("search", Value.truth(true))
            .with(
                "derivation",
                new Value.Derivation(Alphabet.of("s1", "s2"), step.from(), List.of(step)));
    assertThat(AnswerJson.of(answer, List.of("other", "cancel")))
        .isEqualTo(
            "{\"certainty\":\"exact\",\"method\":\"search\",\"value\":true,\"derivation\":"
                + "[{\"rule\":\"cancel\",\"position\":1,\"from\":\"s1 s2\",\"to\":\"\"}]}");
    assertThat(AnswerText.details(answer, List.of("other", "cancel")))
        .containsExactly("derivation: 1 step", "  at 1: s1 s2 → ε  by cancel");
  }

  @Test
  void anUnknownAnswerHasNoValueAndJsonHasNoNaN() {
    Answer answer = Answer.unknown("anneal", "why").with("energy", Value.real(Double.NaN));
    assertThat(AnswerJson.of(answer, List.of()))
        .isEqualTo(
            "{\"certainty\":\"unknown\",\"method\":\"anneal\",\"reason\":\"why\",\"energy\":null}");
  }
}
