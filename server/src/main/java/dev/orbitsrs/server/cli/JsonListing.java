package dev.orbitsrs.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.analysis.Diagnostic;
import dev.orbitsrs.server.analysis.Inquiry;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.AnswerJson;
import dev.orbitsrs.server.answer.Expectation.Verdict;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Prints one object on one line once a file is done, so that an interrupt leaves no half of it. */
final class JsonListing implements Listing {
  private record Placed(Source source, int line, int column, Problem problem) {}

  private record Answered(Source source, Inquiry inquiry, Answer answer, long millis) {}

  private final String file;
  private final Console console;
  private final List<Placed> problems = new ArrayList<>();
  private final List<Answered> answers = new ArrayList<>();

  JsonListing(String file, Console console) {
    this.file = file;
    this.console = console;
  }

  @Override
  public void diagnostics(Source source, List<Diagnostic> diagnostics) {
    Columns columns = new Columns(source.document());
    for (Diagnostic diagnostic : diagnostics) {
      Range range = diagnostic.problem().range();
      problems.add(
          new Placed(source, source.line(range), columns.of(range.start()), diagnostic.problem()));
    }
  }

  @Override
  public void answer(Source source, Inquiry inquiry, Answer answer, long millis) {
    answers.add(new Answered(source, inquiry, answer, millis));
  }

  @Override
  public void finish(Source source) {
    try {
      Writer out = Printable.json(new OutputStreamWriter(console.out(), UTF_8));
      JsonWriter json = new JsonWriter(out);
      json.beginObject().name("file").value(file);
      json.name("diagnostics").beginArray();
      for (Placed problem : problems) write(json, problem);
      json.endArray().name("answers").beginArray();
      for (Answered answer : answers) write(json, answer);
      json.endArray().endObject();
      out.append('\n').flush();
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }

  private static void write(JsonWriter json, Placed placed) throws IOException {
    Problem problem = placed.problem();
    begin(json, placed.source(), placed.line());
    json.name("column").value(placed.column());
    json.name("severity").value(problem.severity() == Problem.Severity.ERROR ? "error" : "warning");
    json.name("code").value(problem.code());
    json.name("message").value(problem.message());
    if (!problem.hint().isEmpty()) json.name("hint").value(problem.hint());
    json.endObject();
  }

  private static void write(JsonWriter json, Answered answered) throws IOException {
    Inquiry inquiry = answered.inquiry();
    begin(json, answered.source(), answered.source().line(inquiry.range()));
    json.name("question").value(inquiry.keyword());
    AnswerJson.writeMembers(json, answered.answer(), inquiry.ruleNames());
    Verdict verdict = inquiry.judge(answered.answer());
    if (verdict != null) json.name("expectation").value(verdict.label());
    json.name("millis").value(answered.millis());
    json.endObject();
  }

  private static void begin(JsonWriter json, Source source, int line) throws IOException {
    json.beginObject().name("line").value((long) source.linesBefore() + line);
    if (source.ask() > 0) json.name("ask").value(source.ask());
  }
}
