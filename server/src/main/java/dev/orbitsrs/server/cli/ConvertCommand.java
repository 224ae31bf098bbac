package dev.orbitsrs.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.grammar.Formatter;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.convert.InexpressibleException;
import dev.orbitsrs.server.convert.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** {@code srs convert}: writes one system of a file in another format. */
final class ConvertCommand {
  private ConvertCommand() {}

  static int run(Arguments arguments, Console console) {
    List<String> names = Arrays.stream(Target.values()).map(Target::toString).toList();
    Target target = Target.valueOf(arguments.choice("--to", names, "srs").toUpperCase(Locale.ROOT));
    String file = arguments.file();
    Analysis analysis = Analysis.of(Parser.parse(console.read(file)));
    console.report(file, analysis.document(), analysis.diagnostics());
    if (analysis.hasErrors()) return ExitStatus.BAD_INPUT;
    try {
      byte[] bytes = text(analysis, target, arguments).getBytes(UTF_8);
      AtomicFile.write(arguments.output(), console, out -> out.write(bytes));
      return ExitStatus.OK;
    } catch (InexpressibleException refusal) {
      return console.fail(
          file + ": " + refusal.getMessage() + "; it has only rules that apply at every position");
    }
  }

  private static String text(Analysis analysis, Target target, Arguments arguments)
      throws InexpressibleException {
    if (target != Target.SRS || analysis.document().format() != Document.Format.SRS) {
      return target.write(system(analysis, arguments));
    }
    if (!arguments.has("--in")) return Formatter.format(analysis.document());
    throw new UsageException("--in picks a system for another format; name that with --to");
  }

  /** Without {@code --in}, a file's only system is meant, whether or not it has a name. */
  private static RewritingSystem system(Analysis analysis, Arguments arguments) {
    if (arguments.has("--in") || analysis.systems().size() > 1) {
      return arguments.system(analysis).system();
    }
    if (analysis.systems().isEmpty()) return RewritingSystem.of(Alphabet.of(), List.of());
    return analysis.systems().values().iterator().next().system();
  }
}
