package dev.orbitsrs.server.lsp;

import static dev.orbitsrs.server.lsp.StubEditor.BARE;
import static dev.orbitsrs.server.lsp.StubEditor.HARD;
import static dev.orbitsrs.server.lsp.StubEditor.RICH;
import static dev.orbitsrs.server.lsp.StubEditor.URI;
import static dev.orbitsrs.server.lsp.StubEditor.at;
import static dev.orbitsrs.server.lsp.StubEditor.objects;
import static dev.orbitsrs.server.lsp.StubEditor.range;
import static dev.orbitsrs.server.lsp.StubEditor.replace;
import static dev.orbitsrs.server.lsp.StubEditor.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ProtocolTest {
  private static final String DIAGNOSTICS = "textDocument/publishDiagnostics";

  @Test
  void aClientThatAnnouncesNothingGetsEveryAnswerAndNoExtras() throws IOException {
    try (StubEditor editor = new StubEditor(BARE)) {
      editor.open("ab = ba\nword u = aabb\ncount u expect 5\nequiv u, abab");
      JsonObject failed =
          editor.await(DIAGNOSTICS, found -> text(found).contains("failed-expectation"));
      assertThat(text(failed, "uri")).isEqualTo(URI);
      assertThat(editor.hints()).containsExactly("6 words", "6 words ✗");
      assertThat(text(editor.ask("hover", "position", at(3, 10)), "contents", "value"))
          .contains("6 words");

      JsonObject lens = editor.lenses().get(1);
      assertThat(text(lens, "title")).isEqualTo("Are these equivalent?");
      JsonElement outcome = editor.call("workspace/executeCommand", lens);
      assertThat(text(outcome, "text")).isEqualTo("Equivalent, in 1 step");
      assertThat(text(outcome, "answer", "value")).isEqualTo("true");
      assertThat(text(outcome, "answer", "line")).isEqualTo("4");
      assertThat(text(editor.lenses().get(1), "title")).startsWith("Equivalent, in 1 step");
      assertThat(editor.heard())
          .map(message -> text(message, "method"))
          .containsOnly("", DIAGNOSTICS);
    }
  }

  @Test
  void aClientThatAsksGetsRefreshesStatesAndTheCachesSize() throws IOException {
    try (StubEditor editor = new StubEditor(RICH)) {
      editor.open("ab = ba\ncount ab\ncount ab expect 2\ncount ab expect 3\nequiv a, b\ncount c");
      JsonObject status = editor.await("orbit/status", found -> !text(found).contains("running"));
      assertThat(objects(status.get("questions")))
          .map(mark -> text(mark, "line") + " " + text(mark, "state"))
          .containsExactly("1 answered", "2 met", "3 failed", "4 idle", "5 idle");
      editor.await("workspace/codeLens/refresh", any -> true);
      editor.await("workspace/inlayHint/refresh", any -> true);
      editor.await("orbit/cache", cache -> cache.get("bytes").getAsLong() > 0);
      editor.result(editor.command("orbit.clearCache", Map.of()));
      editor.await("orbit/cache", cache -> cache.get("bytes").getAsLong() == 0);
      assertThat(editor.hints()).startsWith("2 words");
    }
  }

  @Test
  void positionsCountUtf16UnitsWhateverEndsTheLines() throws IOException {
    try (StubEditor editor = new StubEditor(BARE)) {
      editor.open("𝑎b = b𝑎\r\n# c\rcount 𝑎𝑎b\n");
      int version =
          editor.change(replace(range(2, 10, 10), "x"), replace(range(1, 3, 99), "d\r\n"));
      JsonObject found =
          editor.await(DIAGNOSTICS, each -> each.get("version").getAsInt() == version);
      assertThat(objects(found.get("diagnostics")).get(0).get("range"))
          .isEqualTo(new Gson().toJsonTree(range(3, 10, 11)));
    }
  }

  @Test
  void aLongRunReportsProgressAndItsCancelButtonStopsIt() throws IOException {
    try (StubEditor editor = new StubEditor(RICH)) {
      editor.open(HARD);
      long run = editor.command("orbit.run", Map.of("uri", URI, "line", 1));
      JsonObject begin =
          editor.await("$/progress", found -> text(found, "value", "kind").equals("begin"));
      assertThat(text(begin, "value", "title")).startsWith("count (aab)^10");
      assertThat(text(editor.lenses().get(0), "command")).isEqualTo("orbit.stop");
      editor.tell("window/workDoneProgress/cancel", Map.of("token", text(begin, "token")));
      assertThat(text(editor.result(run), "answer", "certainty")).isEqualTo("bound");
      editor.await("$/progress", found -> text(found, "value", "kind").equals("end"));
    }
  }

  @Test
  void cancellingTheRequestStopsItsRun() throws IOException {
    try (StubEditor editor = new StubEditor(RICH)) {
      editor.open(HARD);
      long run = editor.command("orbit.run", Map.of("uri", URI, "line", 1));
      editor.lenses();
      editor.tell("$/cancelRequest", Map.of("id", run));
      assertThat(text(editor.response(run), "error", "code")).isEqualTo("-32800");
      editor.await("orbit/status", found -> text(found).contains("unknown"));
      assertThat(text(editor.lenses().get(0), "title")).contains("stopped");
    }
  }

  @Test
  void requestsThatAnEditOutdatesGetNoAnswer() throws IOException {
    try (StubEditor editor = new StubEditor(RICH)) {
      editor.open(HARD);
      long hover = editor.send("hover", "position", at(1, 8));
      long run = editor.command("orbit.run", Map.of("uri", URI, "line", 1));
      editor.change(Map.of("text", "ab = ba\ncount ab"));
      assertThat(editor.result(hover).isJsonNull()).isTrue();
      assertThat(editor.result(run).isJsonNull()).isTrue();
    }
  }

  @Test
  void aLensFindsItsQuestionAfterLinesHaveMoved() throws IOException {
    try (StubEditor editor = new StubEditor(RICH)) {
      editor.open("ab = ba\nequiv ab, ba");
      JsonObject lens = editor.lenses().get(0);
      editor.change(replace(range(1, 0, 0), "equiv aa, bb\n"));
      assertThat(text(editor.call("workspace/executeCommand", lens), "text"))
          .startsWith("Equivalent");
    }
  }

  @Test
  void selectedWordsAreComparedInTheirSystem() throws IOException {
    try (StubEditor editor = new StubEditor(RICH)) {
      editor.open("ab = ba\nsystem S { aa = bb }");
      JsonElement inS = editor.result(equivalent(editor, range(1, 11, 13), range(1, 16, 18)));
      assertThat(text(inS, "answer", "value")).isEqualTo("true");
      assertThat(text(inS, "view", "question")).isEqualTo("equiv aa, bb in S");
      assertThat(text(editor.result(equivalent(editor, "a a", "bb")), "answer", "value"))
          .isEqualTo("false");
      assertThat(text(editor.response(equivalent(editor, "ab", "c")), "error", "message"))
          .contains("'c' is not in the alphabet");
    }
  }

  @Test
  void aViewNeverStartsWhatNeedsAClick() throws IOException {
    try (StubEditor editor = new StubEditor(RICH)) {
      editor.open("ab = ba\ncount ab using anneal\n\ncount aab");
      assertThat(text(view(editor, 1), "headline")).isEqualTo("Not answered yet");
      assertThat(view(editor, 2).isJsonNull()).isTrue();
      editor.result(editor.command("orbit.run", Map.of("uri", URI, "line", 3)));
      assertThat(text(view(editor, 3), "headline")).isEqualTo("3 words");
      assertThat(text(view(editor, 3), "line")).isEqualTo("3");
    }
  }

  @Test
  void theViewOfAWordDrawsItsClassWithTheNamesOfTheRules() throws IOException {
    try (StubEditor editor = new StubEditor(RICH)) {
      editor.open("rule flip: ab = ba\nword u = aab");
      editor.result(editor.command("orbit.run", Map.of("uri", URI, "line", 1)));
      assertThat(text(view(editor, 1), "figures")).contains("graph", "flip", "baa");
    }
  }

  @Test
  void everyLanguageFeatureAnswersInTheProtocolsTerms() throws IOException {
    try (StubEditor editor = new StubEditor(RICH)) {
      editor.open("system S {\nab=ba\n}\nword u = ab\nequiv u, u in S");
      Object use = at(4, 6);
      assertThat(text(editor.ask("completion", "position", at(4, 14)))).contains("\"label\":\"S\"");
      assertThat(
              text(
                  objects(editor.ask("definition", "position", use)).get(0),
                  "range",
                  "start",
                  "line"))
          .isEqualTo("3");
      assertThat(
              objects(
                  editor.ask(
                      "references",
                      "position",
                      use,
                      "context",
                      Map.of("includeDeclaration", false))))
          .hasSize(2);
      assertThat(objects(editor.ask("documentHighlight", "position", use))).hasSize(3);
      assertThat(text(editor.ask("prepareRename", "position", use), "placeholder")).isEqualTo("u");
      assertThat(text(editor.ask("rename", "position", use, "newName", "v"), "changes", URI))
          .contains("\"newText\":\"v\"");
      assertThat(text(objects(editor.ask("documentSymbol")).get(0), "children")).contains("ab=ba");
      assertThat(objects(editor.ask("foldingRange"))).hasSize(1);
      assertThat(text(editor.ask("semanticTokens/full"), "data"))
          .startsWith("[0,0,6,0,0,0,7,1,4,0,1,0,2,1,0");
      assertThat(
              text(editor.ask("formatting", "options", Map.of("tabSize", 2, "insertSpaces", true))))
          .contains("  ab = ba");
      assertThat(
              objects(
                  editor.ask(
                      "codeAction",
                      "range",
                      range(4, 0, 0),
                      "context",
                      Map.of("diagnostics", List.of()))))
          .map(action -> text(action, "title"))
          .containsExactly("Are these equivalent?");
    }
  }

  @Test
  void badArgumentsAndSettingsGetAMessage() throws IOException {
    try (StubEditor editor = new StubEditor(BARE)) {
      editor.open("ab = ba");
      assertThat(error(editor, "orbit.run", Map.of("uri", URI))).contains("\"line\"");
      assertThat(error(editor, "orbit.run", Map.of("uri", URI, "line", 0))).contains("no question");
      assertThat(error(editor, "orbit.run", Map.of("uri", "untitled:1", "line", 0)))
          .contains("No open document");
      assertThat(error(editor, "orbit.equivalent", Map.of("uri", URI, "words", 3)))
          .contains("two ranges");
      assertThat(error(editor, "orbit.fly", Map.of())).contains("no command");
      editor.tell(
          "workspace/didChangeConfiguration",
          Map.of("settings", Map.of("orbit", Map.of("memory", "lots"))));
      assertThat(text(editor.await("window/showMessage", any -> true), "message"))
          .contains("memory", "512m");
    }
  }

  @Test
  void aMalformedOrUnofferedRequestGetsTheProtocolsErrorAndNoStackTrace() throws IOException {
    try (StubEditor editor = new StubEditor(BARE)) {
      editor.open("ab = ba");
      Map<Long, String> codes =
          Map.of(
              editor.send("hover"), "-32602",
              editor.send("inlayHint"), "-32602",
              editor.send("rename", "position", at(0, 0)), "-32602",
              editor.request("textDocument/hover", Map.of()), "-32602",
              editor.send("signatureHelp", "position", at(0, 0)), "-32601");
      codes.forEach(
          (request, code) -> {
            JsonObject response = editor.response(request);
            assertThat(text(response, "error", "code")).isEqualTo(code);
            assertThat(text(response)).doesNotContain("Exception");
          });
    }
  }

  @Test
  void aDocumentWithoutTextIsNotOpened() throws IOException {
    try (StubEditor editor = new StubEditor(BARE)) {
      editor.tell("textDocument/didOpen", Map.of("textDocument", Map.of("uri", URI)));
      assertThat(editor.ask("hover", "position", at(0, 0)).isJsonNull()).isTrue();
      editor.call("shutdown", List.of());
      editor.tell("exit", List.of());
      assertThat(editor.exitStatus.join()).isZero();
    }
  }

  @Test
  void closingADocumentWithdrawsItsDiagnostics() throws IOException {
    try (StubEditor editor = new StubEditor(BARE)) {
      editor.open("count");
      editor.await(DIAGNOSTICS, found -> !objects(found.get("diagnostics")).isEmpty());
      editor.tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", URI)));
      editor.await(DIAGNOSTICS, found -> objects(found.get("diagnostics")).isEmpty());
      assertThat(editor.ask("hover", "position", at(0, 0)).isJsonNull()).isTrue();
    }
  }

  @Test
  void theServerExitsWhenToldAndWhenItsInputEnds() throws IOException {
    try (StubEditor editor = new StubEditor(BARE)) {
      editor.call("shutdown", List.of());
      editor.tell("exit", List.of());
      assertThat(editor.exitStatus.join()).isZero();
    }
    StubEditor dying = new StubEditor(BARE);
    dying.open(HARD);
    dying.close();
    assertThat(dying.exitStatus.join()).isOne();
  }

  @Test
  void theServerExitsWhenItsEditorDies() throws IOException {

    Process parent = new ProcessBuilder("cat").start();
    try (StubEditor editor =
        new StubEditor("{capabilities: {}, processId: " + parent.pid() + "}")) {
      assertThat(editor.exitStatus).isNotDone();
      parent.destroyForcibly();
      assertThat(editor.exitStatus.join()).isOne();
    } finally {
      parent.destroyForcibly();
    }
  }

  private static long equivalent(StubEditor editor, Object left, Object right) {
    return editor.command("orbit.equivalent", Map.of("uri", URI, "words", List.of(left, right)));
  }

  private static JsonElement view(StubEditor editor, int line) {
    return editor.result(editor.command("orbit.view", Map.of("uri", URI, "position", at(line, 0))));
  }

  private static String error(StubEditor editor, String command, Object argument) {
    JsonObject response = editor.response(editor.command(command, argument));
    assertThat(text(response, "error", "code")).isEqualTo("-32602");
    return text(response, "error", "message");
  }
}
