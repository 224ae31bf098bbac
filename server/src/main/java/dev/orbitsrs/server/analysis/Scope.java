package dev.orbitsrs.server.analysis;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Statement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The systems and named words of a document, which its questions and any added ones refer to. */
final class Scope {
  /** The systems without errors, in source order after the default one, whose name is empty. */
  final Map<String, NamedSystem> systems = new LinkedHashMap<>();

  /** The letters of each system for which they could be told. */
  final Map<String, Alphabet> alphabets = new HashMap<>();

  /** Where each system is first named, also if it has an error. */
  final Map<String, Range> systemNames = new LinkedHashMap<>();

  final Definitions definitions;
  private final Map<String, WordReader> readers = new HashMap<>();
  private final Set<String> empty = new HashSet<>();

  Scope(Pass pass) {
    definitions = new Definitions(pass);
    read("", pass.document.statements(), pass);
    for (Statement statement : pass.document.statements()) {
      if (statement instanceof Statement.SystemBlock block && !block.name().text().isEmpty()) {
        read(block, pass);
      }
    }
  }

  private void read(Statement.SystemBlock block, Pass pass) {
    String name = block.name().text();
    Range first = systemNames.putIfAbsent(name, block.name().range());
    if (first == null) {
      read(name, block.body(), pass);
      return;
    }
    systems.remove(name);
    readers.remove(name);
    pass.report(
        new Rejection(
            block.name().range(),
            "duplicate-name",
            "the system " + Quoting.cite(name) + " is already defined on " + pass.line(first),
            "give one of them another name"));
  }

  private void read(String name, List<Statement> statements, Pass pass) {
    SystemReader reader = new SystemReader(name, statements, pass);
    if (reader.isEmpty()) empty.add(name);
    Letters letters = reader.isEmpty() ? null : reader.letters();
    if (letters == null) return;
    alphabets.put(name, letters.alphabet);
    NamedSystem system = reader.system(letters);
    if (system == null) return;
    // Another format may present the trivial group, whose only word is ε.
    if (letters.alphabet.size() == 0 && pass.document.format() == Document.Format.SRS) {
      empty.add(name);
      return;
    }
    systems.put(name, system);
    readers.put(name, new WordReader(system, letters, definitions, pass));
  }

  /** Returns the reader of the system that stands after {@code in}, or else of the default one. */
  WordReader reader(@Nullable Name system, Range use, Pass pass) {
    String name = system == null ? "" : system.text();
    WordReader reader = readers.get(name);
    if (reader != null) return reader;
    if (system != null && !systemNames.containsKey(name)) {
      String known = "the systems are " + Quoting.list(systemNames.keySet());
      throw pass.unknown(
          system,
          "unknown-system",
          "there is no system " + Quoting.cite(name),
          systemNames.keySet(),
          systemNames.isEmpty() ? "define it, as in: system Name { ... }" : known);
    }
    if (!empty.contains(name)) throw Rejection.inherited();
    if (system != null || systemNames.isEmpty()) {
      String message = "there are no letters to read this with";
      throw new Rejection(
          use, "no-system", message, "state an alphabet, or a rule such as ab = ba");
    }
    throw new Rejection(
        use,
        "no-system",
        "this names no system, and no rule stands outside a system's block",
        "after the word add 'in' and one of: " + Quoting.list(systemNames.keySet()));
  }

  /** Notes for the editor each named word that the default system can spell. */
  void mentionDefinitions(Pass pass) {
    WordReader reader = readers.get("");
    if (reader == null) return;
    try {
      for (String name : definitions.names.keySet()) {
        Statement.WordDefinition definition = definitions.get(name);
        if (definition != null) reader.mention(definition, pass);
      }
    } catch (Rejection pastTheLimits) {
      // The remaining words go without a hover, which is no error in the file.
    }
  }
}
