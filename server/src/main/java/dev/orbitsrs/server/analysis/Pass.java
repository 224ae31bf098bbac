package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One walk over one text: what it has found, and how much of the limits it has used. */
final class Pass {
  /** Looking for a misspelt name reads every name, so only the first errors get a suggestion. */
  private static final int SUGGESTIONS = 50;

  final Document document;
  final Limits limits = new Limits();

  /** Notes what stands where; only the editor asks for it. */
  final @Nullable Index index;

  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<Diagnostic> reported = Collections.newSetFromMap(new IdentityHashMap<>());
  private int suggestions;
  private int warnings;

  Pass(Document document, @Nullable Index index) {
    this.document = document;
    this.index = index;
    for (Problem problem : document.problems()) diagnostics.add(Diagnostic.of(problem));
  }

  /** Reports a rejection, once however many statements it ends. */
  void report(Rejection rejection) {
    Diagnostic diagnostic = rejection.diagnostic();
    if (diagnostic == null || reported.size() > Limits.DIAGNOSTICS || !reported.add(diagnostic)) {
      return;
    }
    if (reported.size() <= Limits.DIAGNOSTICS) {
      diagnostics.add(diagnostic);
    } else {
      String message =
          "errors past the limit of " + Limits.grouped(Limits.DIAGNOSTICS) + " are not shown";
      Range range = diagnostic.problem().range();
      diagnostics.add(
          Diagnostic.of(Problem.error(range, Limits.CODE, message, "mend the others first")));
    }
  }

  void warn(Range range, String code, String message, String hint) {
    if (warnings++ >= Limits.DIAGNOSTICS) return;
    diagnostics.add(Diagnostic.of(Problem.warning(range, code, message, hint)));
  }

  /** Returns the diagnostics in source order. */
  List<Diagnostic> diagnostics() {
    diagnostics.sort((a, b) -> a.problem().range().start() - b.problem().range().start());
    return List.copyOf(diagnostics);
  }

  /** Returns a phrase such as "line 3". */
  String line(Range range) {
    return "line " + (document.lines().line(range.start()) + 1);
  }

  /** Returns the name that was probably meant. */
  @Nullable String suggest(String written, Collection<String> names) {
    return suggestions++ < SUGGESTIONS ? Misspelling.nearest(written, names) : null;
  }

  /** Rejects a name, with the nearest of the known ones as its fix, or else with this hint. */
  Rejection unknown(Name name, String code, String message, Collection<String> known, String hint) {
    String meant = suggest(name.text(), known);
    if (meant == null) return new Rejection(name.range(), code, message, hint);
    return new Rejection(
        name.range(),
        code,
        message,
        "did you mean " + Quoting.cite(meant) + "?",
        List.of(Misspelling.fix(name.range(), meant)));
  }
}
