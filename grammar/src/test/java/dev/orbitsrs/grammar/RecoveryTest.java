package dev.orbitsrs.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoveryTest {
  private static final String RULE = "RuleChain(<a> <b>, BOTH_WAYS)";
  private static final String GAP = "Gap(ClassSet(false, <a>))";

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          ab =                   ¦ SYSTEM_PART ¦ missing-side      ¦ =      ¦ ε
          ab => ba               ¦ SYSTEM_PART ¦ bad-arrow         ¦ =>     ¦ ->
          ab ba                  ¦ SYSTEM_PART ¦ unknown-statement ¦ ab ba  ¦ two sides
          alphabt a b            ¦ SYSTEM_PART ¦ unknown-statement ¦ alphabt ¦ 'alphabet'?
          alphabet a..           ¦ SYSTEM_PART ¦ bad-range         ¦ ..     ¦ 1..6
          alphabet a ε           ¦ SYSTEM_PART ¦ empty-letter      ¦ ε      ¦ quotes
          maxlength = 9          ¦ SYSTEM_PART ¦ unexpected        ¦ =      ¦ maxlength 20
          (ab = ba               ¦ SYSTEM_PART ¦ unclosed-bracket  ¦ (      ¦ add a ')'
          a[x y] = b             ¦ SYSTEM_PART ¦ bad-position      ¦ [      ¦ [L-1]
          x = y for x y          ¦ SYSTEM_PART ¦ bad-condition     ¦ x y    ¦ commas
          far swap: a = b        ¦ SYSTEM_PART ¦ bad-label         ¦ :      ¦ quotes
          }                      ¦ SYSTEM_PART ¦ unmatched-brace   ¦ }      ¦ remove
          word u = a^-1          ¦ WORD, u     ¦ bad-power         ¦ ^      ¦ inverse
          word = ab              ¦ WORD        ¦ unexpected        ¦ =      ¦ word u =
          cuont ab               ¦ QUESTION    ¦ unknown-statement ¦ cuont  ¦ 'count'?
          expect 3               ¦ QUESTION    ¦ misplaced-clause  ¦ expect ¦ one line
          count ab = 6           ¦ QUESTION    ¦ unexpected        ¦ =      ¦ expect 6
          count (ab              ¦ QUESTION    ¦ unclosed-bracket  ¦ (      ¦ add a ')'
          count ab)              ¦ QUESTION    ¦ unmatched-bracket ¦ )      ¦ remove
          count "ab              ¦ QUESTION    ¦ unclosed-quote    ¦ "ab    ¦ same line
          count a where matches /a ¦ QUESTION  ¦ unclosed-regex    ¦ /a     ¦ '/'
          count a where contians b ¦ QUESTION  ¦ unexpected        ¦ contians ¦ 'contains'?
          count a expect 1 using anneal ¦ QUESTION ¦ misplaced-clause ¦ using ¦ order
          gap a expect 1/0       ¦ QUESTION    ¦ bad-number        ¦ 1/0    ¦ 3/8
          equiv ab ba            ¦ QUESTION    ¦ incomplete        ¦ ba     ¦ aabb, abab
          observe |a><b on       ¦ QUESTION    ¦ incomplete        ¦ on     ¦ |ab><ba|
          """)
  void anErrorNamesItsPlaceAndWayOutAndSparesOtherLines(
      String line, String kind, String code, String place, String hint) {
    Document document = Parser.parse("gap a\n" + line + "\na = b\ngap a\n");
    assertThat(Outline.of(document))
        .isEqualTo(GAP + "; Broken(" + kind + "); " + RULE + "; " + GAP);
    assertThat(document.problems()).hasSize(1);
    Problem problem = document.problems().get(0);
    assertThat(problem.code()).isEqualTo(code);
    assertThat(document.text(problem.range())).isEqualTo(place);
    assertThat(problem.hint()).contains(hint);
  }

  @Test
  void anOpenBracketTakesNoRuleWithItEvenIfAStrayOneFollows() {
    assertThat(Outline.of("count (a\na = b\ncount b)"))
        .isEqualTo("Broken(QUESTION); " + RULE + "; Broken(QUESTION)");
  }

  @Test
  void theRestOfAnUnfinishedQuestionIsNoPartOfASystem() {
    assertThat(Outline.of("count (a\n b\n c")).doesNotContain("SYSTEM_PART");
    assertThat(Outline.of("partition a, b,\n c, d")).doesNotContain("SYSTEM_PART");
    assertThat(Outline.of("alphabet a, b,\n c, d")).contains("SYSTEM_PART");
  }

  @Test
  void aBrokenRuleStaysInItsOwnSystem() {
    assertThat(Outline.of("system S { a = (b }\ngap a"))
        .isEqualTo("SystemBlock(S, Broken(SYSTEM_PART)); " + GAP);
  }

  @Test
  void halfARuleIsNotTakenForAMisspeltQuestion() {
    assertThat(Outline.of("gab ba")).isEqualTo("Broken(SYSTEM_PART)");
    assertThat(Outline.of("system S { lost slot }")).contains("Broken(SYSTEM_PART)");
  }

  @Test
  void aSemicolonEndsEvenABrokenObservable() {
    assertThat(Outline.of("observe |a; a = b")).isEqualTo("Broken(QUESTION); " + RULE);
  }

  @Test
  void aQuestionInsideASystemBreaksOnlyItself() {
    assertThat(Outline.of("system S {\ngap a\na = b\n}"))
        .isEqualTo("SystemBlock(S, " + RULE + "); Broken(QUESTION)");
  }

  @Test
  void aMissingBraceBreaksTheSystemsThatMightOwnTheRules() {
    assertThat(Outline.of("system S {\na = b\ngap a\nsystem T { a = b }"))
        .isEqualTo(
            "SystemBlock(S, Broken(SYSTEM_PART) %s); Broken(SYSTEM_PART); %s; SystemBlock(T, %s)",
            RULE, GAP, RULE);
  }
}
