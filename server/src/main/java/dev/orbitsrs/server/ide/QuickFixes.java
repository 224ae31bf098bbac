package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.syntax.LineMap;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.analysis.Diagnostic;
import dev.orbitsrs.server.analysis.Inquiry;
import dev.orbitsrs.server.answer.Answer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The edits on offer in a range: those that mend a problem, and recording an answer. */
public final class QuickFixes {
  /** An edit, with the problem that it mends, if any. */
  public record Offer(Diagnostic.Fix fix, @Nullable Problem problem) {}

  private QuickFixes() {}

  /** Returns the offers on the lines of a range, each edit once. */
  public static List<Offer> in(OpenDocument open, Range range) {
    LineMap lines = open.analysis().document().lines();
    Map<Diagnostic.Fix, Offer> offers = new LinkedHashMap<>();
    for (Diagnostic diagnostic : open.diagnostics()) {
      if (!OpenDocument.shareALine(lines, diagnostic.problem().range(), range)) continue;
      for (Diagnostic.Fix fix : diagnostic.fixes()) {
        offers.putIfAbsent(fix, new Offer(fix, diagnostic.problem()));
      }
    }
    for (Standing standing : open.standingsOn(range)) {
      Inquiry inquiry = standing.topic().inquiry();
      Answer answer = standing.answer();
      if (inquiry == null || answer == null || inquiry.expectation() != null) continue;
      Diagnostic.Fix fix = inquiry.recording(answer);
      if (fix != null) offers.put(fix, new Offer(fix, null));
    }
    return List.copyOf(offers.values());
  }
}
