package dev.orbitsrs.server.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableMap;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What hovers and completions say about a keyword: one line of {@code keywords.txt}.
 *
 * @param usage source text that shows it in use
 * @param meaning Markdown
 */
record KeywordHelp(String usage, String meaning) {
  private static final Map<String, KeywordHelp> ALL = read();

  static Optional<KeywordHelp> of(String keyword) {
    return Optional.ofNullable(ALL.get(keyword.toLowerCase(Locale.ROOT)));
  }

  String markdown() {
    return Markdown.block("srs", usage) + "\n\n" + meaning;
  }

  private static Map<String, KeywordHelp> read() {
    try (InputStream in = requireNonNull(KeywordHelp.class.getResourceAsStream("keywords.txt"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(line -> line.split(" \\| ", 3))
          .collect(toUnmodifiableMap(row -> row[0], row -> new KeywordHelp(row[1], row[2])));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
