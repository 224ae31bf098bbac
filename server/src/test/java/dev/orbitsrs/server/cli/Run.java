package dev.orbitsrs.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;

/** One run of the command, in this process. */
record Run(int status, String out, String err) {
  /** Runs a command line with this text on standard input. */
  static Run of(String input, String... line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int status = Main.run(line, new Console(in, out, err, false));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** Returns one member of each object in a list of the JSON output. */
  List<String> each(String list, String member) {
    return json().getAsJsonArray(list).asList().stream()
        .map(item -> item.getAsJsonObject().get(member).getAsString())
        .toList();
  }
}
