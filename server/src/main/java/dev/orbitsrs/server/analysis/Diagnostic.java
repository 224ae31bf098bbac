package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;
import java.util.List;

/** A problem with the text, and the edits that would each mend it. */
public record Diagnostic(Problem problem, List<Fix> fixes) {
  /** One edit: the text of {@code range} becomes {@code replacement}. */
  public record Fix(String title, Range range, String replacement) {}

  /** Returns a problem for which no edit is known. */
  public static Diagnostic of(Problem problem) {
    return new Diagnostic(problem, List.of());
  }

  /** Returns whether the problem is an error. */
  public boolean isError() {
    return problem.severity() == Problem.Severity.ERROR;
  }
}
