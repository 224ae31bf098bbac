package dev.orbitsrs.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The commands and their options. They are declared by calls, as annotations are slow to read. */
final class Commands {
  private Commands() {}

  static int run(String[] line, Console console) {
    CommandLine parser = new CommandLine(declare()).setExpandAtFiles(false);
    parser.setOverwrittenOptionsAllowed(true);
    ParseResult parsed;
    try {
      parsed = parser.parseArgs(line);
    } catch (ParameterException wrong) {
      throw new UsageException(explain(wrong));
    }
    ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested() || command.isVersionHelpRequested()) {
      console.println("srs " + version());
    } else if (parsed.isUsageHelpRequested() || command.isUsageHelpRequested()) {
      String help = command.commandSpec().commandLine().getUsageMessage(Help.Ansi.OFF);
      console.write(help.getBytes(UTF_8));
    } else if (parsed.hasSubcommand()) {
      return dispatch(command.commandSpec().name(), arguments(command), console);
    } else {
      throw new UsageException("name a command, as in 'srs check FILE'; see 'srs --help'");
    }
    return ExitStatus.OK;
  }

  private static int dispatch(String command, Arguments arguments, Console console) {
    return switch (command) {
      case "check" -> CheckCommand.run(arguments, console);
      case "lsp" -> LspCommand.run(arguments, console);
      case "fmt" -> FmtCommand.run(arguments, console);
      case "convert" -> ConvertCommand.run(arguments, console);
      case "export" -> ExportCommand.run(arguments, console);
      default -> ReportCommand.run(arguments, console);
    };
  }

  private static CommandSpec declare() {
    CommandSpec srs = command("srs", "Answers questions about string rewriting systems.");
    srs.usageMessage()
        .footer(
            "",
            "FILE may be - for standard input. 'srs COMMAND --help' lists a command's options.",
            "Exit status: 2 bad input or usage, 1 a failed expectation, 3 an unknown answer",
            "or an undecided expectation, else 0.");
    for (CommandSpec command : List.of(check(), lsp(), fmt(), convert(), export(), report())) {
      srs.addSubcommand(command.name(), command);
    }
    return srs;
  }

  private static CommandSpec check() {
    return limited(command("check", "Answer the questions in files, and check what they expect."))
        .addPositional(files("1..*"))
        .addOption(repeated("QUESTION", "Add a question after each file's own.", "--ask").build())
        .addOption(flag("Print one JSON object for each file.", "--json").build());
  }

  private static CommandSpec lsp() {
    return command("lsp", "Run the language server on standard input and output.")
        .addOption(memory())
        .addOption(flag("Accepted for editors that pass it.", "--stdio").build());
  }

  private static CommandSpec fmt() {
    return command("fmt", "Format files in place.")
        .addOption(memory())
        .addPositional(files("1..*"))
        .addOption(flag("Change nothing; exit with 1 if a file would change.", "--check").build());
  }

  private static CommandSpec convert() {
    return command("convert", "Write a system in another format.")
        .addOption(memory())
        .addPositional(files("1"))
        .addOption(single("FORMAT", "srs (default), tpdb, ari, gap or maude.", "--to").build())
        .addOption(system())
        .addOption(output().build());
  }

  private static CommandSpec export() {
    return limited(command("export", "Write a word's tensors, rewriting graph or quantum circuit."))
        .addPositional(files("1"))
        .addOption(
            repeated("WORD", "The word; for qasm, a second gives the swap test.", "--word")
                .required(true)
                .build())
        .addOption(single("FORMAT", "npz, dot or qasm.", "--as").required(true).build())
        .addOption(system())
        .addOption(single("T", "For qasm: the time of the anneal.", "--tau").build())
        .addOption(single("N", "For qasm: the number of Trotter steps.", "--steps").build())
        .addOption(single("N", "For npz: compress to this bond dimension.", "--chi").build())
        .addOption(output().build());
  }

  private static CommandSpec report() {
    return limited(command("report", "Write a file's answers and pictures as one HTML page."))
        .addPositional(files("1"))
        .addOption(single("OUT", "The page to write.", "-o", "--output").required(true).build());
  }

  private static CommandSpec command(String name, String description) {
    CommandSpec command = CommandSpec.create().name(name);
    command.usageMessage().description(description).width(100);
    return command
        .addOption(flag("Show this help.", "-h", "--help").usageHelp(true).build())
        .addOption(flag("Show the version.", "-V", "--version").versionHelp(true).build());
  }

  private static CommandSpec limited(CommandSpec command) {
    String timeout = "Time for each question (default: 60; none for 'using anneal').";
    return command
        .addOption(single("SECONDS", timeout, "--timeout").build())
        .addOption(memory())
        .addOption(
            single("N", "Threads to use (default: one for each core).", "--threads").build());
  }

  private static OptionSpec memory() {
    return single("SIZE", "The size of the heap, such as 256m or 8g.", "--memory").build();
  }

  private static OptionSpec system() {
    return single("SYSTEM", "A named system in place of the default one.", "--in").build();
  }

  private static OptionSpec.Builder output() {
    return single("OUT", "The file to write (default: standard output).", "-o", "--output");
  }

  private static PositionalParamSpec files(String arity) {
    return PositionalParamSpec.builder()
        .paramLabel("FILE")
        .description("A file in any format that Orbit reads, or - for standard input.")
        .index(arity.equals("1") ? "0" : "0..*")
        .arity(arity)
        .required(true)
        .type(arity.equals("1") ? String.class : String[].class)
        .build();
  }

  private static OptionSpec.Builder flag(String description, String... names) {
    return OptionSpec.builder(names).description(description).type(boolean.class);
  }

  private static OptionSpec.Builder single(String label, String description, String... names) {
    return OptionSpec.builder(names).paramLabel(label).description(description).type(String.class);
  }

  private static OptionSpec.Builder repeated(String label, String description, String name) {
    return single(label, description, name).type(String[].class).arity("1");
  }

  private static Arguments arguments(ParseResult command) {
    Map<String, List<String>> options = new HashMap<>();
    for (OptionSpec option : command.matchedOptionsSet()) {
      options.put(option.longestName(), option.originalStringValues());
    }
    PositionalParamSpec files = command.matchedPositional(0);
    return new Arguments(files == null ? List.of() : files.originalStringValues(), options);
  }

  private static String explain(ParameterException wrong) {
    String message = String.valueOf(wrong.getMessage());
    CommandSpec command = wrong.getCommandLine().getCommandSpec();
    if (wrong instanceof UnmatchedArgumentException unmatched && !unmatched.isUnknownOption()) {
      String what = command.parent() == null ? "unknown command" : "unexpected argument";
      message = what + " '" + unmatched.getUnmatched().get(0) + "'";
    }
    return Character.toLowerCase(message.charAt(0))
        + message.substring(1)
        + "; see '"
        + command.qualifiedName()
        + " --help'";
  }

  private static String version() {
    String version = Commands.class.getPackage().getImplementationVersion();
    return version == null ? "(unpackaged)" : version;
  }
}
