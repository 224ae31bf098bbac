package dev.orbitsrs.server.analysis;

import static dev.orbitsrs.server.analysis.Snippet.clean;
import static dev.orbitsrs.server.analysis.Snippet.word;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.grammar.syntax.Problem;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static final String SWAP = "ab = ba\n";
  private static final String TWELVE = "ABCDEFGHIJKM = MKJIHGFEDCBA for A,B,C,D,E,F,G,H,I,J,K,M";

  private static void assertRefused(String text, String limit) {
    List<Diagnostic> diagnostics = new Snippet(text).analysis.diagnostics();
    Problem last = diagnostics.get(diagnostics.size() - 1).problem();
    assertThat(last.code()).isEqualTo("limit");
    assertThat(last.message()).contains("limit of " + limit);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count a^99999999999",
        "count a^99999999999999999999999",
        "count ((a^999)^999)^999",
        "count a^2000000 b",
        "word unused = a^2000001",
        "a^2000001 = b",
        "a[1] b[2000001] = b[1] a[2000001]",
        "classes 2000001",
        "a = bb\nmaxlength 2000001"
      })
  void aWordHasAtMostTwoMillionLetters(String line) {
    assertRefused(SWAP + line, "2,000,000");
  }

  @Test
  void theLongestWordIsAccepted() {
    assertThat(word(SWAP + "count (ab)^1000000")).hasSize(2_000_000);
  }

  @Test
  void namesThatDoubleAreRefusedOnceAndCostNothingWhileEmpty() {
    String doubling = lines(60, i -> "word w" + (i + 1) + " = w" + i + " w" + i) + "count w60\n";
    assertRefused(SWAP + doubling + "word w0 = ab", "2,000,000");
    assertThat(new Snippet(SWAP + doubling + "word w0 = ab").analysis.diagnostics()).hasSize(1);
    assertThat(word(SWAP + doubling + "word w0 = ε")).isEmpty();
  }

  @Test
  void aChainOfNamesMayBeAsLongAsTheFile() {
    String chain = lines(20_000, i -> "word w" + i + " = w" + (i + 1) + " a");
    assertThat(word(SWAP + chain + "word w20000 = b\ncount w0"))
        .isEqualTo("b" + "a".repeat(20_000));
  }

  @Test
  void longWordsCountTogetherButANameCountsOnce() {
    assertRefused(SWAP + "count a^2000000\n".repeat(12), "24,000,000");
    assertThat(clean(SWAP + "word u = a^2000000\n" + "count u\n".repeat(50)).inquiries())
        .hasSize(50);
  }

  @Test
  void anAlphabetIsLimitedInSizeAndInTheLengthOfItsLetters() {
    assertThat(clean("alphabet 1..10000").alphabet("").size()).isEqualTo(10_000);
    assertRefused("alphabet 0..10000", "10,000");
    assertRefused("alphabet 1..99999999999", "10,000");
    assertRefused("alphabet " + "x".repeat(201), "200");
    assertThat(word("alphabet b " + "x".repeat(200) + "\ncount b" + "x".repeat(200))).hasSize(202);
  }

  @Test
  void aSchemaIsRefusedForItsRulesOrForItsSearch() {
    assertRefused("alphabet a..z\n" + TWELVE, "200,000 rules");
    assertRefused("alphabet a..z\n" + TWELVE + ", M < A, A < M", "50,000,000 steps");
  }

  @Test
  void conditionsPruneASchema() {
    assertThat(Snippet.rules("alphabet a..z\n" + TWELVE + ", A<B<C<D<E<F<G<H<I<J<K<M<n"))
        .hasSize(13);
    assertThat(Snippet.rules("alphabet 1..10000\nx y x = y x y for y = x+1")).hasSize(9999);
  }

  @Test
  void listsOperatorsNumbersAndErrorsAreLimited() {
    assertRefused(SWAP + "sample 1000001 of ab", "1,000,000");
    assertRefused(SWAP + "observe |a^10001><a^10001|[1] on a^10001", "10,000 factors");
    assertRefused(SWAP + "count ab expect 0." + "0".repeat(1000) + "1", "1000");
    assertRefused(SWAP + "count c\n".repeat(2000), "1,000");
  }

  @Test
  void noMutationOfAValidTextThrows() {
    String valid =
        """
        alphabet a b s1..s3
        rule r: xa = ax for a < x+1 != s3
        a[1] b[L] = b[1] a[L]
        system S { "(" -> ε; a[i] b[i+2] = b[i] a[i+2]; maxlength 5 }
        word u = (ab)^2 v
        word v = s1s2^2
        count forward a in S where has <= 2 a or matches /a*/ expect 3 within 5%
        observe 2 |ab><ba|[1] + laplacian on u using anneal(chi 4)
        list 2 of u where at 1 a expect ab, v
        """;
    clean(valid);
    Random random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      StringBuilder text = new StringBuilder(valid);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        int from = random.nextInt(valid.length() - 4);
        text.replace(at, at + random.nextInt(4), valid.substring(from, from + random.nextInt(4)));
      }
      Analysis analysis = Analysis.of(Parser.parse(text.toString()));
      assertThat(analysis.diagnostics())
          .allMatch(found -> found.problem().range().end() <= text.length());
      assertThat(analysis.occurrences()).allMatch(found -> found.range().end() <= text.length());
    }
  }
}
