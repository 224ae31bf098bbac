package dev.orbitsrs.engine.query;

import static dev.orbitsrs.engine.query.Languages.AB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.oracle.Filters;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegexTest {
  private static List<String> matching(String pattern, Alphabet alphabet, int length) {
    Filter filter = new Filter.Matches(Regex.parse(pattern, alphabet));
    return Languages.spelled(
        Languages.everyWord(alphabet, length).where(filter, Budget.unlimited()));
  }

  @Property(tries = 500, seed = "1")
  void expressionsMeanWhatTheyDoInJava(@ForAll long seed) {
    Random random = new Random(seed);
    String pattern = Filters.pattern(random, AB, 3);
    int length = random.nextInt(6);
    List<String> all = Languages.spelled(Languages.everyWord(AB, length));

    assertThat(matching(pattern, AB, length))
        .as(pattern)
        .isEqualTo(all.stream().filter(word -> word.matches(pattern)).toList());
  }

  @Property(tries = 2000, seed = "2")
  void anyTextIsReadOrRefusedAtAPlaceWithinIt(@ForAll long seed) {
    Random random = new Random(seed);
    String characters = "ab1d|*+?{}()[].^$\\\"-, ";
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(7); i > 0; i--) {
      text.append(characters.charAt(random.nextInt(characters.length())));
    }
    try {
      Regex.parse(text.toString(), random.nextBoolean() ? AB : Alphabet.of("a", "b1"));
    } catch (RegexException e) {
      assertThat(e.offset()).isBetween(0, text.length());
    }
  }

  @Test
  void aLetterOfSeveralCharactersIsOneUnit() {
    Alphabet braid = Alphabet.of("s1", "s2", "s10");
    assertThat(matching("s2s1*", braid, 3)).containsExactly("s2 s1 s1");
    assertThat(matching("s10 .", braid, 2)).containsExactly("s10 s1", "s10 s2", "s10 s10");
    assertThat(matching("[^s1, s2]", braid, 1)).containsExactly("s10");
    assertThat(matching("[s2-s10]", braid, 1)).containsExactly("s2", "s10");
  }

  @Test
  void charactersThatAreNoUsualSyntaxAreLetters() {
    assertThat(matching("~@&#<", Alphabet.of("~", "@", "&", "#", "<"), 5)).containsExactly("~@&#<");
  }

  @Test
  void backslashesQuotesAndBracketsSpellLettersThatAreSyntax() {
    Alphabet spins = Alphabet.of("+", "0", "-", "(");
    assertThat(matching("\\+\"(\"[+-]\\d", spins, 4)).containsExactly("+(+0", "+(-0");
  }

  @Test
  void anchorsAndSpacesChangeNothing() {
    assertThat(Regex.parse("^ a b* $", AB)).isEqualTo(Regex.parse("ab*", AB));
    assertThat(Regex.parse("ab*", AB)).isNotEqualTo(Regex.parse("(ab)*", AB));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "abc; 2; 'c' is not in the alphabet {a, b}",
        "a(b; 1; never closed",
        "ab); 2; closes no bracket",
        "*a; 0; nothing to repeat",
        "a{3,2}; 1; smaller count",
        "a{x}; 1; a repeat is written",
        "(a)\\1; 3; back-reference",
        "(?=a); 0; not supported",
        "(a{100}){100}; 12; limit of 1000 letters"
      })
  void aFaultIsNamedWithItsPlace(String pattern, int offset, String message) {
    assertThatThrownBy(() -> Regex.parse(pattern, AB))
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            RegexException.class, e -> assertThat(e.offset()).isEqualTo(offset));
  }

  @Test
  void deepBracketsAreRefused() {
    assertThatThrownBy(() -> Regex.parse("(".repeat(100_000), AB)).hasMessageContaining("100 deep");
  }
}
