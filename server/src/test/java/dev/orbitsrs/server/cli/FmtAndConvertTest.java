package dev.orbitsrs.server.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FmtAndConvertTest {
  @TempDir Path directory;

  private record Result(int status, String out, String err) {}

  private static Result srs(String input, String... line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
    return new Result(Main.run(line, console), out.toString(UTF_8), err.toString(UTF_8));
  }

  @Test
  void fmtRewritesAFileInItsOwnEncodingAndCheckOnlyTells() throws IOException {
    Path file = Files.writeString(directory.resolve("a.srs"), "\uFEFFaé=éa\r\n", UTF_16LE);
    Result check = srs("", "fmt", "--check", file.toString());
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out()).contains("a.srs: not formatted");
    assertThat(Files.readString(file, UTF_16LE)).contains("aé=éa");

    assertThat(srs("", "fmt", file.toString()).status()).isZero();
    assertThat(Files.readString(file, UTF_16LE)).isEqualTo("\uFEFFaé = éa\r\n");
    assertThat(srs("", "fmt", "--check", file.toString())).isEqualTo(new Result(0, "", ""));
  }

  @Test
  void fmtLeavesAFileWithASyntaxErrorAndGoesOnToTheNext() throws IOException {
    Path broken = Files.writeString(directory.resolve("broken.srs"), "a=b\ncount (a");
    Path sound = Files.writeString(directory.resolve("sound.srs"), "a=b");
    Result result = srs("", "fmt", broken.toString(), sound.toString());
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("broken.srs:2:7", "never closed");
    assertThat(Files.readString(broken)).isEqualTo("a=b\ncount (a");
    assertThat(Files.readString(sound)).isEqualTo("a = b\n");
  }

  @Test
  void fmtLosesNoByteThatWindows1252LeavesUndefined() throws IOException {
    Path file = Files.writeString(directory.resolve("a.srs"), "a=b # \u0081", ISO_8859_1);
    assertThat(srs("", "fmt", file.toString()).status()).isEqualTo(2);
    assertThat(Files.readString(file, ISO_8859_1)).isEqualTo("a=b # \u0081");
  }

  @Test
  void fmtFiltersStandardInput() {
    assertThat(srs("a = b\n", "fmt", "-")).isEqualTo(new Result(0, "a = b\n", ""));
  }

  @Test
  void convertWritesOrbitsLanguageByDefault() {
    assertThat(srs("(RULES ab c -> )", "convert", "-").out())
        .isEqualTo("alphabet ab c\nrule ab c -> ε\n");
    assertThat(srs("a=b # kept\ncount a", "convert", "-").out())
        .isEqualTo("a = b # kept\ncount a\n");
  }

  @Test
  void convertNeedsTheNameOfASystemOnlyAmongSeveral() {
    String one = "system S { a = b }\n";
    String two = one + "system T { a = c }";
    assertThat(srs(one, "convert", "-", "--to", "tpdb").out()).contains("a -> b");
    assertThat(srs(two, "convert", "-", "--to", "tpdb").err()).contains("--in", "S, T");
    assertThat(srs(two, "convert", "-", "--to", "tpdb", "--in", "T").out()).contains("a -> c");
  }

  @Test
  void convertWritesNothingOfWhatAFormatCannotSay() {
    Result result = srs("ab |-> ba", "convert", "-", "--to", "gap");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("gap", "'ab = ba' applies only at the start");
  }
}
