package dev.orbitsrs.server.ide;

import static java.util.stream.Collectors.joining;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.RuleChain;
import dev.orbitsrs.grammar.syntax.Statement;
import dev.orbitsrs.grammar.syntax.Token;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.analysis.Inquiry;
import dev.orbitsrs.server.analysis.NamedSystem;
import dev.orbitsrs.server.analysis.Occurrence;
import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The edits that rename a letter and keep its place in the alphabet. */
final class LetterRename {
  private final Analysis analysis;
  private final Document document;
  private final String letter;
  private final String name;

  /** By range, since a named word's letters occur once for each system that reads them. */
  private final Map<Range, String> replacements = new HashMap<>();

  private LetterRename(Analysis analysis, String letter, String name) {
    this.analysis = analysis;
    this.document = analysis.document();
    this.letter = letter;
    this.name = name;
  }

  /**
   * Returns the systems that must agree on a letter's name: those that share a named word with it,
   * and those that a question compares.
   */
  static Set<String> linkedSystems(Analysis analysis, Occurrence target) {
    Map<Range, Set<String>> groups = new HashMap<>();
    for (Occurrence occurrence : occurrences(analysis, target.name())) {
      groups.computeIfAbsent(occurrence.range(), range -> new HashSet<>()).add(occurrence.system());
    }
    for (Inquiry inquiry : analysis.inquiries()) groups.put(inquiry.range(), systemsOf(inquiry));
    Set<Set<String>> distinct = new HashSet<>(groups.values());
    Set<String> linked = new HashSet<>(Set.of(target.system()));
    for (boolean grown = true; grown; ) {
      grown = false;
      for (Set<String> group : distinct) {
        if (!Collections.disjoint(group, linked)) grown |= linked.addAll(group);
      }
    }
    return linked;
  }

  /** Returns the edits in source order, or throws a {@link Refusal}. */
  static List<Edit> edits(Analysis analysis, Set<String> systems, String letter, String name) {
    if (analysis.hasErrors()) {
      throw new Refusal(
          "Fix the errors first: the letters in a line with an error cannot be told.");
    }
    LetterRename rename = new LetterRename(analysis, letter, name);
    for (Inquiry inquiry : analysis.inquiries()) {
      if (!Collections.disjoint(systemsOf(inquiry), systems)) rename.checkPatterns(inquiry);
    }
    for (Occurrence occurrence : occurrences(analysis, letter)) {
      if (systems.contains(occurrence.system())) rename.replace(occurrence);
    }
    systems.forEach(rename::declareIfNeeded);
    return rename.replacements.entrySet().stream()
        .map(entry -> new Edit(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparingInt(edit -> edit.range().start()))
        .toList();
  }

  private void checkPatterns(Inquiry inquiry) {
    for (Token token : Tokens.within(document, inquiry.range())) {
      if (token.role() != Token.Role.REGEX) continue;
      String pattern = Normalizer.normalize(document.text(token.range()), Normalizer.Form.NFC);
      if (Stream.of(letter, name, "\\d", "\\w", "-").anyMatch(pattern::contains)) {
        int line = document.lines().line(token.range().start()) + 1;
        throw new Refusal(
            "The regular expression on line "
                + line
                + " may depend on this letter's name. Comment it out, rename, and adapt it.");
      }
    }
  }

  private void replace(Occurrence occurrence) {
    replacements.putIfAbsent(occurrence.range(), name);
    Range definition = occurrence.definition();
    String defining = document.text(definition);
    if (!defining.contains("..") || defining.equals(letter)) {
      replacements.putIfAbsent(definition, name);
    } else if (replacements.getOrDefault(definition, name).equals(name)) {
      // A range such as a..d cannot hold the new name, so it is written out.
      String alone = "alphabet " + defining;
      replacements.put(definition, spelled(Analysis.of(Parser.parse(alone)).alphabet("")));
    }
  }

  /** Without a declaration, letters are single characters in code point order. */
  private void declareIfNeeded(String system) {
    List<Statement> statements = statementsOf(system);
    Alphabet alphabet = analysis.alphabet(system);
    if (alphabet == null || statements.stream().anyMatch(Statement.Alphabet.class::isInstance)) {
      return;
    }
    List<Integer> codes = renamed(alphabet).map(each -> each.codePointAt(0)).toList();
    boolean inOrder = codes.equals(codes.stream().sorted().toList());
    if (inOrder && name.codePointCount(0, name.length()) == 1) return;
    statements.stream()
        .filter(RuleChain.class::isInstance)
        .findFirst()
        .ifPresent(rule -> insert(rule.range().start(), "alphabet " + spelled(alphabet)));
  }

  private void insert(int offset, String statement) {
    Range line = document.lines().range(document.lines().line(offset));
    String indent = document.text(new Range(line.start(), offset));
    String lineEnd = document.text().contains("\r\n") ? "\r\n" : "\n";
    String text = statement + (indent.isBlank() ? lineEnd + indent : "; ");
    // Editors disagree on the order of two edits at one offset, so they become one.
    Range range =
        replacements.keySet().stream()
            .filter(replaced -> replaced.start() == offset)
            .findAny()
            .orElse(new Range(offset, offset));
    replacements.put(range, text + replacements.getOrDefault(range, ""));
  }

  private List<Statement> statementsOf(String system) {
    for (Statement statement : document.statements()) {
      if (statement instanceof Statement.SystemBlock block && block.name().text().equals(system)) {
        return block.body();
      }
    }
    return document.statements();
  }

  private String spelled(@Nullable Alphabet alphabet) {
    return alphabet == null ? name : renamed(alphabet).map(Names::written).collect(joining(" "));
  }

  private Stream<String> renamed(Alphabet alphabet) {
    return alphabet.names().stream().map(each -> each.equals(letter) ? name : each);
  }

  private static Set<String> systemsOf(Inquiry inquiry) {
    return inquiry.systems().stream().map(NamedSystem::name).collect(Collectors.toSet());
  }

  private static List<Occurrence> occurrences(Analysis analysis, String letter) {
    return analysis.occurrences().stream()
        .filter(each -> each.kind() == Occurrence.Kind.LETTER && each.name().equals(letter))
        .toList();
  }
}
