package dev.orbitsrs.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.LineMap;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
  private static void assertReads(String text, String outline) {
    Document document = Parser.parse(text.replace("\\n", "\n"));
    assertThat(document.problems()).isEmpty();
    assertThat(Outline.of(document)).isEqualTo(outline);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          alphabet + 0 - * '        ¦ Alphabet(Entry(+) Entry(0) Entry(-) Entry(*) Entry('))
          alphabet s1, s2,          ¦ Alphabet(Entry(s1) Entry(s2))
          ALPHABET 1..6 a .. d . "#"¦ Alphabet(Entry(1, 6) Entry(a, d) Entry(.) Entry(#))
          alphabet "(".."+" "ε"     ¦ Alphabet(Entry((, +) Entry(ε))
          word u = 0^60 11 bab^30a  ¦ WordDefinition(u, <0^60|11|bab^30|a>)
          word u = ("()" ε)^2 ""    ¦ WordDefinition(u, <<"()"|∅>^2|∅>)
          word u = "/\\" ""\" "\\""  ¦ WordDefinition(u, <"/\\"|""\"|""\">)
          word u = (a // one\\n b)^2 ¦ WordDefinition(u, <<a|b>^2>)
          word u = a^99999999999999999999 ¦ WordDefinition(u, <a^9223372036854775807>)
          """)
  void lettersAndWordsKeepTheirRunsQuotesAndPowers(String text, String outline) {
    assertReads(text, outline);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          rule braid: aba = bab ¦ RuleChain(braid, <aba> <bab>, BOTH_WAYS)
          a ≈ b <-> c ↔ d       ¦ RuleChain(<a> <b> <c> <d>, BOTH_WAYS BOTH_WAYS BOTH_WAYS)
          a->b→c->=d            ¦ RuleChain(<a> <b> <c> <d>, DIRECTED DIRECTED DIRECTED)
          a|->b->|c             ¦ RuleChain(<a> <b> <c>, AT_START AT_END)
          +-->-+!               ¦ RuleChain(<+-> <-+!>, DIRECTED)
          a[1] b[L-1] = a[i]b[ i + 3 ] ¦ RuleChain(<a[1]|b[L-1]> <a[i0]|b[i3]>, BOTH_WAYS)
          x = y for x, "y"      ¦ RuleChain(<x> <y>, BOTH_WAYS, Condition(Term(x, false, 0)) Condition(Term(y, true, 0)))
          x = y for x+1<y - 2!=- ¦ RuleChain(<x> <y>, BOTH_WAYS, Condition(Term(x, false, 1) Term(y, false, -2) Term(-, false, 0), LESS UNEQUAL))
          a = b, c = d; e = f   ¦ RuleChain(<a> <b>, BOTH_WAYS); RuleChain(<c> <d>, BOTH_WAYS); RuleChain(<e> <f>, BOTH_WAYS)
          system S { a = b }    ¦ SystemBlock(S, RuleChain(<a> <b>, BOTH_WAYS))
          system S\\n{boundary periodic; maxlength 9} ¦ SystemBlock(S, Boundary(true) MaxLength(9))
          """)
  void rulesComeInEveryForm(String text, String outline) {
    assertReads(text, outline);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          gap = pag             ¦ RuleChain(<gap> <pag>, BOTH_WAYS)
          observe -> in         ¦ RuleChain(<observe> <in>, DIRECTED)
          word=for              ¦ RuleChain(<word> <for>, BOTH_WAYS)
          count: a = b          ¦ RuleChain(count, <a> <b>, BOTH_WAYS)
          rule count = a where  ¦ RuleChain(<count> <a|where>, BOTH_WAYS)
          Count in or at in in  ¦ Count(ClassSet(false, <in|or|at>, in))
          count a (b in c) "in" ¦ Count(ClassSet(false, <a|<b|in|c>|"in">))
          count a^2in in^2 IN   ¦ Count(ClassSet(false, <a^2|in|in^2|IN>))
          count(ab)^2           ¦ Count(ClassSet(false, <<ab>^2>))
          """)
  void keywordsCountOnlyWhereOneCanStandAndSetOffBySpaces(String text, String outline) {
    assertReads(text, outline);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          equiv a, b in S expect   ¦ Equiv(<a>, <b>, S) Expect()
          partition a, b, c        ¦ Partition(<a> <b> <c>)
          overlap a in S, forward b ¦ Overlap(ClassSet(false, <a>, S), ClassSet(true, <b>))
          compare a, b expect equal ¦ Compare(ClassSet(false, <a>), ClassSet(false, <b>)) Expect(Value(equal, <equal>))
          least 10 expect 01       ¦ Least(ClassSet(false, <10>)) Expect(Value(01, 1, <01>))
          list 2 of a expect a, b^2 ¦ Listing(2, ClassSet(false, <a>)) Expect(Value(a, <a>) Value(b^2, <b^2>))
          sample 3 of 1 2 seed 7   ¦ Sample(3, ClassSet(false, <1|2>), 7)
          probability a expect 3/8 ¦ Probability(ClassSet(false, <a>)) Expect(Value(3/8, 0.375))
          profile a                ¦ Profile(ClassSet(false, <a>))
          minimize a by +-: 2, b:-.5 ¦ Minimize(ClassSet(false, <a>), Cost(<+->, Decimal(2)) Cost(<b>, Decimal(-0.5)))
          classes 8 in S where distinct ¦ Classes(8, S, Distinct())
          entropy a where ends b at 3 ¦ Entropy(ClassSet(false, <a>, Ends(<b>)), 3)
          gap a expect 1 within 1e-7 ¦ Gap(ClassSet(false, <a>)) Expect(Value(1, 1, <1>), Tolerance(1E-7, false))
          count a using echo(tau 2,\\n schedule optimal) expect 6 within 5% ¦ Count(ClassSet(false, <a>)) Using(echo, Setting(tau, 2, 2) Setting(schedule, optimal)) Expect(Value(6, 6, <6>), Tolerance(5, true))
          observe -X[1]Y[L] + 0.5*Z[2] on - ¦ Observe(Product(-1, Pauli(X, [1]) Pauli(Y, [L0])) Product(0.5, Pauli(Z, [2])), ClassSet(false, <->))
          observe |-><+|[1] - 2 laplacian on on ¦ Observe(Product(1, KetBra(<->, <+>, [1])) Product(-2, Laplacian()), ClassSet(false, <on>))
          """)
  void everyQuestionIsRead(String text, String outline) {
    assertReads(text, outline);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          starts a or not contains b and palindrome ¦ Or(Starts(<a>) And(Not(Contains(<b>)) Palindrome()))
          not (has <= 3 1 or at 2 (ab))  ¦ Not(Or(Has(AT_MOST, 3, <1>) At(2, <<ab>>)))
          (only a b and\\n length = 8)    ¦ And(Only(<a|b>) Length(EQUAL, 8))
          not not length ≥ 2             ¦ Length(AT_LEAST, 2)
          matches /#[(;]\\/{2}/ # comment ¦ Matches(#[(;]\\/{2})
          """)
  void filtersBindNotThenAndThenOr(String filter, String outline) {
    assertReads("classes 1 where " + filter, "Classes(1, " + outline + ")");
  }

  @Test
  void textAsWordProcessorsSaveItReadsLikeCleanText() {
    assertThat(Outline.of("\uFEFFalphabet\u00A0e\u0301\t“(” a’;\r\n\rcount é,\u2028gap a\u001A"))
        .isEqualTo(Outline.of("alphabet é \"(\" a'\ncount é\ngap a"));
  }

  @Test
  void tokensHaveTheRoleOfTheirPlace() {
    Document document = Parser.parse("r: in[1] = \"b\"[1] # c\ncount in^2 in S expect 3");
    assertThat(document.tokens().stream().map(t -> document.text(t.range()) + " " + t.role()))
        .containsExactly(
            "r LABEL",
            ": PUNCTUATION",
            "in LETTERS",
            "[1] POSITION",
            "= OPERATOR",
            "\"b\" QUOTED",
            "[1] POSITION",
            "# c COMMENT",
            "count KEYWORD",
            "in LETTERS",
            "^2 NUMBER",
            "in KEYWORD",
            "S SYSTEM_NAME",
            "expect KEYWORD",
            "3 NUMBER");
  }

  @Test
  void theKeywordsThatMayFollowComeFromTheGrammar() {
    assertThat(Keywords.after("count ab ")).containsExactly("in", "where", "using", "expect");
    assertThat(Keywords.after("boundary ")).containsExactly("periodic", "open");
    assertThat(Keywords.after("system S { ")).contains("alphabet").doesNotContain("where");
    assertThat(Keywords.after("count ) ")).isEmpty();
  }

  /** A decision that looks further ahead would see text that has not yet become a keyword. */
  @Test
  void oneTokenSettlesEveryDecision() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("language.srs")) {
      assertThat(Parser.parse(SourceText.read(in)).problems()).isEmpty();
    }
    assertThat(new StatementParser(new Lexemes("")).getInterpreter().decisionToDFA)
        .allMatch(predictions -> predictions.states.isEmpty());
  }

  @Test
  void columnsCountCodePointsAndCharactersCountUtf16Units() {
    LineMap lines = new LineMap("a\r\n😀b\rc\n");
    assertThat(lines.count()).isEqualTo(4);
    assertThat(lines.line(5)).isEqualTo(1);
    assertThat(lines.column(5)).isEqualTo(1);
    assertThat(lines.character(5)).isEqualTo(2);
    assertThat(lines.offset(0, 99)).isEqualTo(1);
    assertThat(lines.offset(2, 0)).isEqualTo(7);
    assertThat(lines.offset(9, 0)).isEqualTo(9);
  }
}
