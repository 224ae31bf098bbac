package dev.orbitsrs.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Reads any command line: also {@code --option=value}, {@code --}, calls for help, and mistakes.
 */
final class FullLine {
  private FullLine() {}

  static int run(String[] line, Console console) {
    CommandLine parser = new CommandLine(declare()).setExpandAtFiles(false);
    parser.setOverwrittenOptionsAllowed(true);
    ParseResult parsed;
    try {
      parsed = parser.parseArgs(line);
    } catch (ParameterException wrong) {
      throw new UsageException(explain(wrong));
    }
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested() || last.isVersionHelpRequested()) {
      console.println("srs " + version());
    } else if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      console.write(
          last.commandSpec().commandLine().getUsageMessage(Help.Ansi.OFF).getBytes(UTF_8));
    } else if (parsed.hasSubcommand()) {
      Command command = Command.valueOf(last.commandSpec().name().toUpperCase(Locale.ROOT));
      return command.run(arguments(last), console);
    } else {
      throw new UsageException("name a command, as in 'srs check FILE'; see 'srs --help'");
    }
    return ExitStatus.OK;
  }

  private static CommandSpec declare() {
    CommandSpec srs = withHelp("srs", "Answers questions about string rewriting systems.");
    srs.usageMessage()
        .footer(
            "",
            "'srs COMMAND --help' lists a command's options. The exit status is 2 for bad input or",
            "usage, 1 for a failed expectation, 3 for an unknown answer or an undecided expectation,",
            "and else 0.");
    for (Command command : Command.values()) {
      CommandSpec spec = withHelp(command.word(), command.description);
      if (command.files > 0) spec.addPositional(files(command.files == 1));
      for (Option option : command.options()) spec.addOption(declare(option, command));
      srs.addSubcommand(command.word(), spec);
    }
    return srs;
  }

  private static OptionSpec declare(Option option, Command command) {
    OptionSpec.Builder spec =
        OptionSpec.builder(option.names().toArray(new String[0]))
            .description(option.description)
            .required(command.requires(option));
    if (option.label.isEmpty()) return spec.type(boolean.class).arity("0").build();
    Class<?> type = option.repeats() ? String[].class : String.class;
    return spec.paramLabel(option.label).type(type).arity("1").build();
  }

  private static CommandSpec withHelp(String name, String description) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage().description(description).width(100);
    return spec.addOption(
            OptionSpec.builder("-h", "--help")
                .description("Show this help.")
                .usageHelp(true)
                .build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .description("Show the version.")
                .versionHelp(true)
                .build());
  }

  private static PositionalParamSpec files(boolean one) {
    return PositionalParamSpec.builder()
        .paramLabel("FILE")
        .description("A file in any format that Orbit reads, or - for standard input.")
        .index(one ? "0" : "0..*")
        .arity(one ? "1" : "1..*")
        .required(true)
        .type(one ? String.class : String[].class)
        .build();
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
    String help = "; see '" + command.qualifiedName() + " --help'";
    return Character.toLowerCase(message.charAt(0)) + message.substring(1) + help;
  }

  private static String version() {
    String version = FullLine.class.getPackage().getImplementationVersion();
    return version == null ? "(unpackaged)" : version;
  }
}
