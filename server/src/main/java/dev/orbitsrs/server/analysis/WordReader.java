package dev.orbitsrs.server.analysis;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.grammar.syntax.Factor;
import dev.orbitsrs.grammar.syntax.Phrase;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Statement.WordDefinition;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the words of questions in one system, and each named word at most once. */
final class WordReader {
  final NamedSystem system;
  private final Letters letters;
  private final Definitions definitions;
  private final Pass home;
  private final Map<String, Spelling> spellings = new HashMap<>();
  private final Map<String, Rejection> failures = new HashMap<>();
  private final Set<String> done = new HashSet<>();
  private @Nullable RewritingSystem forward;

  WordReader(NamedSystem system, Letters letters, Definitions definitions, Pass home) {
    this.system = system;
    this.letters = letters;
    this.definitions = definitions;
    this.home = home;
  }

  Alphabet alphabet() {
    return letters.alphabet;
  }

  /** Returns the system under {@code forward}, which all such questions share. */
  RewritingSystem forward() {
    if (forward == null) forward = system.system().forward();
    return forward;
  }

  /** Returns the word of a phrase in a question. */
  Word word(Phrase phrase, Pass pass) {
    Spelling spelling = new Reader(pass, false).read(phrase);
    mention(phrase, spelling, pass);
    return spelling.word(pass.limits, phrase.range());
  }

  /** Notes a definition's words for the editor, if this system can spell them. */
  void mention(WordDefinition definition, Pass pass) {
    define(definition.name().text(), pass);
    Spelling spelling = spellings.get(definition.name().text());
    if (spelling == null || pass.index == null) return;
    pass.index.word(definition.name().range(), letters, spelling);
    mention(definition.word(), spelling, pass);
  }

  private void mention(Phrase phrase, Spelling spelling, Pass pass) {
    if (pass.index == null) return;
    pass.index.word(phrase.range(), letters, spelling);
    for (Factor.Text text : Phrases.texts(phrase)) {
      Spelling named = text instanceof Factor.Run ? spellings.get(text.text()) : null;
      boolean part = text.range().length() < phrase.range().length();
      if (named != null && part) pass.index.word(text.range(), letters, named);
    }
  }

  private void define(String name, Pass pass) {
    if (done.contains(name)) return;
    Reader reader = new Reader(pass, true);
    definitions.visit(name, done, pass, reader::define);
  }

  /**
   * A word that the default system cannot spell is wrong where it is defined. In any other system,
   * or from another text, it is the use that is wrong.
   */
  private Rejection atUse(Rejection failure, Factor.Text use, Pass pass) {
    Diagnostic cause = failure.diagnostic();
    if (cause == null || (system.name().isEmpty() && pass.equals(home))) return failure;
    Problem problem = cause.problem();
    String line = home.line(problem.range());
    return new Rejection(
        use.range(),
        problem.code(),
        Quoting.cite(use.text()) + " cannot be read here: on " + line + ", " + problem.message(),
        problem.hint(),
        cause.fixes());
  }

  private final class Reader extends PhraseReader {
    private final Pass pass;
    private final boolean inDefinition;

    Reader(Pass pass, boolean inDefinition) {
      this.pass = pass;
      this.inDefinition = inDefinition;
    }

    void define(WordDefinition definition) {
      // Every system reads a definition anew, so what each keeps of it counts.
      pass.limits.expand(Limits.LETTER_COST, definition.range());
      String name = definition.name().text();
      try {
        spellings.put(name, read(definition.word()));
      } catch (Rejection rejection) {
        failures.put(name, rejection);
      }
      done.add(name);
    }

    @Override
    @Nullable Spelling named(Factor.Text text) {
      if (inDefinition) pass.limits.expand(Limits.PART_COST, text.range());
      if (!definitions.isName(text)) return null;
      if (letters.spell(text, pass)) {
        throw new Rejection(
            text.range(),
            "ambiguous-name",
            Quoting.cite(text.text()) + " is the name of a word, but can also be read as letters",
            "rename the word, or put the letters in quotes");
      }
      WordReader.this.define(text.text(), pass);
      Spelling spelling = spellings.get(text.text());
      if (spelling != null) return spelling;
      Rejection failure = failures.get(text.text());
      if (failure == null) throw Rejection.inherited();
      throw inDefinition ? failure : atUse(failure, text, pass);
    }

    @Override
    int[] split(Factor.Text text) {
      int[] symbols = letters.split(text, Variables.NONE, definitions.names.keySet(), pass);
      if (inDefinition) pass.limits.expand(symbols.length, text.range());
      return symbols;
    }
  }
}
