package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ends the reading of one statement. It carries no stack trace: it is no fault. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Diagnostic diagnostic;

  Rejection(Range range, String code, String message, String hint) {
    this(range, code, message, hint, List.of());
  }

  Rejection(Range range, String code, String message, String hint, List<Diagnostic.Fix> fixes) {
    this(new Diagnostic(Problem.error(range, code, message, hint), fixes));
  }

  private Rejection(@Nullable Diagnostic diagnostic) {
    super(null, null, false, false);
    this.diagnostic = diagnostic;
  }

  /** Returns the rejection of what depends on an error that is reported elsewhere. */
  static Rejection inherited() {
    return new Rejection(null);
  }

  @Nullable Diagnostic diagnostic() {
    return diagnostic;
  }
}
