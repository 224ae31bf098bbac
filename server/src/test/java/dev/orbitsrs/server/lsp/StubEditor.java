package dev.orbitsrs.server.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.orbitsrs.server.ide.EventLoop;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;

/**
 * A client that speaks plain JSON-RPC to a server on another thread, and keeps all that it hears.
 */
final class StubEditor implements AutoCloseable {
  static final String URI = "vscode-remote://ssh-remote%2Bhost/c%3A/a%20b.srs";
  static final String HARD = "system Hard { aa = bb = cc }\ncount (aab)^10 a^200 in Hard\n";

  /** What VS Code announces, as far as the server cares. */
  static final String RICH =
      """
      {capabilities: {
         workspace: {codeLens: {refreshSupport: true}, inlayHint: {refreshSupport: true}},
         textDocument: {inlayHint: {}, documentSymbol: {hierarchicalDocumentSymbolSupport: true}},
         window: {workDoneProgress: true}},
       initializationOptions: {notifications: true, autoSeconds: 60, threads: 1}}
      """;

  static final String BARE = "{capabilities: {}, initializationOptions: {autoSeconds: 60}}";

  private static final Gson GSON = new Gson();

  final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private final OutputStream out;
  private final List<JsonObject> heard = new ArrayList<>();
  private final AtomicLong ids = new AtomicLong();
  private int version;

  StubEditor(String initialization) throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    out = Channels.newOutputStream(up.sink());
    InputStream in = new BufferedInputStream(Channels.newInputStream(down.source()));
    EventLoop.daemon(() -> serve(up, down), "server").start();
    EventLoop.daemon(() -> listen(in), "editor").start();
    call("initialize", JsonParser.parseString(initialization));
    tell("initialized", Map.of());
  }

  void open(String text) {
    tell(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of("uri", URI, "languageId", "srs", "version", ++version, "text", text)));
  }

  /** Sends changes, and returns the new version. */
  int change(Object... changes) {
    tell(
        "textDocument/didChange",
        Map.of(
            "textDocument", Map.of("uri", URI, "version", ++version), "contentChanges", changes));
    return version;
  }

  static Map<String, Object> replace(Object range, String text) {
    return Map.of("range", range, "text", text);
  }

  static Map<String, Object> at(int line, int character) {
    return Map.of("line", line, "character", character);
  }

  static Map<String, Object> range(int line, int from, int to) {
    return Map.of("start", at(line, from), "end", at(line, to));
  }

  /** Sends a request about the document, with more parameters as keys and values. */
  long send(String feature, Object... more) {
    Map<Object, Object> params = new HashMap<>(Map.of("textDocument", Map.of("uri", URI)));
    for (int i = 0; i < more.length; i += 2) params.put(more[i], more[i + 1]);
    return request("textDocument/" + feature, params);
  }

  JsonElement ask(String feature, Object... more) {
    return result(send(feature, more));
  }

  long command(String command, Object argument) {
    return request(
        "workspace/executeCommand", Map.of("command", command, "arguments", List.of(argument)));
  }

  List<JsonObject> lenses() {
    return objects(ask("codeLens")).stream().map(lens -> lens.getAsJsonObject("command")).toList();
  }

  List<String> hints() {
    Object all = Map.of("start", at(0, 0), "end", at(10_000, 0));
    return objects(ask("inlayHint", "range", all)).stream()
        .map(hint -> text(hint, "label"))
        .toList();
  }

  JsonElement call(String method, Object params) {
    return result(request(method, params));
  }

  long request(String method, Object params) {
    long id = ids.incrementAndGet();
    write(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params));
    return id;
  }

  void tell(String method, Object params) {
    write(Map.of("jsonrpc", "2.0", "method", method, "params", params));
  }

  JsonElement result(long id) {
    JsonObject response = response(id);
    assertThat(response.get("error")).isNull();
    return response.get("result");
  }

  JsonObject response(long id) {
    return await(message -> !message.has("method") && message.get("id").getAsLong() == id);
  }

  /** Waits for a message from the server, past or future, and returns its parameters. */
  JsonObject await(String method, Predicate<JsonObject> wanted) {
    return params(
        await(message -> method.equals(text(message, "method")) && wanted.test(params(message))));
  }

  synchronized List<JsonObject> heard() {
    return List.copyOf(heard);
  }

  static List<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  /** Returns the text at a path of keys, or "". */
  static String text(JsonElement json, String... path) {
    JsonElement found = json;
    for (String key : path) found = found instanceof JsonObject object ? object.get(key) : null;
    if (found == null) return "";
    return found.isJsonPrimitive() ? found.getAsString() : found.toString();
  }

  /** Ends the server's input, as the death of an editor does. */
  @Override
  public void close() throws IOException {
    out.close();
    exitStatus.join();
  }

  private static JsonObject params(JsonObject message) {
    return message.get("params") instanceof JsonObject params ? params : new JsonObject();
  }

  private synchronized JsonObject await(Predicate<JsonObject> wanted) {
    try {
      for (int i = 0; ; i++) {
        while (i == heard.size()) wait();
        if (wanted.test(heard.get(i))) return heard.get(i);
      }
    } catch (InterruptedException timedOut) {
      throw new AssertionError("the message never came; heard " + heard, timedOut);
    }
  }

  private void serve(Pipe up, Pipe down) {
    try (OutputStream replies = Channels.newOutputStream(down.sink())) {
      exitStatus.complete(OrbitServer.serve(Channels.newInputStream(up.source()), replies));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(Object message) {
    byte[] body = GSON.toJson(message).getBytes(UTF_8);
    try {
      synchronized (out) {
        out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
        out.write(body);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void listen(InputStream in) {
    try (in) {
      StringBuilder header = new StringBuilder();
      for (int c = in.read(); c >= 0; c = in.read()) {
        if (header.append((char) c).indexOf("\r\n\r\n") < 0) continue;
        int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
        header.setLength(0);
        hear(JsonParser.parseString(new String(in.readNBytes(length), UTF_8)).getAsJsonObject());
      }
    } catch (IOException | UncheckedIOException closed) {
      // The test is over.
    }
  }

  private void hear(JsonObject message) {
    synchronized (this) {
      heard.add(message);
      notifyAll();
    }
    if (message.has("method") && message.has("id")) {
      write(Map.of("jsonrpc", "2.0", "id", message.get("id"), "result", Map.of()));
    }
  }
}
