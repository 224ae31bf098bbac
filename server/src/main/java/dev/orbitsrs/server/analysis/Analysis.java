package dev.orbitsrs.server.analysis;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Question;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a parsed text means, and what is wrong with it. Any thread may use it. */
public final class Analysis {
  private final Document document;
  private final Scope scope;
  private final List<Inquiry> inquiries;
  private final List<Diagnostic> diagnostics;
  private @Nullable Index index;

  private Analysis(Pass pass, Scope scope, List<Inquiry> inquiries) {
    this.document = pass.document;
    this.scope = scope;
    this.inquiries = List.copyOf(inquiries);
    this.diagnostics = pass.diagnostics();
  }

  /** Analyses a text. */
  public static Analysis of(Document document) {
    Pass pass = new Pass(document, null);
    Scope scope = new Scope(pass);
    return new Analysis(pass, scope, readQuestions(scope, pass));
  }

  private static List<Inquiry> readQuestions(Scope scope, Pass pass) {
    List<Inquiry> inquiries = new ArrayList<>();
    for (Statement statement : pass.document.statements()) {
      try {
        if (statement instanceof Question question) {
          inquiries.add(new QuestionReader(question, scope, pass).read());
        }
      } catch (Rejection rejection) {
        pass.report(rejection);
      }
    }
    return inquiries;
  }

  /**
   * Analyses further questions about this text's systems and words. The result's document, ranges,
   * diagnostics and inquiries are those of the questions. It has an inquiry or an error, unless an
   * error in this text stands in the way.
   */
  public Analysis ask(Document questions) {
    Pass pass = new Pass(questions, null);
    for (Statement statement : questions.statements()) {
      if (!(statement instanceof Question || statement instanceof Statement.Broken)) {
        pass.report(notAQuestion(statement.range()));
      }
    }
    if (questions.statements().isEmpty() && questions.problems().isEmpty()) {
      pass.report(notAQuestion(new Range(0, 0)));
    }
    synchronized (scope) {
      Analysis asked = new Analysis(pass, scope, readQuestions(scope, pass));
      asked.index = new Index();
      return asked;
    }
  }

  private static Rejection notAQuestion(Range range) {
    return new Rejection(
        range, "not-a-question", "this is not a question", "ask one such as: count abab");
  }

  /** Returns the syntax. */
  public Document document() {
    return document;
  }

  /** Returns the problems of syntax and of meaning, in source order. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns whether some diagnostic is an error. */
  public boolean hasErrors() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) return true;
    }
    return false;
  }

  /** Returns the questions that can be answered, in source order. */
  public List<Inquiry> inquiries() {
    return inquiries;
  }

  /** Returns by name the systems that have no errors; the default one is under "". */
  public Map<String, NamedSystem> systems() {
    return Collections.unmodifiableMap(scope.systems);
  }

  /** Returns a system's letters if they can be told, even while its rules have errors. */
  public @Nullable Alphabet alphabet(String system) {
    return scope.alphabets.get(system);
  }

  /** Returns where each named system is defined, with or without errors. */
  public Map<String, Range> systemNames() {
    return Collections.unmodifiableMap(scope.systemNames);
  }

  /** Returns where each named word is defined, with or without errors. */
  public Map<String, Range> wordNames() {
    return Collections.unmodifiableMap(scope.definitions.names);
  }

  /**
   * Returns each letter, variable and name, in source order. A letter of a named word stands once
   * for each system that reads the word.
   */
  public List<Occurrence> occurrences() {
    return Collections.unmodifiableList(index().occurrences);
  }

  /**
   * Returns, in source order, each side of a plain rule, each word of a question or definition, and
   * each name within one.
   */
  public List<Mention> mentions() {
    return Collections.unmodifiableList(index().mentions);
  }

  /** Returns the innermost word that a cursor touches. */
  public @Nullable Mention mentionAt(int offset) {
    Mention innermost = null;
    for (Mention mention : index().mentions) {
      Range range = mention.range();
      if (range.start() > offset) break;
      if (range.touches(offset)
          && (innermost == null || range.length() < innermost.range().length())) {
        innermost = mention;
      }
    }
    return innermost;
  }

  /** An object for every letter is more than the command should pay, so this is a second pass. */
  private synchronized Index index() {
    if (index == null) {
      Index found = new Index();
      Pass pass = new Pass(document, found);
      Scope indexed = new Scope(pass);
      readQuestions(indexed, pass);
      indexed.mentionDefinitions(pass);
      found.complete(document, indexed);
      index = found;
    }
    return index;
  }
}
