package dev.orbitsrs.server.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/**
 * The HTML page that draws views. It holds all that it needs, and its content security policy
 * admits only its own script and style sheet, by their hashes.
 */
public final class ViewPage {
  private record Library(String name, String script, String licence) {}

  /** WebJars, each after those that it needs. */
  private static final List<Library> LIBRARIES =
      List.of(
          new Library("chart.js", "chart.umd.min.js", "LICENSE.md"),
          new Library("d3-dispatch", "d3-dispatch.min.js", "LICENSE"),
          new Library("d3-quadtree", "d3-quadtree.min.js", "LICENSE"),
          new Library("d3-timer", "d3-timer.min.js", "LICENSE"),
          new Library("d3-force", "d3-force.min.js", "LICENSE"));

  private static final List<String> SCRIPTS =
      List.of("elements.js", "derivation.js", "graph.js", "plot.js", "view.js", "page.js");

  private ViewPage() {}

  /** Returns the page that draws the views which an editor posts to it. */
  public static String panel() {
    return page("<body>");
  }

  /**
   * Returns the page for a whole file.
   *
   * @param problems the file's diagnostics, as plain text
   * @param views what {@link Views} made, each with a {@code line} counted from 1
   */
  public static String report(
      String file, String source, List<String> problems, List<JsonObject> views) {
    // Gson writes '<' as an escape sequence, so no text can end the element.
    String json =
        new Gson()
            .toJson(Map.of("file", file, "source", source, "problems", problems, "views", views));
    return page(
        "<body class=\"report\">\n<noscript>This report needs JavaScript.</noscript>\n"
            + ("<script id=\"report\" type=\"application/json\">" + json + "</script>"));
  }

  private static String page(String body) {
    String style = resource("page.css");
    String script = script();
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
        base-uri 'none'; form-action 'none'; style-src '%s'; script-src '%s'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Orbit</title>
        <style>%s</style>
        </head>
        %s
        <script>%s</script>
        </body>
        </html>
        """
        .formatted(hash(style), hash(script), style, body, script);
  }

  private static String script() {
    StringBuilder script = new StringBuilder();
    for (Library library : LIBRARIES) {
      String folder =
          "/META-INF/resources/webjars/" + library.name() + "/" + version(library) + "/";
      script.append("/* ").append(library.name()).append("\n\n");
      script.append(resource(folder + library.licence())).append("*/\n");
      String code = resource(folder + "dist/" + library.script());
      script.append(code.replaceAll("(?m)^//# sourceMappingURL=.*", "")).append('\n');
    }
    script.append(";(() => {\n\"use strict\";\n");
    for (String name : SCRIPTS) script.append(resource(name));
    return script.append("})();\n").toString();
  }

  private static String version(Library library) {
    Properties pom = new Properties();
    String path = "/META-INF/maven/org.webjars.npm/" + library.name() + "/pom.properties";
    try {
      pom.load(new StringReader(resource(path)));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return pom.getProperty("version");
  }

  private static String resource(String name) {
    try (InputStream in = ViewPage.class.getResourceAsStream(name)) {
      if (in == null) throw new IllegalStateException("the jar lacks " + name);
      // A browser normalises line ends before it checks a hash.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java has SHA-256", impossible);
    }
  }
}
