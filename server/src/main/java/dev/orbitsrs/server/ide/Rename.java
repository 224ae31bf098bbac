package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.analysis.Diagnostic;
import dev.orbitsrs.server.analysis.Occurrence;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Renames a word, system, letter or variable.
 *
 * <p>Letters run together, so a new name can change how distant text splits. Rather than foresee
 * every such case, a rename analyses its result and refuses unless that means the same.
 */
public final class Rename {
  /** Past this length, words are compared by length alone, to bound the work. */
  private static final int LONGEST_COMPARED = 100_000;

  private final Analysis before;
  private final Occurrence target;
  private final String name;

  /** The systems in which the target is renamed, if it is a letter. */
  private final Set<String> systems;

  private Rename(Analysis before, Occurrence target, String name) {
    this.before = before;
    this.target = target;
    this.name = name;
    boolean letter = target.kind() == Occurrence.Kind.LETTER;
    this.systems = letter ? LetterRename.linkedSystems(before, target) : Set.of();
  }

  /** Returns what a rename at an offset would change, or throws a {@link Refusal}. */
  public static Occurrence target(Analysis analysis, int offset) {
    return Navigation.at(analysis, offset)
        .orElseThrow(() -> new Refusal("Only words, systems, letters and variables have names."));
  }

  /** Returns the edits of a rename in source order, or throws a {@link Refusal}. */
  public static List<Edit> of(Analysis analysis, int offset, String newName) {
    Occurrence target = target(analysis, offset);
    String name = Normalizer.normalize(newName.strip(), Normalizer.Form.NFC);
    return name.equals(target.name()) ? List.of() : new Rename(analysis, target, name).edits();
  }

  private List<Edit> edits() {
    if (!Names.standsBare(name)) {
      throw new Refusal("A name cannot be empty, or hold spaces, quotes or signs such as # = ( ^.");
    }
    if (isTaken()) throw new Refusal("'" + name + "' is taken; choose another name.");
    List<Edit> edits =
        target.kind() == Occurrence.Kind.LETTER
            ? LetterRename.edits(before, systems, target.name(), name)
            : Navigation.references(before, target).stream().map(at -> new Edit(at, name)).toList();
    Analysis after = Analysis.of(Parser.parse(Edit.apply(before.document().text(), edits)));
    List<String> newErrors = errors(after);
    errors(before).forEach(newErrors::remove);
    if (errors(after).size() > errors(before).size()) {
      throw new Refusal("With this name, " + newErrors.get(0) + ". Choose another.");
    }
    if (!sameNames(after) || !sameSystems(after) || !sameWords(after) || !sameQuestions(after)) {
      throw new Refusal("With this name the document would mean something else. Choose another.");
    }
    return edits;
  }

  private boolean isTaken() {
    return switch (target.kind()) {
      case WORD -> before.wordNames().containsKey(name);
      case SYSTEM -> before.systemNames().containsKey(name);
      case VARIABLE -> false;
      case LETTER ->
          systems.stream()
              .map(before::alphabet)
              .anyMatch(alphabet -> alphabet != null && alphabet.names().contains(name));
    };
  }

  private static List<String> errors(Analysis analysis) {
    return analysis.diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(error -> error.problem().message())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private boolean sameNames(Analysis after) {
    boolean word = target.kind() == Occurrence.Kind.WORD;
    boolean system = target.kind() == Occurrence.Kind.SYSTEM;
    return same(before.wordNames().keySet(), word, after.wordNames().keySet())
        && same(before.systemNames().keySet(), system, after.systemNames().keySet());
  }

  private boolean sameSystems(Analysis after) {
    return pairwise(
        List.copyOf(before.systems().values()),
        List.copyOf(after.systems().values()),
        (old, now) ->
            old.system().rules().equals(now.system().rules())
                && same(
                    old.system().alphabet().names(),
                    systems.contains(old.name()),
                    now.system().alphabet().names()));
  }

  private boolean sameWords(Analysis after) {
    return pairwise(
        before.mentions(),
        after.mentions(),
        (old, now) ->
            old.length() == now.length()
                && (old.length() > LONGEST_COMPARED
                    || old.count().set().word().equals(now.count().set().word())));
  }

  /** A question holds its letters' names, so after a letter's rename only its words compare. */
  private boolean sameQuestions(Analysis after) {
    return pairwise(
        before.inquiries(),
        after.inquiries(),
        (old, now) -> !systems.isEmpty() || old.question().equals(now.question()));
  }

  private boolean same(Collection<String> old, boolean renamed, Collection<String> now) {
    return old.stream()
        .map(each -> renamed && each.equals(target.name()) ? name : each)
        .toList()
        .equals(List.copyOf(now));
  }

  private static <T> boolean pairwise(List<T> old, List<T> now, BiPredicate<T, T> same) {
    return old.size() == now.size()
        && IntStream.range(0, old.size()).allMatch(i -> same.test(old.get(i), now.get(i)));
  }
}
