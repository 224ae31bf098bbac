package dev.orbitsrs.server.cli;

import static dev.orbitsrs.server.cli.Option.AS;
import static dev.orbitsrs.server.cli.Option.ASK;
import static dev.orbitsrs.server.cli.Option.CHI;
import static dev.orbitsrs.server.cli.Option.IN;
import static dev.orbitsrs.server.cli.Option.JSON;
import static dev.orbitsrs.server.cli.Option.MEMORY;
import static dev.orbitsrs.server.cli.Option.OUTPUT;
import static dev.orbitsrs.server.cli.Option.STDIO;
import static dev.orbitsrs.server.cli.Option.STEPS;
import static dev.orbitsrs.server.cli.Option.TAU;
import static dev.orbitsrs.server.cli.Option.THREADS;
import static dev.orbitsrs.server.cli.Option.TIMEOUT;
import static dev.orbitsrs.server.cli.Option.TO;
import static dev.orbitsrs.server.cli.Option.WORD;

import java.util.List;
import java.util.Locale;

/** The commands, and what each takes. */
enum Command {
  CHECK(Integer.MAX_VALUE, "Answer the questions in files, and check what they expect."),
  LSP(0, "Run the language server on standard input and output."),
  FMT(Integer.MAX_VALUE, "Format files in place."),
  CONVERT(1, "Write a system in another format."),
  EXPORT(1, "Write a word's tensors, rewriting graph or quantum circuit."),
  REPORT(1, "Write a file's answers and pictures as one HTML page.");

  /** The most files that it takes; if it takes any, it needs one. */
  final int files;

  final String description;

  Command(int files, String description) {
    this.files = files;
    this.description = description;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<Option> options() {
    return switch (this) {
      case CHECK -> List.of(ASK, JSON, TIMEOUT, MEMORY, THREADS);
      case LSP -> List.of(MEMORY, STDIO);
      case FMT -> List.of(Option.CHECK, MEMORY);
      case CONVERT -> List.of(TO, IN, OUTPUT, MEMORY);
      case EXPORT -> List.of(WORD, AS, IN, TAU, STEPS, CHI, OUTPUT, TIMEOUT, MEMORY, THREADS);
      case REPORT -> List.of(OUTPUT, TIMEOUT, MEMORY, THREADS);
    };
  }

  boolean requires(Option option) {
    return option == WORD || option == AS || (option == OUTPUT && this == REPORT);
  }

  /** Returns the exit status. */
  int run(Arguments arguments, Console console) {
    return switch (this) {
      case CHECK -> CheckCommand.run(arguments, console);
      case LSP -> LspCommand.run(arguments, console);
      case FMT -> FmtCommand.run(arguments, console);
      case CONVERT -> ConvertCommand.run(arguments, console);
      case EXPORT -> ExportCommand.run(arguments, console);
      case REPORT -> ReportCommand.run(arguments, console);
    };
  }
}
