package dev.orbitsrs.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Token;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage to a sample of each format. {@code -Dmutations=N} runs more than the default. */
class MutationTest {
  private static final int MUTATIONS = Integer.getInteger("mutations", 1500);
  private static final String[] PIECES =
      ("(¦)¦[¦]¦{¦}¦\"¦“¦^¦^2¦^-1¦,¦;¦:¦:=¦=¦->¦|¦<¦>¦/¦#¦\\¦*¦-¦!¦.¦..¦%¦ε¦😀¦\n¦\r¦\u2028¦\0¦ ¦0"
              + "¦99999999999999999999¦ in ¦ for ¦ expect ¦ matches ¦observe ¦word¦gap¦system ¦rec")
          .split("¦", -1);

  @ParameterizedTest
  @ValueSource(strings = {"language.srs", "strings.tpdb", "terms.tpdb", "unary.ari", "group.kbmag"})
  void noDamageThrowsOrGoesUnmarkedOrUpsetsTheFormatter(String sample) throws IOException {
    String text;
    try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream(sample))) {
      text = SourceText.read(in).text();
    }
    assertThat(Parser.parse(text).problems()).isEmpty();
    Random random = new Random(sample.hashCode());
    for (int i = 0; i < MUTATIONS; i++) {
      String mutant = sample.endsWith(".srs") ? excerpt(text, random) : text;
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) mutant = mutate(mutant, random);
      try {
        check(mutant);
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("on this text:\n" + mutant, e);
      }
    }
  }

  private static String excerpt(String text, Random random) {
    List<String> lines = text.lines().toList();
    int from = random.nextInt(lines.size());
    return String.join("\n", lines.subList(from, Math.min(lines.size(), from + 7)));
  }

  private static String mutate(String text, Random random) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 2 : 12));
    String head = text.substring(0, from);
    return switch (random.nextInt(8)) {
      case 0 -> head;
      case 1 -> text.substring(0, to) + text.substring(from);
      case 2, 3 -> head + text.substring(to);
      default -> head + PIECES[random.nextInt(PIECES.length)] + text.substring(to);
    };
  }

  private static void check(String text) {
    Document document = Parser.parse(text);
    String outline = Outline.of(document);
    boolean failed = false;
    for (Problem problem : document.problems()) {
      assertWithin(problem.range(), 0, text);
      assertThat(problem.hint()).isNotEmpty();
      failed |= problem.severity() == Problem.Severity.ERROR;
    }
    assertThat(outline.contains("Broken(")).isEqualTo(failed);
    int end = 0;
    for (Token token : document.tokens()) {
      assertWithin(token.range(), end, text);
      end = token.range().end();
    }
    if (document.format() != Document.Format.SRS) return;
    Document formatted = Parser.parse(Formatter.format(document));
    assertThat(meaning(Outline.of(formatted))).isEqualTo(meaning(outline));
    assertThat(comments(formatted)).isEqualTo(comments(document));
    assertThat(Formatter.format(formatted)).isEqualTo(formatted.text());
  }

  /** An expected value also holds its source text, whose spaces and quotes may be tidied. */
  private static String meaning(String outline) {
    return outline.replaceAll("Value\\(.*?, ", "Value(");
  }

  private static List<String> comments(Document document) {
    return document.tokens().stream()
        .filter(token -> token.role() == Token.Role.COMMENT)
        .map(token -> document.text(token.range()).stripTrailing())
        .toList();
  }

  private static void assertWithin(Range range, int from, String text) {
    if (range.start() < from || range.end() < range.start() || range.end() > text.length()) {
      throw new AssertionError(range + " is out of order or outside the text");
    }
  }
}
