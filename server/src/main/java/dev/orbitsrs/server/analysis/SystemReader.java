package dev.orbitsrs.server.analysis;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.RuleChain;
import dev.orbitsrs.grammar.syntax.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Reads one system from its statements. */
final class SystemReader {
  private final String name;
  private final Pass pass;
  private final List<Statement.Alphabet> alphabets = new ArrayList<>();
  private final List<RuleChain> chains = new ArrayList<>();
  private Statement.@Nullable Boundary boundary;
  private Statement.@Nullable MaxLength maxLength;
  private int start = -1;
  private boolean broken;

  /** Takes the parts of a system from among statements of any kind. */
  SystemReader(String name, List<Statement> statements, Pass pass) {
    this.name = name;
    this.pass = pass;
    for (Statement statement : statements) {
      if (take(statement) && start < 0) start = statement.range().start();
    }
  }

  private boolean take(Statement statement) {
    if (statement instanceof Statement.Alphabet alphabet) {
      alphabets.add(alphabet);
    } else if (statement instanceof RuleChain chain) {
      chains.add(chain);
    } else if (statement instanceof Statement.Boundary next) {
      if (boundary != null && boundary.periodic() != next.periodic()) contradict(boundary, next);
      boundary = next;
    } else if (statement instanceof Statement.MaxLength next) {
      if (maxLength != null && maxLength.letters().value() != next.letters().value()) {
        contradict(maxLength, next);
      }
      maxLength = next;
    } else if (statement instanceof Statement.Broken part
        && part.kind() == Statement.Broken.Kind.SYSTEM_PART) {
      broken = true;
    } else {
      return false;
    }
    return true;
  }

  private void contradict(Statement first, Statement second) {
    String message = "this contradicts " + pass.line(first.range());
    reject(new Rejection(second.range(), "duplicate-setting", message, "keep one of the two"));
  }

  private void reject(Rejection rejection) {
    broken = true;
    pass.report(rejection);
  }

  /** Returns whether the system has neither letters nor rules, nor errors that may hide some. */
  boolean isEmpty() {
    return alphabets.isEmpty() && chains.isEmpty() && !broken;
  }

  /** Returns the letters, unless they cannot be told. */
  @Nullable Letters letters() {
    try {
      if (!alphabets.isEmpty()) return declaredLetters();
      AlphabetSite site = new AlphabetSite(pass.document, false, Math.max(start, 0));
      ImplicitAlphabet implicit = new ImplicitAlphabet(chains, pass);
      // The broken statement may be the missing alphabet.
      if (!broken) implicit.checkAmbiguity(site);
      return new Letters(name, implicit.letters(), site);
    } catch (Rejection rejection) {
      reject(rejection);
      return null;
    }
  }

  private Letters declaredLetters() {
    AlphabetReader reader = new AlphabetReader(pass);
    for (Statement.Alphabet alphabet : alphabets) reader.read(alphabet);
    int end = alphabets.get(alphabets.size() - 1).range().end();
    Letters letters = new Letters(name, reader.letters, new AlphabetSite(pass.document, true, end));
    int symbol = 0;
    for (Range range : reader.letters.values()) letters.note(symbol++, range, Variables.NONE, pass);
    return letters;
  }

  /** Returns the system, unless it has an error. */
  @Nullable NamedSystem system(Letters letters) {
    RuleReader reader = new RuleReader(letters, pass);
    for (RuleChain chain : chains) {
      try {
        reader.read(chain);
      } catch (Rejection rejection) {
        reject(rejection);
        // Every later rule would pass the same limit.
        Diagnostic diagnostic = rejection.diagnostic();
        if (diagnostic != null && diagnostic.problem().code().equals(Limits.CODE)) break;
      }
    }
    try {
      NamedSystem system = assemble(letters.alphabet, reader);
      return broken ? null : system;
    } catch (Rejection rejection) {
      reject(rejection);
      return null;
    }
  }

  private NamedSystem assemble(Alphabet alphabet, RuleReader reader) {
    RewritingSystem system = RewritingSystem.of(alphabet, reader.rules);
    if (boundary != null && boundary.periodic()) {
      checkRing(boundary, reader);
      system = system.periodic();
    }
    OptionalInt bound = OptionalInt.empty();
    if (maxLength != null && !system.keepsLength()) {
      bound = OptionalInt.of(Limits.atMost(Limits.WORD_LENGTH, maxLength.letters(), "this length"));
    }
    List<String> labels = new ArrayList<>(reader.sources.size());
    for (RuleChain source : reader.sources) {
      Name label = source.label();
      labels.add(label == null ? "" : label.text());
    }
    return new NamedSystem(name, system, bound, Collections.unmodifiableList(labels));
  }

  private void checkRing(Statement.Boundary periodic, RuleReader reader) {
    for (int k = 0; k < reader.rules.size(); k++) {
      if (reader.rules.get(k).keepsLength()) continue;
      throw new Rejection(
          periodic.range(),
          "periodic-length",
          "the rule on "
              + pass.line(reader.sources.get(k).range())
              + " changes length, so where it wraps round a ring, no letter of the result is the first",
          "remove 'boundary periodic', or pad the shorter side with a letter of your own");
    }
  }
}
