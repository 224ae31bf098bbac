package dev.orbitsrs.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FormatterTest {
  private static String format(String text) {
    return Formatter.format(Parser.parse(text));
  }

  @Test
  void itIndentsSpacesAndKeepsComments() {
    String untidy =
        """


        SYSTEM  S{ # knots
        \tRule braid :aba=bab;
              # far letters
        xy->yx   for x+1<y ,y!=“z”
            }



          word u=(a
        b)^2     // twice
        equiv  u ,ab^2 a     expect   true\
        """;
    assertThat(format(untidy))
        .isEqualTo(
            """
            system S { # knots
              rule braid: aba = bab
              # far letters
              xy -> yx for x+1 < y, y != "z"
            }

            word u = (a
              b)^2   // twice
            equiv u, ab^2 a expect true
            """);
  }

  @Test
  void spacesThatCarryMeaningStay() {
    String text = "word=drow\ncount 0^60 11 s1s2 in^2\ncount a where matches /a  b/\n";
    assertThat(format(text)).isEqualTo(text);
  }

  @Test
  void brokenLinesStayAsTheyAre() {
    assertThat(format("a=b\n   count  (a,b  \nb=c")).isEqualTo("a = b\n   count  (a,b  \nb = c\n");
  }

  @Test
  void windowsLineEndsStay() {
    assertThat(format("a=b\r\nb=c\n")).isEqualTo("a = b\r\nb = c\r\n");
  }

  @Test
  void otherFormatsAndRefusedFilesStayAsTheyAre() {
    for (String text : new String[] {"(RULES  a->b )", " )\n".repeat(2000)}) {
      assertThat(format(text)).isEqualTo(text);
    }
  }
}
