package dev.orbitsrs.server.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command line that has nothing but a command, its files, and options with their values.
 * Picocli's classes are too old for class-data sharing, and loading them takes longer than checking
 * a small file; so only other lines go to {@link FullLine}.
 */
final class PlainLine {
  private PlainLine() {}

  /** Returns the command that a line starts with. */
  static @Nullable Command command(String[] line) {
    for (Command command : Command.values()) {
      if (line.length > 0 && line[0].equals(command.word())) return command;
    }
    return null;
  }

  /** Returns the arguments, if the line is plain and has all that the command needs. */
  static @Nullable Arguments read(Command command, String[] line) {
    List<String> files = new ArrayList<>();
    Map<String, List<String>> given = new HashMap<>();
    for (int i = 1; i < line.length; i++) {
      if (!isOption(line[i])) {
        files.add(line[i]);
        continue;
      }
      Option option = find(command, line[i]);
      if (option == null) return null;
      given.putIfAbsent(option.longName, new ArrayList<>());
      if (option.label.isEmpty()) continue;
      if (++i == line.length || isOption(line[i])) return null;
      Objects.requireNonNull(given.get(option.longName)).add(line[i]);
    }
    for (Option option : command.options()) {
      if (command.requires(option) && !given.containsKey(option.longName)) return null;
    }
    boolean fits = files.size() <= command.files && (command.files == 0 || !files.isEmpty());
    return fits ? new Arguments(files, given) : null;
  }

  private static boolean isOption(String argument) {
    return argument.startsWith("-") && argument.length() > 1;
  }

  private static @Nullable Option find(Command command, String name) {
    for (Option option : command.options()) {
      if (option.names().contains(name)) return option;
    }
    return null;
  }
}
