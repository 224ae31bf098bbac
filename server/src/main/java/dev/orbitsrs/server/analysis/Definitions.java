package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Factor;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Statement;
import dev.orbitsrs.grammar.syntax.Statement.WordDefinition;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The named words of a document, checked as far as no system is needed: none is defined twice, in a
 * circle, or too long even if each of its texts were one letter.
 */
final class Definitions {
  /** Where each name is first defined, also if its definition has an error. */
  final Map<String, Range> names = new LinkedHashMap<>();

  private final Map<String, WordDefinition> sound = new LinkedHashMap<>();

  Definitions(Pass pass) {
    for (Statement statement : pass.document.statements()) {
      if (statement instanceof WordDefinition definition) {
        if (declare(definition.name(), pass)) sound.put(definition.name().text(), definition);
      } else if (statement instanceof Statement.Broken broken && broken.name() != null) {
        declare(broken.name(), pass);
      }
    }
    Outline outline = new Outline();
    for (String name : names.keySet()) {
      visit(name, outline.shortest.keySet(), pass, definition -> outline.measure(definition, pass));
    }
  }

  private boolean declare(Name name, Pass pass) {
    Range first = names.putIfAbsent(name.text(), name.range());
    if (first == null) return true;
    sound.remove(name.text());
    pass.report(
        new Rejection(
            name.range(),
            "duplicate-name",
            "the word " + Quoting.cite(name.text()) + " is already defined on " + pass.line(first),
            "give one of them another name"));
    return false;
  }

  /** Returns a name's definition, unless it has an error in every system. */
  @Nullable WordDefinition get(String name) {
    return sound.get(name);
  }

  /** Returns whether a text is a word's name. */
  boolean isName(Factor.Text text) {
    return text instanceof Factor.Run && names.containsKey(text.text());
  }

  /**
   * Hands over a name's definition after those that it uses, except those that are done. Chains of
   * names may be as long as the file, so the walk keeps its own stack.
   */
  void visit(String root, Set<String> done, Pass pass, Consumer<WordDefinition> reader) {
    Deque<WordDefinition> path = new ArrayDeque<>();
    Map<String, Iterator<Factor.Text>> open = new HashMap<>();
    String next = root;
    while (true) {
      WordDefinition entered = next == null || done.contains(next) ? null : sound.get(next);
      if (entered != null) {
        path.push(entered);
        open.put(next, Phrases.texts(entered.word()).iterator());
      }
      if (path.isEmpty()) return;
      WordDefinition current = path.element();
      Iterator<Factor.Text> uses = Objects.requireNonNull(open.get(current.name().text()));
      next = null;
      if (!uses.hasNext()) {
        open.remove(path.pop().name().text());
        reader.accept(current);
      } else if (uses.next() instanceof Factor.Run use) {
        if (!open.containsKey(use.text())) next = use.text();
        else if (sound.remove(current.name().text()) != null) pass.report(circle(use, current));
      }
    }
  }

  private static Rejection circle(Factor.Run use, WordDefinition user) {
    String name = user.name().text();
    String through =
        name.equals(use.text()) ? "itself" : Quoting.cite(use.text()) + ", which uses it";
    return new Rejection(
        use.range(),
        "circular-name",
        "names are defined in a circle: " + Quoting.cite(name) + " uses " + through,
        "spell one of them with letters; if a letter is meant, rename the word");
  }

  /** Reads each text as a single letter, which gives the least length in any system. */
  private final class Outline extends PhraseReader {
    final Map<String, Spelling> shortest = new HashMap<>();

    void measure(WordDefinition definition, Pass pass) {
      try {
        shortest.put(definition.name().text(), read(definition.word()));
      } catch (Rejection rejection) {
        sound.remove(definition.name().text());
        pass.report(rejection);
      }
    }

    @Override
    @Nullable Spelling named(Factor.Text text) {
      if (!isName(text)) return null;
      Spelling known = shortest.get(text.text());
      if (known == null) throw Rejection.inherited();
      return known;
    }

    @Override
    int[] split(Factor.Text text) {
      return new int[1];
    }
  }
}
