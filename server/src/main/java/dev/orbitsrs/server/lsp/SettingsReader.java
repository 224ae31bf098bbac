package dev.orbitsrs.server.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.orbitsrs.server.analysis.MemorySize;
import dev.orbitsrs.server.ide.Settings;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the settings of {@code docs/protocol.md}. */
final class SettingsReader {
  private static final long LEAST_MEMORY = 1 << 20;
  private static final int MOST_THREADS = 1024;

  private final JsonObject json;
  private final Consumer<String> warn;

  SettingsReader(JsonObject json, Consumer<String> warn) {
    this.json = json;
    this.warn = warn;
  }

  /** Returns the object that holds Orbit's settings, which may be bare or under "orbit". */
  static JsonObject section(@Nullable Object settings) {
    if (!(settings instanceof JsonObject all)) return new JsonObject();
    return all.get("orbit") instanceof JsonObject own ? own : all;
  }

  /** Editors also send the settings of other servers, which must not reset Orbit's. */
  static boolean concernsOrbit(@Nullable Object settings) {
    return settings instanceof JsonObject all
        && Stream.of("orbit", "autoSeconds", "timeoutSeconds", "memory", "threads")
            .anyMatch(all::has);
  }

  Settings read() {
    Settings usual = Settings.DEFAULT;
    int threads = (int) Math.min(MOST_THREADS, number("threads").orElse(0.0));
    return new Settings(
        number("autoSeconds").map(SettingsReader::seconds).orElse(usual.auto()),
        number("timeoutSeconds").map(SettingsReader::seconds).orElse(usual.timeout()),
        memory().orElse(usual.memory()),
        threads == 0 ? usual.threads() : threads);
  }

  private Optional<Double> number(String key) {
    JsonElement value = json.get(key);
    if (value == null || value.isJsonNull()) return Optional.empty();
    if (value instanceof JsonPrimitive number && number.isNumber() && number.getAsDouble() >= 0) {
      return Optional.of(number.getAsDouble());
    }
    reject(key, value, "a number, 0 or more");
    return Optional.empty();
  }

  private OptionalLong memory() {
    JsonElement value = json.get("memory");
    if (value == null || value.isJsonNull()) return OptionalLong.empty();
    String text = value.isJsonPrimitive() ? value.getAsString() : value.toString();
    if (text.isBlank()) return OptionalLong.empty();
    OptionalLong bytes = MemorySize.parse(text);
    if (bytes.orElse(0) >= LEAST_MEMORY) return bytes;
    reject("memory", value, "a size such as \"512m\" or \"2g\"");
    return OptionalLong.empty();
  }

  private void reject(String key, JsonElement value, String wanted) {
    warn.accept("Orbit ignores the setting " + key + " = " + value + ": give " + wanted + ".");
  }

  private static Duration seconds(double seconds) {
    return Duration.ofMillis((long) Math.ceil(seconds * 1000));
  }
}
