package dev.orbitsrs.server.analysis;

import static dev.orbitsrs.server.analysis.Snippet.clean;
import static dev.orbitsrs.server.analysis.Snippet.only;
import static dev.orbitsrs.server.analysis.Snippet.question;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Expectation;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuestionsTest {
  private static final String SWAP = "ab = ba\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count %s where contains ab and not matches /a*/",
        "equiv %s, baba using swap(tau 2, seed 5)",
        "minimize %s by ab: 2",
        "observe X[1] + 0.5 |ab><ba|[L-1] on %s using anneal(chi 4)"
      })
  void aQuestionMeansTheSameUnderOtherCommentsLabelsNamesAndSystems(String form) {
    Question plain = question(SWAP + form.formatted("abab"));
    String edited = "# new\nrule s: ab = ba\nsystem T { x = y }\nword u = (ab)^2\n";
    assertThat(question(edited + form.formatted("u"))).isEqualTo(plain).hasSameHashCodeAs(plain);
    assertThat(question("ab = bb\n" + form.formatted("abab"))).isNotEqualTo(plain);
  }

  @Test
  void eachSetNamesItsOwnSystem() {
    var overlap =
        (Question.Overlap) question(SWAP + "system S { a -> b }\noverlap a, forward a in S");
    assertThat(overlap.left().system().rules().get(0).left().length()).isEqualTo(2);
    assertThat(overlap.right().system().isForward()).isTrue();
    only("no-system", "system S { a = b }\noverlap «a», a in S");
  }

  @Test
  void filtersCountPositionsFromOneAndIncludeTheirBounds() {
    var count =
        (Question.Count) question(SWAP + "count ab where at 2 b or has >= 3 a or length < 8");
    assertThat(count.set().filter())
        .isEqualTo(
            new Filter.Or(
                List.of(
                    new Filter.At(1, Word.of(1)),
                    new Filter.Has(Word.of(0), 3, Filter.UNBOUNDED),
                    new Filter.Length(0, 7))));
  }

  @Test
  void settingsThatAreLeftOutStayOpen() {
    var annealed = (Question.Annealed) question(SWAP + "count ab using anneal(tau 1e3)");
    assertThat(annealed.tau()).hasValue(1000);
    assertThat(annealed.chi()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "bad-position; count ab where at «0» a",
        "bad-position; entropy ab at «3»",
        "bad-position; observe Z«[3]» on ab",
        "bad-position; observe |ab><ba|«[L]» on ab",
        "bad-operator; observe «|ab><b|[1]» on ab",
        "bad-regex; count ab where matches /a«c»/",
        "empty-word; minimize ab by «ε»: 1",
        "unknown-method; count ab using «aneal»",
        "unsupported-method; count ab «using echo»",
        "unknown-setting; count ab using anneal(«shots» 3)",
        "duplicate-setting; count ab using anneal(chi 3, «chi» 4)",
        "bad-setting; count ab using anneal(chi «2.5»)",
        "bad-setting; count ab using anneal(dt «0»)",
        "bad-setting; count ab using swap(schedule «best»)",
        "bad-expectation; count ab «expect»",
        "bad-expectation; count ab expect «true»",
        "bad-expectation; gap ab expect «infinite»",
        "bad-expectation; compare a, b expect «same»",
        "bad-expectation; least ab expect ab «within 1»",
        "bad-expectation; profile ab «expect 1»"
      })
  void anErrorInOneQuestionLeavesTheOthersAnswered(String code, String question) {
    String text = SWAP + question + "\ncount a";
    only(code, text);
    assertThat(new Snippet(text).analysis.inquiries()).hasSize(1);
  }

  @Test
  void paulisNeedTwoLetters() {
    only("bad-operator", "alphabet a b c\nobserve «X[1]» on ab");
  }

  @Test
  void anAddedQuestionSeesTheNamesAndHasItsOwnErrors() {
    Analysis file = clean(SWAP + "word u = ab\nword v = abc");
    assertThat(file.ask(Parser.parse("count u")).inquiries().get(0).question())
        .isEqualTo(question(SWAP + "count ab"));
    assertThat(file.ask(Parser.parse("count v")).diagnostics().get(0).problem().range())
        .isEqualTo(new Range(6, 7));
    assertThat(file.ask(Parser.parse("aa = bb")).diagnostics().get(0).problem().code())
        .isEqualTo("not-a-question");
  }

  @Test
  void aRecordedAnswerMeetsItsOwnExpectation() {
    Alphabet letters = Alphabet.of("(", "s1");
    Map<String, Answer> answers =
        Map.of(
            "count s1", Answer.exact("", Value.size(BigInteger.TEN.pow(40))),
            "count s1 expect 3", Answer.exact("", Value.infinite()),
            "equiv s1, s1", Answer.exact("", Value.truth(false)),
            "gap s1", Answer.exact("", Value.real(1e-7 / 3)),
            "entropy s1", Answer.exact("", Value.real(1e5 / 3)),
            "overlap s1, s1", Answer.estimate("", Value.real(0.36)),
            "list 2 of s1",
                Answer.exact("", Value.words(letters, List.of(Word.EMPTY, Word.of(0, 1)))));
    answers.forEach(
        (question, answer) -> {
          String text = "alphabet \"(\" s1\n" + question + " # note";
          String edited = Snippet.apply(text, clean(text).inquiries().get(0).recording(answer));
          assertThat(clean(edited).inquiries().get(0).judge(answer))
              .as(edited)
              .isEqualTo(Expectation.Verdict.MET);
        });
  }
}
