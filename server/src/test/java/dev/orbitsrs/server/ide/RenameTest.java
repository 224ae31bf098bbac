package dev.orbitsrs.server.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.orbitsrs.server.analysis.Analysis;
import java.util.List;
import org.junit.jupiter.api.Test;

class RenameTest {
  @Test
  void referencesOfAWordStartAtItsDefinition() {
    assertThat(references("ab = ba\ncount $0u u^2 a # u\nword u = ab"))
        .isEqualTo("ab = ba\ncount «u» «u»^2 a # u\nword «u» = ab");
  }

  @Test
  void aLetterBelongsToItsSystemAndAVariableToItsRule() {
    assertThat(references("alphabet a b\nsystem S { ab = ba }\ncount b$0ab"))
        .isEqualTo("alphabet «a» b\nsystem S { ab = ba }\ncount b«a»b");
    assertThat(references("alphabet a b\n$0xa = ax for x\nxb = bx for x"))
        .isEqualTo("alphabet a b\n«x»a = a«x» for «x»\nxb = bx for x");
  }

  @Test
  void renamesWordsAndSystems() {
    assertThat(rename("ab = ba\nword u$0 = ab\ncount u u", "left"))
        .isEqualTo("ab = ba\nword left = ab\ncount left left");
    assertThat(rename("system S { ab = ba }\ncount ab in $0S", "Swap"))
        .isEqualTo("system Swap { ab = ba }\ncount ab in Swap");
  }

  @Test
  void renamesALetterWithinRunsAndQuotes() {
    assertThat(rename("alphabet $0a b\nab = ba\nleast ba^2 \"ab\" expect aaabb", "𝑎"))
        .isEqualTo("alphabet 𝑎 b\n𝑎b = b𝑎\nleast b𝑎^2 \"𝑎b\" expect 𝑎𝑎𝑎bb");
  }

  @Test
  void declaresTheAlphabetWhereItsOrderWouldChange() {
    assertThat(rename("$0ab = ba\nleast ba", "z")).isEqualTo("alphabet z b\nzb = bz\nleast bz");
    assertThat(rename("system S { a$0b = ba }", "s1"))
        .isEqualTo("system S { alphabet a s1; as1 = s1a }");
    assertThat(rename("a$0b = ba", "z")).isEqualTo("az = za");
  }

  @Test
  void writesOutARangeThatHoldsTheLetter() {
    assertThat(rename("alphabet a..c\na$0b = ba", "x")).isEqualTo("alphabet a x c\nax = xa");
  }

  @Test
  void renamesALetterInAllSystemsThatShareAWordOrAQuestion() {
    assertThat(
            rename(
                "a$0b = ba\nsystem S { aa = bb }\nsystem T { ab = bb }\ncompare aa, aa in S", "c"))
        .isEqualTo("ac = ca\nsystem S { aa = cc }\nsystem T { ab = bb }\ncompare aa, aa in S");
    assertThat(rename("a$0b = ba\nsystem S { aa = bb }\nword u = bb\ncount u in S", "c"))
        .isEqualTo("ac = ca\nsystem S { aa = cc }\nword u = cc\ncount u in S");
  }

  @Test
  void refusesANameThatIsTakenOrIsNoName() {
    refused("ab = ba\nword u$0 = a\nword v = b", "v", "taken");
    refused("$0ab = ba", "b", "taken");
    for (String name : List.of("", "x y", "x#", "x\ny", "\"x\"", "x=")) {
      refused("ab = ba\nword u$0 = a", name, "A name cannot");
    }
  }

  @Test
  void refusesARenameThatWouldChangeTheMeaning() {
    refused("ab = ba\nword u$0 = a\ncount u", "ab", "can also be read as letters");
    refused("ab = ba\nword u$0 = a\nequiv a, a u", "expect", "mean something else");
    refused("alphabet a $0b\ncount a^2b", "1", "mean something else");
    refused("alphabet a b $0c\ncount ab c", "ab", "mean something else");
    refused("alphabet a b\n$0xa = bx for x", "b", "mean something else");
    refused("$0ab = ba\ncount ab where matches /a.*/", "z", "regular expression on line 2");
  }

  @Test
  void refusesToRenameALetterPastALineThatItCannotRead() {
    refused("$0ab = ba\ncount ab where", "z", "Fix the errors");
    refused("ab = ba # a$0", "z", "Only words");
  }

  private static String references(String marked) {
    Snippet snippet = Snippet.of(marked);
    Analysis analysis = snippet.analysis();
    return snippet.bracketed(
        Navigation.references(analysis, Navigation.at(analysis, snippet.cursor()).orElseThrow()));
  }

  private static String rename(String marked, String name) {
    Snippet snippet = Snippet.of(marked);
    return Edit.apply(snippet.text(), Rename.of(snippet.analysis(), snippet.cursor(), name));
  }

  private static void refused(String marked, String name, String reason) {
    assertThatThrownBy(() -> rename(marked, name))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }
}
