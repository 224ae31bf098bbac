package dev.orbitsrs.server.ide;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.grammar.Keywords;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Statement;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.analysis.Method;
import dev.orbitsrs.server.analysis.NamedSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What can stand at the cursor. The grammar says which keywords, the analysis which names. */
public final class Completions {
  private static final int MOST_LETTERS = 200;
  private static final Set<String> SYSTEM_PARTS =
      Set.of("alphabet", "rule", "boundary", "maxlength");
  private static final Set<String> OPENERS = Set.copyOf(Keywords.after(""));
  private static final Set<String> FILTERS = Set.copyOf(Keywords.after("count a where "));

  /** Statements in which no word stands. */
  private static final Set<String> WORDLESS = Set.of("alphabet", "boundary", "maxlength", "system");

  /** Keywords that a number, a pattern or a keyword follows, and never a word. */
  private static final Set<String> NO_WORD_FOLLOWS =
      Set.of(
          "list sample classes seed at has length within matches distinct palindrome word"
              .split(" ", -1));

  private static final Map<String, List<String>> EXPECTED_VALUES =
      Map.of(
          "equiv", List.of("true", "false"),
          "count", List.of("infinite"),
          "compare", List.of("equal", "subset", "superset", "disjoint", "overlapping"));

  /** What a suggestion is. */
  public enum Kind {
    WORD,
    SYSTEM,
    SETTING,
    VALUE,
    KEYWORD,
    LETTER
  }

  /**
   * Text that may replace a range.
   *
   * @param detail plain text, or empty
   * @param help Markdown, or empty
   */
  public record Suggestion(Kind kind, String text, Range range, String detail, String help) {}

  private final Analysis analysis;
  private final CursorContext context;
  private final List<Suggestion> found = new ArrayList<>();

  private Completions(Analysis analysis, CursorContext context) {
    this.analysis = analysis;
    this.context = context;
  }

  /** Returns all that fits at an offset; the editor narrows it down to what is typed. */
  public static List<Suggestion> at(Analysis analysis, int offset) {
    if (analysis.document().format() != Document.Format.SRS) return List.of();
    return CursorContext.at(analysis.document(), offset)
        .map(context -> new Completions(analysis, context).collect())
        .orElse(List.of());
  }

  private List<Suggestion> collect() {
    List<String> keywords = Keywords.after(context.source());
    for (String keyword : keywords) {
      if (fits(keyword)) addWithHelp(Kind.KEYWORD, keyword);
    }
    String first = context.first();
    boolean inRule = first.equals("rule") || !OPENERS.contains(first);
    if (inRule) addLetters();
    else if (context.before().contains("expect")) addExpectedValues();
    else if (context.before().contains("using")) addMethod();
    else if (context.last().equals("in")) addSystems();
    else if (first.equals("observe") && !context.before().contains("on")) addOperators();
    else if (!keywords.containsAll(FILTERS) && wordMayFollow()) addWords();
    return found;
  }

  private boolean fits(String keyword) {
    if (context.block() != null && context.before().isEmpty())
      return SYSTEM_PARTS.contains(keyword);
    if (keyword.equals("in")) return !analysis.systemNames().isEmpty();
    return !keyword.equals("using") || !methods().isEmpty();
  }

  private boolean wordMayFollow() {
    List<String> before = context.before();
    String first = context.first();
    if (WORDLESS.contains(first) || NO_WORD_FOLLOWS.contains(context.last())) return false;
    if (before.size() >= 2 && before.get(before.size() - 2).equals("in")) return false;
    return switch (first) {
      case "word" -> before.size() > 2;
      case "list", "sample" -> before.contains("of") && !before.contains("seed");
      case "classes" -> before.contains("where");
      default -> true;
    };
  }

  private void addWords() {
    Document document = analysis.document();
    String defined = context.first().equals("word") ? context.before().get(1) : "";
    for (Statement statement : document.statements()) {
      if (statement instanceof Statement.WordDefinition word
          && !word.name().text().equals(defined)) {
        add(Kind.WORD, word.name().text(), Excerpt.of(document, word.word().range()), "");
      }
    }
    addLetters();
  }

  /** A letter of one character is quicker typed than chosen, and would pop up at every key. */
  private void addLetters() {
    Alphabet alphabet = analysis.alphabet(context.system());
    if (alphabet == null) return;
    boolean typing = context.typed().length() > 0;
    alphabet.names().stream()
        .filter(letter -> !typing || letter.length() > 1)
        .limit(MOST_LETTERS)
        .forEach(letter -> add(Kind.LETTER, Names.written(letter), "letter", ""));
  }

  private void addSystems() {
    for (String name : analysis.systemNames().keySet()) {
      NamedSystem system = analysis.systems().get(name);
      add(Kind.SYSTEM, Names.written(name), "system", system == null ? "" : RuleHelp.of(system));
    }
  }

  private void addOperators() {
    for (String axis : List.of("X", "Y", "Z")) add(Kind.VALUE, axis, "as in " + axis + "[1]", "");
  }

  private void addExpectedValues() {
    if (!context.last().equals("expect")) return;
    for (String value : EXPECTED_VALUES.getOrDefault(context.first(), List.of())) {
      add(Kind.VALUE, value, "", "");
    }
  }

  private void addMethod() {
    for (Method method : methods()) {
      if (context.last().equals("using")) addWithHelp(Kind.VALUE, method.name());
      if (context.following("using").equals(method.name())) addSettings(method);
    }
  }

  private void addSettings(Method method) {
    if (context.last().equals("schedule")) {
      for (String value : List.of("linear", "optimal")) add(Kind.VALUE, value, "", "");
    } else if (context.last().equals("(") || context.last().equals(",")) {
      for (String setting : method.settings()) {
        if (!context.before().contains(setting)) addWithHelp(Kind.SETTING, setting);
      }
    }
  }

  private List<Method> methods() {
    return Method.ALL.stream().filter(m -> m.questions().contains(context.first())).toList();
  }

  private void addWithHelp(Kind kind, String keyword) {
    Optional<KeywordHelp> help = KeywordHelp.of(keyword);
    add(
        kind,
        keyword,
        help.map(KeywordHelp::usage).orElse(""),
        help.map(KeywordHelp::meaning).orElse(""));
  }

  private void add(Kind kind, String text, String detail, String help) {
    found.add(new Suggestion(kind, text, context.typed(), detail, help));
  }
}
