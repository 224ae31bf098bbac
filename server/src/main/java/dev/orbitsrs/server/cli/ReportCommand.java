package dev.orbitsrs.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.analysis.Diagnostic;
import dev.orbitsrs.server.analysis.Inquiry;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.views.EnergyTrace;
import dev.orbitsrs.server.views.ViewPage;
import dev.orbitsrs.server.views.Views;
import java.io.File;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** {@code srs report}: writes a file's answers and their pictures as one HTML page. */
final class ReportCommand {
  private final String file;
  private final Document document;
  private final Settings settings;
  private final Console console;
  private final Answering answering;
  private final List<String> problems = new ArrayList<>();
  private final List<JsonObject> views = new ArrayList<>();
  private final IdentityHashMap<Inquiry, EnergyTrace> traces = new IdentityHashMap<>();
  private int status;

  private ReportCommand(String file, Settings settings, Console console) {
    this.file = file;
    this.settings = settings;
    this.console = console;
    document = Parser.parse(console.read(file));
    answering = new Answering(settings, console);
  }

  static int run(Arguments arguments, Console console) {
    String out = arguments.output();
    return new ReportCommand(arguments.file(), arguments.settings(), console).writeTo(out);
  }

  private int writeTo(String out) {
    Analysis analysis = Analysis.of(document);
    complain(analysis.diagnostics());
    if (analysis.hasErrors()) status = ExitStatus.BAD_INPUT;
    // Of a file that could not be read there is nothing to report.
    if (analysis.hasErrors() && document.text().isEmpty()) return status;

    for (Inquiry inquiry : analysis.inquiries()) traces.put(inquiry, new EnergyTrace());
    answering.watch((inquiry, progress) -> requireNonNull(traces.get(inquiry)).add(progress));
    // Pictures come last, so that they take neither time nor memory from a running question.
    List<Outcome> outcomes = new ArrayList<>();
    answering.answer(analysis.inquiries(), outcomes::add);
    for (Outcome outcome : outcomes) {
      status = ExitStatus.worse(status, outcome.status());
      if (outcome.error() != null) complain(List.of(outcome.error()));
      if (outcome.answer() != null) illustrate(outcome.inquiry(), outcome.answer());
    }
    String page = ViewPage.report(title(), document.text(), problems, views);
    AtomicFile.write(out, console, stream -> stream.write(page.getBytes(UTF_8)));
    return status;
  }

  private void illustrate(Inquiry inquiry, Answer answer) {
    Diagnostic failure = inquiry.failure(answer);
    if (failure != null) complain(List.of(failure));
    JsonObject view =
        Views.of(
            document.text(inquiry.range()),
            inquiry.question(),
            inquiry.ruleNames(),
            inquiry.expectation(),
            answer,
            answering.evaluation(settings.time()));
    view.addProperty("line", document.lines().line(inquiry.range().start()) + 1);
    requireNonNull(traces.get(inquiry)).drawIn(view);
    views.add(view);
  }

  private void complain(List<Diagnostic> diagnostics) {
    console.report(file, document, diagnostics);
    Columns columns = new Columns(document);
    for (Diagnostic diagnostic : diagnostics) {
      problems.add(DiagnosticText.of(title(), document, columns, diagnostic.problem()));
    }
  }

  /** A report is passed on to others, so it does not name the file's folders. */
  private String title() {
    return file.equals("-") ? "standard input" : new File(file).getName();
  }
}
