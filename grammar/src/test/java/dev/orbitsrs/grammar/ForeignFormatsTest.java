package dev.orbitsrs.grammar;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Document.Format;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.RuleChain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignFormatsTest {
  /** Returns the letters and then each rule's sides. */
  private static String system(String text, Format format) {
    Document document = Parser.parse(text);
    assertThat(document.format()).isEqualTo(format);
    assertThat(document.problems()).isEmpty();
    return Outline.of(document)
        .replaceAll("Alphabet|Entry|RuleChain|, DIRECTED|, BOTH_WAYS|[()]", "");
  }

  @Test
  void inTpdbTextANameIsOneLetterAndASideMayBeEmpty() {
    assertThat(
            system("(from a (made-up) \":-)\")\n( RULES ab # ->= -, a-b->, -> ab,\n)", Format.TPDB))
        .isEqualTo("# - a-b ab; <ab|#> <->; <a-b> <∅>; <∅> <ab>");
  }

  @Test
  void tpdbTermsOverUnarySymbolsAreWords() {
    assertThat(system("(RULES b(a(x)) -> a(x) a(y) -> y) (VAR x y)", Format.TPDB))
        .isEqualTo("a b; <b|a> <a>; <a> <∅>");
  }

  @Test
  void anAlphabetSectionOrdersAndAddsLetters() {
    assertThat(system("(ALPHABET z b) (RULES a -> b)", Format.TPDB)).isEqualTo("z b a; <a> <b>");
  }

  @Test
  void ariSymbolsKeepTheirOrderAndLoseTheirBars() {
    String text =
        """
        ; a remark (
        (meta-info (comment "none (at all"))
        (format TRS)
        (fun rule 1) (fun |0'| 1)
        (rule (rule (|0'| x)) (|rule| x))
        (rule y (rule y) :cost 0)
        """;
    assertThat(system(text, Format.ARI)).isEqualTo("rule 0'; <rule|0'> <rule>; <∅> <rule>");
  }

  @Test
  void kbmagInversesImplyRulesAndServeNegativePowers() {
    String text =
        """
        # H has no inverse
        R := rec(weight := [1, 2], generatorOrder := [H, g.1, g.1^-1, t], ordering := "wtlex",
          inverses := [, g.1^-1, g.1, t],
          equations := [[(g.1*t^2)^-3, IdWord], [H*g.1^-1, g.1^-2*t^-1]]);
        """;
    assertThat(system(text, Format.KBMAG))
        .isEqualTo(
            "H g.1 g.1^-1 t; <g.1|g.1^-1> <∅>; <g.1^-1|g.1> <∅>; <t|t> <∅>;"
                + " <<t^2|g.1^-1>^3> <∅>; <H|g.1^-1> <g.1^-1^2|t>");
  }

  @Test
  void aRecordMayBeEmpty() {
    assertThat(system("rec(generatorOrder := [], equations := [])", Format.KBMAG)).isEmpty();
  }

  @Test
  void rangesPointIntoTheFile() {
    Document document = Parser.parse("(format TRS) (fun a 1) (fun |b| 1) (rule (a (|b| x)) x)");
    RuleChain rule = (RuleChain) document.statements().get(1);
    assertThat(document.text(rule.range())).isEqualTo("(rule (a (|b| x)) x)");
    assertThat(
            rule.sides().get(0).factors().stream()
                .map(factor -> document.text(factor.range()))
                .collect(joining(" ")))
        .isEqualTo("a |b|");
  }

  @Test
  void orbitRulesThatStartLikeOtherFormatsAreStillOrbits() {
    for (String rule : new String[] {"(ab)^2 = ε", "(fun)^2 = a", "rec(a) = b", "r: a = b"}) {
      assertThat(Parser.parse(rule).format()).isEqualTo(Format.SRS);
    }
  }

  @Test
  void aStrategyIsIgnoredWithAWarning() {
    assertThat(Parser.parse("(RULES a -> b) (STRATEGY LEFTMOST)").problems())
        .extracting(Problem::severity)
        .containsExactly(Problem.Severity.WARNING);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          (VAR x y) (RULES f(x,y) -> f(y,x))              ¦ not-a-string-system ¦ ,
          (RULES f(c) -> c)                               ¦ not-a-string-system ¦ c
          (RULES a -> b c -> d)                           ¦ unexpected          ¦ ->
          (RULES a -> b) count a                          ¦ unexpected          ¦ count
          (RULES a -> b                                   ¦ unclosed-bracket    ¦ (
          (THEORY (EQUATIONS a == b)) (RULES a -> b)      ¦ unsupported         ¦ THEORY
          (format TRS) (rule (f x y) x) (fun f 2)         ¦ not-a-string-system ¦ f 2
          (format TRS) (fun a 1) (rule (a x) y)           ¦ not-a-string-system ¦ y
          (format TRS) (fun a 1) (rule (a x x))           ¦ unexpected          ¦ x
          (format TRS) (rule (a x) x)                     ¦ unknown-letter      ¦ a
          (format CTRS oriented)                          ¦ unexpected          ¦ oriented
          (format MSTRS) (sort N)                         ¦ not-a-string-system ¦ MSTRS
          R := rec(isFSA := true);                        ¦ incomplete          ¦ R
          rec(generatorOrder := [a], inverses := [b])     ¦ unknown-letter      ¦ b
          rec(generatorOrder := [a, b], inverses := [b, b]) ¦ bad-inverse       ¦ b
          rec(generatorOrder := [a], equations := [[a^-1, a]]) ¦ bad-inverse    ¦ a^-1
          rec(generatorOrder := [a], equations := [[a]])  ¦ unexpected          ¦ [a]
          """)
  void whatIsNoStringSystemIsRefusedAtItsPlace(String text, String code, String place) {
    Document document = Parser.parse(text);
    assertThat(Outline.of(document)).isEqualTo("Broken(SYSTEM_PART)");
    assertThat(document.problems()).extracting(Problem::code).containsExactly(code);
    assertThat(document.text(document.problems().get(0).range())).isEqualTo(place);
  }
}
