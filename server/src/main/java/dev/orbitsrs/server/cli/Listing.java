package dev.orbitsrs.server.cli;

import dev.orbitsrs.server.analysis.Diagnostic;
import dev.orbitsrs.server.analysis.Inquiry;
import dev.orbitsrs.server.answer.Answer;
import java.util.List;

/** How {@code srs check} shows what it finds in one file. */
interface Listing {
  void diagnostics(Source source, List<Diagnostic> diagnostics);

  void answer(Source source, Inquiry inquiry, Answer answer, long millis);

  void finish(Source file);
}
