package dev.orbitsrs.server.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.questions.OutsideProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TargetTest {
  /** Letters that are syntax, keywords or predefined names in one target or another. */
  private static final String ODD =
      """
      alphabet "(" ")" ""\" "|" "a b" "->" "ε" "in" x x1 nil E end 0 "#" "a..b" RULES
      "(" ")" -> ")" "("
      ""\" "|" "a b" -> "->" "ε" "in"
      x x1 nil E -> end 0 "#" "a..b" RULES
      """;

  @TempDir Path directory;

  private static RewritingSystem read(String text) {
    Analysis analysis = Analysis.of(Parser.parse(text));
    assertThat(analysis.diagnostics()).as(text).isEmpty();
    return analysis.systems().get("").system();
  }

  @ParameterizedTest
  @EnumSource(names = {"SRS", "TPDB", "ARI"})
  void aRoundTripKeepsLettersRulesAndDirections(Target target) throws InexpressibleException {
    for (String text :
        List.of(
            "ab -> ba; aa -> ε",
            "alphabet b unused a; ab -> ba",
            "alphabet a aa σ1 + - 0; a a -> aa; σ1 + = - 0; ε -> -",
            "R := rec(generatorOrder := [a, a^-1], equations := []);")) {
      assertThat(read(target.write(read(text)))).isEqualTo(read(text));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SRS", "TPDB", "ARI"})
  void oddLettersSurviveOrGetDistinctStandIns(Target target) throws InexpressibleException {
    RewritingSystem original = read(ODD);
    String text = target.write(original);
    RewritingSystem copy = read(text);
    assertThat(copy.rules()).isEqualTo(original.rules());
    assertThat(copy.alphabet().size()).isEqualTo(original.alphabet().size());
    for (int i = 0; i < copy.alphabet().size(); i++) {
      String name = copy.alphabet().names().get(i);
      if (name.equals(original.alphabet().names().get(i))) continue;
      assertThat(target).isNotEqualTo(Target.SRS);
      assertThat(text).contains(name + " stands for the letter");
    }
  }

  @Test
  void anEquationIsWrittenOnceAndNotFromTheEmptyWord() throws InexpressibleException {
    assertThat(Target.TPDB.write(read("ab = ba; ε = aa")))
        .isEqualTo("(RULES\n  a b -> b a ,\n  a a ->\n)\n");
  }

  @ParameterizedTest
  @CsvSource({
    "ab |-> ba, only at the start",
    "ab ->| ba, only at the end",
    "a[i] b[i+2] = b[i] a[i+2], across a gap",
    "a[1] = b[1], fixed positions",
    "ab = ba; boundary periodic, periodic"
  })
  void rulesThatDependOnTheirPlaceAreRefused(String text, String reason) {
    assertThatThrownBy(() -> Target.ARI.write(read(text)))
        .isInstanceOf(InexpressibleException.class)
        .hasMessageContainingAll("ari", reason);
  }

  @Test
  void gapFindsTheKnownMonoids() throws Exception {
    String script =
        Target.GAP.write(read("EE = XX = (EX)^3 = ε"))
            + "Print(Size(M), \"\\n\");\n"
            + Target.GAP.write(read("aa = a; bb = b; aba = bab"))
            + "Print(Size(M), \"\\n\");\n"
            + Target.GAP.write(read(ODD))
            + "Print(Size(GeneratorsOfMonoid(M)), \" \", Size(relations), \"\\n\");\nQUIT;\n";
    OutsideProgram gap = program("gap", "-q", "-A", "-c", "QUIT;");
    // The symmetric group on three points, and its 0-Hecke monoid.
    assertThat(gap.run("-q", "-A", "--quitonbreak", save(script)))
        .containsExactly("6", "6", "17 3");
  }

  @Test
  void maudeListsTheKnownClasses() throws Exception {
    String script =
        Target.MAUDE.write(read("ab -> ba"))
            + "search b b a a =>* W:Word .\n"
            + Target.MAUDE.write(read(ODD))
            + "search x1x x1x x2 =>* W:Word .\n"
            + Target.MAUDE.write(read("alphabet a b; aa = ε"))
            + "search [, 1] b b =>* W:Word .\nquit\n";
    List<String> output =
        program("maude", "--version").run("-no-banner", "-no-advise", "-batch", save(script));
    assertThat(output).noneMatch(line -> line.contains("Warning"));
    // C(4, 2) words; three places for ')'; the word itself and three places for aa.
    assertThat(String.join("\n", output).split("No more solutions", -1))
        .extracting(search -> search.lines().filter(line -> line.startsWith("Solution")).count())
        .containsExactly(6L, 3L, 4L, 0L);
  }

  @Test
  void maudeCountsTheClassesOfRandomSystemsAsOrbitDoes() throws Exception {
    Random random = new Random(1);
    StringBuilder script = new StringBuilder();
    List<Long> sizes = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      StringBuilder text = new StringBuilder("alphabet a b c\n");
      for (int length = i % 4 == 0 ? 1 : 2; length <= 3; length++) {
        String left = letters(random, length);
        String right = letters(random, length);
        if (!left.equals(right)) text.append(left + " = " + right + "\n");
      }
      RewritingSystem system = read(text.toString());
      String word = letters(random, 7);
      script.append(Target.MAUDE.write(system)).append("search " + word + " =>* W:Word .\n");
      Word start = system.alphabet().word(word.replace(" ", ""));
      sizes.add(OrbitState.of(system, start, Budget.unlimited()).size().longValueExact());
    }
    List<String> output =
        program("maude", "--version")
            .run("-no-banner", "-no-advise", "-batch", save(script + "quit\n"));
    assertThat(String.join("\n", output).split("No more solutions", -1))
        .extracting(search -> search.lines().filter(line -> line.startsWith("Solution")).count())
        .startsWith(sizes.toArray(Long[]::new));
  }

  private static String letters(Random random, int length) {
    return String.join(" ", random.ints(length, 'a', 'd').mapToObj(Character::toString).toList());
  }

  private OutsideProgram program(String name, String... probe) throws InterruptedException {
    return OutsideProgram.find(name, directory, List.of(name), probe);
  }

  private String save(String script) throws IOException {
    return Files.writeString(directory.resolve("script.txt"), script).toString();
  }
}
