package dev.orbitsrs.server.cli;

import dev.orbitsrs.grammar.Formatter;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.grammar.SourceText;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.server.analysis.Diagnostic;
import java.util.List;

/** {@code srs fmt}: formats files in place and in their own encoding, or from input to output. */
final class FmtCommand {
  private FmtCommand() {}

  static int run(Arguments arguments, Console console) {
    int status = ExitStatus.OK;
    for (String file : arguments.files()) {
      try {
        status = ExitStatus.worse(status, format(file, arguments.has("--check"), console));
      } catch (UsageException unwritable) {
        status = console.fail(String.valueOf(unwritable.getMessage()));
      }
    }
    return status;
  }

  private static int format(String file, boolean check, Console console) {
    SourceText source = console.read(file);
    Document document = Parser.parse(source);
    List<Diagnostic> diagnostics = document.problems().stream().map(Diagnostic::of).toList();
    console.report(file, document, diagnostics);
    if (diagnostics.stream().anyMatch(Diagnostic::isError)) return ExitStatus.BAD_INPUT;
    String formatted = Formatter.format(document);
    boolean changed = !formatted.equals(source.text());
    if (check) {
      if (changed) console.println(file + ": not formatted");
      return changed ? ExitStatus.FAILED : ExitStatus.OK;
    }
    if (!source.charset().newEncoder().canEncode(formatted)) {
      return console.fail(file + " holds bytes that could not be written back; save it as UTF-8");
    }
    if (changed || file.equals("-")) {
      AtomicFile.write(file, console, out -> out.write(source.encode(formatted)));
    }
    return ExitStatus.OK;
  }
}
