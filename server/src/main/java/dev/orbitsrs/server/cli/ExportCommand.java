package dev.orbitsrs.server.cli;

import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.Progress;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.analysis.Diagnostic;
import dev.orbitsrs.server.analysis.NamedSystem;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.AnswerText;
import dev.orbitsrs.server.answer.ProgressMeter;
import dev.orbitsrs.server.meaning.Export;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.questions.DotExport;
import dev.orbitsrs.server.questions.Evaluation;
import dev.orbitsrs.server.questions.InvalidQuestionException;
import dev.orbitsrs.server.questions.NpzExport;
import dev.orbitsrs.server.questions.QasmExport;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** {@code srs export}: writes a word's class or state for another program. */
final class ExportCommand {
  static final List<String> FORMATS = List.of("npz", "dot", "qasm");

  private ExportCommand() {}

  static int run(Arguments arguments, Console console) {
    String file = arguments.file();
    String format = arguments.choice("--as", FORMATS, "");
    String out = arguments.output();
    List<String> texts = arguments.all("--word");
    check(format, texts, arguments);
    if (format.equals("npz") && !arguments.has("--output") && console.printsToTerminal()) {
      throw new UsageException("npz is not text; name a file for it with -o");
    }
    Settings settings = arguments.settings();

    Analysis analysis = Analysis.of(Parser.parse(console.read(file)));
    console.report(file, analysis.document(), analysis.diagnostics());
    if (analysis.hasErrors()) return ExitStatus.BAD_INPUT;
    NamedSystem system = arguments.system(analysis);
    List<Word> words = new ArrayList<>();
    for (String text : texts) words.add(word(text, system, analysis));
    Export export =
        new Export(
            system.system(),
            system.maxLength(),
            system.ruleNames(),
            words,
            arguments.real("--tau"),
            arguments.whole("--steps"),
            arguments.whole("--chi"));

    Evaluation quiet = new Answering(settings, console).evaluation(settings.time());
    // An export to standard output may share the terminal, where a progress line would garble it.
    Evaluation evaluation =
        console.isTerminal() && !out.equals("-") ? watched(quiet, console) : quiet;
    try {
      AtomicFile.write(out, console, stream -> write(format, export, evaluation, stream));
      return ExitStatus.OK;
    } catch (InvalidQuestionException invalid) {
      return console.fail(invalid.reason());
    } catch (BudgetExceededException spent) {
      console.fail(Answer.explain(spent));
      return ExitStatus.UNDECIDED;
    }
  }

  private static Evaluation watched(Evaluation evaluation, Console console) {
    ProgressMeter meter = new ProgressMeter();
    AtomicLong shownSecond = new AtomicLong();
    Consumer<Progress> listener =
        progress -> {
          meter.accept(progress);
          long second = meter.elapsed().toSeconds();
          if (shownSecond.getAndSet(second) >= second) return;
          String stage = meter.reading().orElseThrow().text();
          console.progress("export: " + ProgressMeter.duration(second) + ", " + stage);
        };
    return evaluation.within(evaluation.budget().withProgress(listener));
  }

  private static void check(String format, List<String> words, Arguments arguments) {
    boolean circuit = format.equals("qasm");
    if (words.size() > (circuit ? 2 : 1)) {
      throw new UsageException(format + " takes " + (circuit ? "one or two words" : "one --word"));
    }
    if (!circuit && (arguments.has("--tau") || arguments.has("--steps"))) {
      throw new UsageException("--tau and --steps go only with --as qasm");
    }
    if (!format.equals("npz") && arguments.has("--chi")) {
      throw new UsageException("--chi goes only with --as npz");
    }
  }

  private static Word word(String text, NamedSystem system, Analysis analysis) {
    String place = system.name().isEmpty() ? "" : " in " + system.name();
    Analysis asked =
        analysis.ask(Parser.parse("count (" + (text.isBlank() ? "ε" : text) + ")" + place));
    String subject = "--word " + AnswerText.clip(text, 40) + ": ";
    for (Diagnostic diagnostic : asked.diagnostics()) {
      Problem problem = diagnostic.problem();
      if (!diagnostic.isError()) continue;
      throw new UsageException(
          subject + problem.message() + (problem.hint().isEmpty() ? "" : "; " + problem.hint()));
    }
    if (asked.inquiries().size() == 1
        && asked.inquiries().get(0).question() instanceof Question.Count count
        && count.set().filter().isAll()
        && count.set().system().equals(system.system())) {
      return count.set().word();
    }
    throw new UsageException(subject + "this is not a word");
  }

  private static void write(String format, Export export, Evaluation evaluation, OutputStream out)
      throws IOException {
    switch (format) {
      case "npz" -> NpzExport.write(export, evaluation, out);
      case "dot" -> DotExport.write(export, evaluation, out);
      default -> QasmExport.write(export, evaluation, out);
    }
  }
}
