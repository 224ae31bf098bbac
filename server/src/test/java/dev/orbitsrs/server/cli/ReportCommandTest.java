package dev.orbitsrs.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCommandTest {
  @TempDir Path directory;

  @Test
  void aReportHoldsTheAnswersBesideTheErrorsAndNamesNoFolder() throws IOException {
    Path file =
        Files.writeString(directory.resolve("a.srs"), "ab = ba\ncount abc\ncount aabb expect 7");
    Path out = directory.resolve("a.html");
    Run run = Run.of("", "report", file.toString(), "-o", out.toString());
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains("a.srs:2:9", "expected 7");

    String page = Files.readString(out);
    assertThat(page).doesNotContain(directory.toString());
    assertThat(data(page).getAsJsonArray("problems")).hasSize(2);
    assertThat(firstView(page).get("line").getAsInt()).isEqualTo(3);
    assertThat(firstView(page).get("headline").getAsString()).isEqualTo("6 words");
    assertThat(firstView(page).get("expectation").getAsString()).isEqualTo("failed");
  }

  @Test
  void anAnnealsEnergyIsRecorded() {
    Run run = Run.of("ab = ba\ncount aabb using anneal", "report", "-", "-o", "-");
    assertThat(run.status()).isZero();
    var readings = firstView(run.out()).getAsJsonArray("readings");
    assertThat(readings.get(readings.size() - 1).getAsJsonObject().get("energy").getAsDouble())
        .isLessThan(readings.get(0).getAsJsonObject().get("energy").getAsDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"report", "convert --to gap", "export --word ab --as dot"})
  void noOutputReplacesItsSource(String command) throws IOException {
    Path file = Files.writeString(directory.resolve("a.srs"), "ab = ba");
    List<String> line = new ArrayList<>(List.of(command.split(" ")));
    line.addAll(List.of(file.toString(), "-o", directory + "/./a.srs"));
    Run run = Run.of("", line.toArray(String[]::new));
    assertThat(run.err()).contains("is the input");
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(file).hasContent("ab = ba");
  }

  @Test
  void aMissingFileLeavesNoReport() {
    Path out = directory.resolve("a.html");
    Run run = Run.of("", "report", directory + "/missing.srs", "-o", out.toString());
    assertThat(run.err()).contains("no such file");
    assertThat(out).doesNotExist();
  }

  private static JsonObject firstView(String page) {
    return data(page).getAsJsonArray("views").get(0).getAsJsonObject();
  }

  private static JsonObject data(String page) {
    int start = page.indexOf('{', page.indexOf("<script id=\"report\""));
    return JsonParser.parseString(page.substring(start, page.indexOf("</script>", start)))
        .getAsJsonObject();
  }
}
