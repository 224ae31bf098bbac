package dev.orbitsrs.server.lsp;

import static dev.orbitsrs.server.lsp.StubEditor.URI;
import static dev.orbitsrs.server.lsp.StubEditor.at;
import static dev.orbitsrs.server.lsp.StubEditor.objects;
import static dev.orbitsrs.server.lsp.StubEditor.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Whatever was typed and stopped on the way, the editor ends with the command's answers. */
@Timeout(120)
class RandomEditsTest {
  private static final int SEEDS = 6;
  private static final int STEPS = 100;
  private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");
  private static final List<String> RULES =
      List.of("a😀 = 😀a", "rule r: aa = bb", "aba = bab", "a[1] b[L] = b[1] a[L]", "ab |-> ba");
  private static final List<String> KEYS = List.of("a", "b", "😀", " ", "#", "(", "^", "\r", "\n");
  private static final List<String> QUESTIONS =
      List.of(
          "count %s",
          "count %s expect 3",
          "count %s where contains ab # 😀",
          "equiv %s, %s",
          "equiv %s, %s expect",
          "least %s",
          "compare %s, %s",
          "sample 2 of %s seed 7");

  @Test
  void theEditorEndsWithTheCommandsAnswers(@TempDir Path folder) throws Exception {
    List<String> command = new ArrayList<>(List.of("check", "--json"));
    List<Typist> typists = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      try (StubEditor editor = new StubEditor(seed % 2 == 0 ? StubEditor.RICH : StubEditor.BARE)) {
        Typist typist = new Typist(editor, new Random(seed));
        typist.work();
        typists.add(typist);
        command.add(Files.writeString(folder.resolve(seed + ".srs"), typist.text).toString());
      }
    }
    Process check = new ProcessBuilder(Srs.command(command)).start();
    List<String> files = new String(check.getInputStream().readAllBytes(), UTF_8).lines().toList();

    assertThat(files).hasSize(SEEDS);
    for (int seed = 0; seed < SEEDS; seed++) {
      Typist typist = typists.get(seed);
      JsonObject checked = JsonParser.parseString(files.get(seed)).getAsJsonObject();
      assertThat(typist.answers)
          .as(typist.text)
          .isNotEmpty()
          .isEqualTo(
              objects(checked.get("answers")).stream().map(RandomEditsTest::essence).toList());
      assertThat(typist.problems)
          .as(typist.text)
          .containsExactlyInAnyOrderElementsOf(problems(checked));
    }
  }

  /** The command lists a failed expectation with its answer, and the editor as a diagnostic. */
  private static List<String> problems(JsonObject checked) {
    return Stream.concat(
            objects(checked.get("diagnostics")).stream()
                .map(problem -> text(problem, "line") + " " + text(problem, "code")),
            objects(checked.get("answers")).stream()
                .filter(answer -> text(answer, "expectation").equals("failed"))
                .map(answer -> text(answer, "line") + " failed-expectation"))
        .toList();
  }

  /** The method and the derivation may depend on what was cached. */
  private static List<String> essence(JsonElement answer) {
    return Stream.of("line", "question", "certainty", "value", "expectation")
        .map(key -> text(answer, key))
        .toList();
  }

  private static final class Typist {
    final List<List<String>> answers = new ArrayList<>();
    final List<String> problems = new ArrayList<>();
    String text = "alphabet a b 😀\r\nab = ba\n";
    private final StubEditor editor;
    private final Random random;

    Typist(StubEditor editor, Random random) {
      this.editor = editor;
      this.random = random;
    }

    void work() {
      editor.open(text);
      for (int step = 0; step < STEPS; step++) {
        edit();
        interfere();
      }
      collect();
    }

    private void edit() {
      List<Integer> starts = lineStarts();
      int line = 2 + random.nextInt(starts.size() - 2);
      int start = starts.get(line);
      switch (random.nextInt(8)) {
        case 0 -> replace(start, start, pick(RULES) + pick(LINE_ENDS));
        case 1, 2 -> replace(start, line + 1 < starts.size() ? starts.get(line + 1) : start, "");
        case 3, 4 -> mistype();
        default ->
            replace(start, start, pick(QUESTIONS).formatted(word(), word()) + pick(LINE_ENDS));
      }
    }

    /** Types a key anywhere, lets the server see it, and takes it back. */
    private void mistype() {
      int offset =
          text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length())));
      String key = pick(KEYS);
      // No position lies between a CR and its LF.
      if (text.startsWith("\r", offset - 1) || (key.equals("\r") && text.startsWith("\n", offset)))
        return;
      replace(offset, offset, key);
      interfere();
      replace(offset, offset + key.length(), "");
    }

    private void interfere() {
      int line = random.nextInt(lineStarts().size());
      switch (random.nextInt(8)) {
        case 0 -> editor.command("orbit.stop", Map.of());
        case 1 -> editor.command("orbit.clearCache", Map.of("uri", URI));
        case 2 -> editor.tell("$/cancelRequest", Map.of("id", run(line)));
        case 3 -> run(line);
        case 4 -> editor.send("hover", "position", at(line, 7));
        default -> editor.ask("completion", "position", at(line, random.nextInt(12)));
      }
    }

    private void collect() {
      for (int line = 0; line < lineStarts().size(); line++) {
        if (editor.response(run(line)).get("result") instanceof JsonObject outcome) {
          answers.add(essence(outcome.get("answer")));
        }
      }
      // An empty edit has the diagnostics published again, now with every answer in.
      int last = editor.change(StubEditor.replace(StubEditor.range(0, 0, 0), ""));
      JsonObject published =
          editor.await(
              "textDocument/publishDiagnostics", found -> found.get("version").getAsInt() == last);
      for (JsonObject problem : objects(published.get("diagnostics"))) {
        int line = Integer.parseInt(text(problem, "range", "start", "line"));
        problems.add((line + 1) + " " + text(problem, "code"));
      }
    }

    private long run(int line) {
      return editor.command("orbit.run", Map.of("uri", URI, "line", line));
    }

    private void replace(int from, int to, String replacement) {
      Object range = Map.of("start", position(from), "end", position(to));
      editor.change(StubEditor.replace(range, replacement));
      text = text.substring(0, from) + replacement + text.substring(to);
    }

    private Object position(int offset) {
      List<Integer> before = lineStarts().stream().filter(start -> start <= offset).toList();
      return at(before.size() - 1, offset - before.get(before.size() - 1));
    }

    private List<Integer> lineStarts() {
      Stream<Integer> ends =
          Pattern.compile("\r\n|\r|\n").matcher(text).results().map(end -> end.end());
      return Stream.concat(Stream.of(0), ends).toList();
    }

    private String word() {
      return random.ints(1 + random.nextInt(7), 0, 3).mapToObj(KEYS::get).collect(joining());
    }

    private String pick(List<String> choices) {
      return choices.get(random.nextInt(choices.size()));
    }
  }
}
