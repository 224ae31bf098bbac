package dev.orbitsrs.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  private static final String SWAP = "ab = ba\n";

  /** Its class is too wide for any budget. */
  private static final String WIDE = "system W { aa = bb = cc }\ncount a^200 in W";

  @Test
  void anAnswerShowsItsPlaceValueAndCertainty() {
    Run run = Run.of(SWAP + "count a^20 b^20 expect 137846528820", "check", "-");
    assertThat(run.out())
        .startsWith(
            "-:2: count a^20 b^20 → 137846528820 words (1.38 × 10¹¹)  [exact, saturation, expectation met");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
  }

  @Test
  void aDiagnosticLooksLikeACompilers() {
    assertThat(Run.of("alphabet a b 😀\n\tcount 😀bacab", "check", "-").err())
        .isEqualTo(
            """
            -:2:11: error: 'c' is not in the alphabet {a, b, 😀}
              \tcount 😀bacab
              \t          ^ add it to the alphabet on line 1
            """);
  }

  @Test
  void aLongLineIsClippedRoundTheCaret() {
    List<String> lines =
        Run.of(SWAP + "count " + "a".repeat(5000) + "c" + "b".repeat(5000), "check", "-")
            .err()
            .lines()
            .toList();
    assertThat(lines.get(1)).startsWith("  …a").endsWith("b…").hasSizeLessThan(130);
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('c'));
  }

  @Test
  void controlCharactersNeverReachTheTerminal() {
    String text = SWAP + "count c # \033[2J \u009b \u202e";
    assertThat(Run.of(text, "check", "-").err())
        .contains("␛[2J")
        .doesNotContain("\033", "\u009b", "\u202e");
    Run json = Run.of("", "check", "--json", "a\u009b\033");
    assertThat(json.out()).doesNotContain("\033", "\u009b");
    assertThat(json.json().get("file").getAsString()).isEqualTo("a\u009b\033");
  }

  @ParameterizedTest
  @CsvSource({
    "0, count ab expect 2",
    "0, count a^200 in W",
    "3, count a^200 in W expect 1e99",
    "3, sample 1 of a^200 in W",
    "1, sample 1 of a^200 in W|count ab expect 3",
    "2, count ab expect 3|count c"
  })
  void theExitStatusIsTheFirstThatApplies(int status, String questions) {
    String text = SWAP + "system W { aa = bb = cc }\n" + questions.replace('|', '\n');
    assertThat(Run.of(text, "check", "-", "--memory", "16m").status()).isEqualTo(status);
  }

  @Test
  void jsonIsOneLineForEachFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.srs"), SWAP + "count  c\ncount aabb expect 6\n");
    Run run = Run.of("", "check", "--json", file.toString(), folder.resolve("none").toString());
    List<String> lines = run.out().replaceAll("\"millis\":\\d+", "\"millis\":0").lines().toList();
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0))
        .contains(
            "\"diagnostics\":[{\"line\":2,\"column\":8,\"severity\":\"error\",\"code\":\"unknown-letter\",")
        .endsWith(
            "\"answers\":[{\"line\":3,\"question\":\"count\",\"certainty\":\"exact\",\"method\":\"saturation\","
                + "\"value\":\"6\",\"expectation\":\"met\",\"millis\":0}]}");
    assertThat(lines.get(1)).contains("unreadable-file");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void addedQuestionsFollowTheFilesOwn() {
    Run run =
        Run.of(
            SWAP + "word u = aab\ncount u\n",
            "check",
            "-",
            "--json",
            "--ask",
            "count c",
            "--ask",
            "least b u");
    assertThat(run.each("answers", "value")).containsExactly("3", "aabb");
    assertThat(run.each("answers", "line")).containsExactly("3", "5");
    assertThat(run.each("diagnostics", "ask")).containsExactly("1");
  }

  @Test
  void filesOfOtherFormatsCanBeAsked() {
    Run run = Run.of("(RULES ab c -> c ab)", "check", "-", "--json", "--ask", "least c ab^2");
    assertThat(run.each("answers", "value")).containsExactly("ab ab c");
  }

  @Test
  void aPresentationWithoutGeneratorsHasOnlyTheEmptyWord() {
    String trivial =
        "_RWS := rec(isRWS := true, generatorOrder := [], inverses := [], equations := []);";
    Run run = Run.of(trivial, "check", "-", "--json", "--ask", "count ε", "--ask", "classes 2");
    assertThat(run.each("answers", "value")).containsExactly("1", "0");
  }

  @Test
  void answersComeInOrderOnAnyNumberOfThreads() {
    StringBuilder text = new StringBuilder(SWAP);
    List<String> sizes = new ArrayList<>();
    for (int n = 300; n > 0; n -= 3) {
      text.append("count b a^").append(n).append('\n');
      sizes.add(Integer.toString(n + 1));
    }
    for (String threads : List.of("1", "4")) {
      assertThat(
              Run.of(text.toString(), "check", "-", "--json", "--threads", threads)
                  .each("answers", "value"))
          .isEqualTo(sizes);
    }
  }

  @Test
  void aQuestionThatExhaustsTheMemoryDoesNotStarveThoseBesideIt() {
    StringBuilder text = new StringBuilder("aaaa = baba = bbbb\nsystem W { aa = bb = cc }\n");
    List<String> certainties = new ArrayList<>();
    for (int n = 50; n < 53; n++) {
      text.append("count a^").append(4 * n).append(" in W\ncount a^").append(n).append('\n');
      certainties.addAll(List.of("bound", "exact"));
    }
    Run run = Run.of(text.toString(), "check", "-", "--json", "--threads", "6", "--memory", "16m");
    assertThat(run.each("answers", "certainty")).isEqualTo(certainties);
  }

  @Test
  void aTimeoutGivesABoundWithItsReason() {
    Run run = Run.of(WIDE, "check", "-", "--json", "--timeout", "0.05");
    assertThat(run.each("answers", "certainty")).containsExactly("bound");
    assertThat(run.each("answers", "reason").get(0)).contains("0.05 s", "--timeout");
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe, 141, ''", "No space left on device, 2, cannot write the output"})
  void aClosedPipeEndsQuietlyButAFullDiskDoesNot(String cause, int status, String message) {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream((SWAP + "count ab\n" + WIDE).getBytes(UTF_8));
    assertThat(Main.run(new String[] {"check", "-"}, new Console(in, closed, err, false)))
        .isEqualTo(status);
    assertThat(err.toString(UTF_8)).contains(message).hasLineCount(message.isEmpty() ? 0 : 1);
  }
}
