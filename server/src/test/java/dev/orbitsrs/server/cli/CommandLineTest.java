package dev.orbitsrs.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "chek -; unknown command 'chek'",
        "check; missing required parameter",
        "check - --tiemout 3; unknown option",
        "check - --ask; missing required parameter for option '--ask'",
        "check - -; only once",
        "check - --timeout 0; --timeout takes a positive number",
        "check - --timeout NaN; --timeout takes a positive number",
        "check - --threads 0; --threads takes a whole number",
        "check - --memory 256; at least 16m",
        "check - --memory 99999999999t; at least 16m",
        "export - --as dot; --word",
        "export - --as png --word ab; one of npz, dot, qasm",
        "export - --as dot --word ab --word ba; one --word",
        "export - --as dot --word ab --tau 1; only with --as qasm",
        "export - --as dot --word ac; 'c' is not in the alphabet",
        "export - --as dot --word ab --in T; give --in one of: S"
      })
  void aMistakeIsOneLineThatNamesIt(String line, String message) {
    Run run = Run.of("ab = ba\nsystem S { x = y }", line.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("srs: error: ").contains(message).hasLineCount(1);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void helpListsEachOptionOfEachCommand() {
    for (Command command : Command.values()) {
      Run help = Run.of("", command.word(), "--help");
      assertThat(help.status()).isZero();
      for (Option option : command.options()) assertThat(help.out()).contains(option.longName);
    }
    assertThat(Run.of("", "--version").out()).startsWith("srs ");
  }

  @Test
  void optionsMeanTheSameWithAnEqualsSign() {
    Run plain = Run.of("ab = ba", "check", "--ask", "count ab", "--json", "--ask", "least ba", "-");
    Run full = Run.of("ab = ba", "check", "--ask=count ab", "--json", "--ask=least ba", "--", "-");
    assertThat(full.each("answers", "value"))
        .isEqualTo(plain.each("answers", "value"))
        .containsExactly("2", "ab");
  }

  @Test
  void anExportReadsItsWordInTheNamedSystem(@TempDir Path folder) {
    Path out = folder.resolve("class.dot");
    String text = "system S { xy = yx }\nword u = xy";
    Run run =
        Run.of(
            text, "export", "-", "--word", "u x", "--in", "S", "--as", "dot", "-o", out.toString());
    assertThat(run.status()).isZero();
    assertThat(out).content(UTF_8).contains("xxy", "xyx", "yxx");
  }

  @Test
  void aRefusedExportLeavesTheOldFileAndNoOther(@TempDir Path folder) throws IOException {
    Path out = Files.writeString(folder.resolve("class.dot"), "old");
    Run run =
        Run.of("ab = ba", "export", "-", "--word", "(ab)^20", "--as", "dot", "-o", out.toString());
    assertThat(run.status()).isEqualTo(2);
    assertThat(out).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("class.dot");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsPermissionsAndItsLink(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    Run.of("ab = ba", "export", "-", "--word", "ab", "--as", "dot", "-o", link.toString());
    assertThat(link).isSymbolicLink();
    assertThat(file).content(UTF_8).contains("ba");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }
}
