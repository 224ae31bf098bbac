package dev.orbitsrs.server.cli;

import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.analysis.MemorySize;
import dev.orbitsrs.server.analysis.NamedSystem;
import dev.orbitsrs.server.answer.AnswerText;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;

/** The files and options of one command line. Each reader refuses a bad value in users' terms. */
final class Arguments {
  private static final long LEAST_MEMORY = 16 << 20;
  private static final int MOST_THREADS = 1024;

  private final List<String> files;
  private final Map<String, List<String>> options;

  /** Takes the values of each option that was given, under its longest name. */
  Arguments(List<String> files, Map<String, List<String>> options) {
    this.files = files;
    this.options = options;
  }

  List<String> files() {
    if (files.indexOf("-") != files.lastIndexOf("-")) {
      throw new UsageException("standard input can be read only once");
    }
    return files;
  }

  /** Returns the file of a command that takes one. */
  String file() {
    return files.get(0);
  }

  /** Returns where to write. No output holds all of its input, so it may not replace that. */
  String output() {
    String output = text("--output", "-");
    if (!output.equals("-") && !file().equals("-") && isSameFile(file(), output)) {
      throw new UsageException(output + " is the input, which would be lost; give -o another file");
    }
    return output;
  }

  private static boolean isSameFile(String one, String other) {
    try {
      return Files.isRegularFile(Path.of(one)) && Files.isSameFile(Path.of(one), Path.of(other));
    } catch (IOException | InvalidPathException missing) {
      return false;
    }
  }

  boolean has(String option) {
    return options.containsKey(option);
  }

  List<String> all(String option) {
    return options.getOrDefault(option, List.of());
  }

  String text(String option, String otherwise) {
    List<String> values = all(option);
    return values.isEmpty() ? otherwise : values.get(values.size() - 1);
  }

  String choice(String option, List<String> choices, String otherwise) {
    String choice = text(option, otherwise);
    if (choices.contains(choice)) return choice;
    throw bad(option, "one of " + String.join(", ", choices));
  }

  OptionalInt whole(String option) {
    if (!has(option)) return OptionalInt.empty();
    try {
      int number = Integer.parseInt(text(option, ""));
      if (number > 0) return OptionalInt.of(number);
    } catch (NumberFormatException notWhole) {
      // It is refused below, like a number that is too small.
    }
    throw bad(option, "a whole number from 1 to " + Integer.MAX_VALUE);
  }

  OptionalDouble real(String option) {
    if (!has(option)) return OptionalDouble.empty();
    try {
      double number = new BigDecimal(text(option, "")).doubleValue();
      if (number > 0 && Double.isFinite(number)) return OptionalDouble.of(number);
    } catch (NumberFormatException notANumber) {
      // It is refused below, like a number that is too small.
    }
    throw bad(option, "a positive number");
  }

  Settings settings() {
    OptionalDouble seconds = real("--timeout");
    Duration timeout =
        seconds.isEmpty()
            ? null
            : Duration.ofMillis((long) Math.ceil(seconds.getAsDouble() * 1000));
    int threads = whole("--threads").orElse(Runtime.getRuntime().availableProcessors());
    return new Settings(timeout, memory(), Math.min(threads, MOST_THREADS));
  }

  private long memory() {
    if (!has("--memory")) return Runtime.getRuntime().maxMemory();
    OptionalLong bytes = MemorySize.parse(text("--memory", ""));
    if (bytes.isPresent() && bytes.getAsLong() >= LEAST_MEMORY) return bytes.getAsLong();
    throw bad("--memory", "a size of at least 16m, such as 256m or 2g");
  }

  /**
   * Returns the system that {@code --in} names, or else the default one, of a file without errors.
   */
  NamedSystem system(Analysis analysis) {
    String name = Normalizer.normalize(text("--in", ""), Normalizer.Form.NFC);
    NamedSystem system = analysis.systems().get(name);
    if (system != null) return system;
    Set<String> names = new LinkedHashSet<>(analysis.systems().keySet());
    names.remove("");
    String cause = name.isEmpty() ? "no default system" : "no system '" + name + "' with letters";
    String choices = AnswerText.clip(String.join(", ", names), 200);
    throw new UsageException(
        file() + " has " + cause + (names.isEmpty() ? "" : "; give --in one of: " + choices));
  }

  private UsageException bad(String option, String wanted) {
    return new UsageException(option + " takes " + wanted + ", not '" + text(option, "") + "'");
  }
}
