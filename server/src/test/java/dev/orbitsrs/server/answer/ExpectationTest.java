package dev.orbitsrs.server.answer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.answer.Expectation.Verdict;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectationTest {
  private static Verdict judge(String question, Answer answer) {
    return Analysis.of(Parser.parse("ab = ba\n" + question)).inquiries().get(0).judge(answer);
  }

  @ParameterizedTest
  @CsvSource({
    "100000000000000000000000000001, MET",
    "100000000000000000000000000000, FAILED",
    "1e29 within 1, MET",
    "1e29 within 0.5, FAILED",
    "0.96e29 within 5%, MET",
    "0.95e29 within 5%, FAILED",
    "infinite, FAILED"
  })
  void aCountIsComparedWithoutRounding(String expected, Verdict verdict) {
    Answer answer = Answer.exact("", Value.size(BigInteger.TEN.pow(29).add(BigInteger.ONE)));
    assertThat(judge("count a expect " + expected, answer)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "-0.3333333333, MET",
    "-0.33333333, FAILED",
    "-0.33 within 2%, MET",
    "0.33 within 0.1, FAILED"
  })
  void aRealMayBeOffByABillionth(String expected, Verdict verdict) {
    Answer answer = Answer.exact("", Value.real(-1.0 / 3));
    assertThat(judge("observe Z[1] on a expect " + expected, answer)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "10, UNDECIDED",
    "11, UNDECIDED",
    "infinite, UNDECIDED",
    "9 within 1, UNDECIDED",
    "9, FAILED"
  })
  void aBoundMeetsNothingButRefutesWhatLiesBelowIt(String expected, Verdict verdict) {
    assertThat(judge("count a expect " + expected, Answer.bound("", BigInteger.TEN, "")))
        .isEqualTo(verdict);
  }

  @Test
  void otherValuesMustBeEqual() {
    Answer ab = Answer.exact("", Value.word(Alphabet.of("a", "b"), Word.of(0, 1)));
    assertThat(judge("least ba expect a b", ab)).isEqualTo(Verdict.MET);
    assertThat(judge("least ba expect ba", ab)).isEqualTo(Verdict.FAILED);
    assertThat(judge("least ba expect ba", Answer.none("", ""))).isEqualTo(Verdict.FAILED);
    assertThat(judge("count a expect infinite", Answer.exact("", Value.infinite())))
        .isEqualTo(Verdict.MET);
    assertThat(judge("equiv a, b expect", Answer.exact("", Value.truth(false))))
        .isEqualTo(Verdict.FAILED);
    assertThat(judge("equiv a, b expect", Answer.unknown("", ""))).isEqualTo(Verdict.UNDECIDED);
  }
}
