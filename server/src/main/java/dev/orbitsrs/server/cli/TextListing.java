package dev.orbitsrs.server.cli;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.analysis.Diagnostic;
import dev.orbitsrs.server.analysis.Inquiry;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.AnswerText;
import dev.orbitsrs.server.answer.Expectation.Verdict;
import java.math.BigDecimal;
import java.util.List;

/** Prints each answer as soon as it is due, and diagnostics on standard error. */
final class TextListing implements Listing {
  private static final int QUESTION_LENGTH = 72;

  private final Console console;
  private boolean silent = true;

  TextListing(Console console) {
    this.console = console;
  }

  @Override
  public void diagnostics(Source source, List<Diagnostic> diagnostics) {
    console.report(source.name(), source.document(), diagnostics);
    for (Diagnostic diagnostic : diagnostics) silent &= !diagnostic.isError();
  }

  @Override
  public void answer(Source source, Inquiry inquiry, Answer answer, long millis) {
    silent = false;
    StringBuilder line = new StringBuilder(source.name());
    if (source.ask() == 0) line.append(':').append(source.line(inquiry.range()));
    line.append(": ").append(question(source.document(), inquiry));
    line.append(" → ").append(AnswerText.statement(inquiry.question(), answer));
    line.append("  [").append(answer.certainty().label()).append(", ").append(answer.method());
    Verdict verdict = inquiry.judge(answer);
    if (verdict != null) line.append(", expectation ").append(verdict.label());
    if (millis >= 1000) line.append(", ").append(BigDecimal.valueOf(millis / 100, 1)).append(" s");
    console.println(line.append(']').toString());
    for (String detail : AnswerText.details(answer, inquiry.ruleNames())) {
      console.println("    " + detail);
    }
    console.flush();
    Diagnostic failure = inquiry.failure(answer);
    if (failure != null) console.report(source.name(), source.document(), List.of(failure));
  }

  /** Returns the start of a question on one line, without its expectation. */
  private static String question(Document document, Inquiry inquiry) {
    var expect = inquiry.syntax().expect();
    int end = expect == null ? inquiry.range().end() : expect.range().start();
    String text = document.text(new Range(inquiry.range().start(), end)).strip();
    return AnswerText.clip(text, QUESTION_LENGTH).replace("\r\n", " ").replace('\n', ' ');
  }

  @Override
  public void finish(Source file) {
    if (silent) console.println(file.name() + ": no errors, and no questions; add one with --ask");
  }
}
