package dev.orbitsrs.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.RuleChain;
import dev.orbitsrs.grammar.syntax.Statement;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static String refusal(String text) {
    Document document = Parser.parse(text);
    assertThat(document.problems()).hasSize(1);
    Problem problem = document.problems().get(0);
    return problem.code() + ": " + problem.message();
  }

  @Test
  void deepBracketsAreRefusedAndTheRestOfTheFileIsRead() {
    String text = "count " + "(".repeat(100_000) + "\na = b";
    assertThat(refusal(text)).contains("nesting-too-deep", "limit of 200");
    assertThat(Outline.of(text)).startsWith("Broken(QUESTION); RuleChain");
    assertThat(refusal("rec(a := " + "[".repeat(100_000))).contains("nesting-too-deep");
  }

  @Test
  void bracketsMayNestUpToTheLimit() {
    String filter = "not (".repeat(Limits.NESTING) + "distinct" + ")".repeat(Limits.NESTING);
    assertThat(Parser.parse("count a where " + filter).problems()).isEmpty();
  }

  @Test
  void aWordMayHaveAMillionLettersWithSpaces() {
    Statement word = Parser.parse("word u = " + "a σ1 ".repeat(500_000)).statements().get(0);
    assertThat(((Statement.WordDefinition) word).word().factors().size()).isEqualTo(1_000_000);
  }

  @Test
  void anAriTermMayBeAsDeepAsAWordIsLong() {
    String term = "(a ".repeat(100_000) + "x" + ")".repeat(100_000);
    Statement rule = Parser.parse("(format TRS)(fun a 1)(rule " + term + " x)").statements().get(1);
    assertThat(((RuleChain) rule).sides().get(0).factors().size()).isEqualTo(100_000);
  }

  @Test
  void eachLimitOnSizeIsNamed() {
    assertThat(refusal(" ".repeat(Limits.FILE_SIZE + 1))).contains("16 MB");
    assertThat(refusal("a" + " = a".repeat(100_000))).contains("statement-too-long", "200,000");
    assertThat(refusal(")\n".repeat(1001))).contains("1,000 syntax errors", "closes nothing");
    assertThat(refusal("(RULES " + "a->b,".repeat(100_001) + ")")).contains("100,000 rules");
    assertThat(refusal("observe 1e999999999 X[1] on a")).contains("bad-number");
  }
}
