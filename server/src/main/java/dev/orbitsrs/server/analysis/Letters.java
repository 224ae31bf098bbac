package dev.orbitsrs.server.analysis;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.grammar.syntax.Factor;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Range;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The alphabet of one system, with its place in the text. It turns text into letters. */
final class Letters {
  final String system;
  final Alphabet alphabet;
  private final List<Range> definitions;
  private final Vocabulary vocabulary = new Vocabulary();
  private final AlphabetSite site;
  private boolean hasLongLetters;

  Letters(String system, Map<String, Range> letters, AlphabetSite site) {
    this.system = system;
    this.site = site;
    alphabet = Alphabet.of(new ArrayList<>(letters.keySet()));
    definitions = new ArrayList<>(letters.values());
    for (int i = 0; i < alphabet.size(); i++) {
      String name = alphabet.names().get(i);
      vocabulary.add(name, i);
      hasLongLetters |= Phrases.characterEnd(name, 0) < name.length();
    }
  }

  /** Returns whether a text can be read as letters. */
  boolean spell(Factor.Text text, Pass pass) {
    return new Split(text, vocabulary, Vocabulary.EMPTY, pass.limits).isComplete();
  }

  /**
   * Returns the symbols that a text spells.
   *
   * @param names the words that it may be a misspelling of
   */
  int[] split(Factor.Text text, Variables variables, Collection<String> names, Pass pass) {
    Variables visible = text instanceof Factor.Run ? variables : Variables.NONE;
    Split split = new Split(text, vocabulary, visible.vocabulary, pass.limits);
    if (!split.isComplete()) throw unknownLetter(text, split, names, pass);
    int fork = split.ambiguity();
    if (fork > 0) {
      String ways = "'" + split.show(fork, false) + "' and '" + split.show(fork, true) + "'";
      throw new Rejection(
          text.range(),
          "ambiguous-word",
          Quoting.cite(text.text()) + " splits into letters in two ways: " + ways,
          "put spaces between its letters");
    }
    int[] symbols = split.symbols(text.range());
    if (pass.index != null) {
      for (int end = text.text().length(); end > 0; end = split.startOf(end)) {
        int start = split.startOf(end);
        note(split.symbol(start, end), text.range(start, end), visible, pass);
      }
    }
    return symbols;
  }

  /** Notes an occurrence of a letter or variable. */
  void note(int symbol, Range range, Variables variables, Pass pass) {
    if (pass.index == null || symbol == Vocabulary.NONE) return;
    Name name =
        symbol < 0
            ? variables.names.get(~symbol)
            : new Name(alphabet.names().get(symbol), definitions.get(symbol));
    Occurrence.Kind kind = symbol < 0 ? Occurrence.Kind.VARIABLE : Occurrence.Kind.LETTER;
    pass.index.occurrences.add(new Occurrence(kind, name.text(), system, range, name.range()));
  }

  private Rejection unknownLetter(
      Factor.Text source, Split split, Collection<String> names, Pass pass) {
    String text = source.text();
    int start = split.reached();
    int end = Phrases.characterEnd(text, start);
    if (hasLongLetters) {
      // Among s1 and s2, the stranger in s1s23 is s23, and that in s1s3s2 is s3.
      if (start > 0 && Character.isDigit(text.charAt(start))) start = split.startOf(start);
      while (end < text.length()
          && (Character.isDigit(text.charAt(end))
              || vocabulary.after(text.charAt(end)).isEmpty())) {
        end++;
      }
    }
    Name stranger = new Name(text.substring(start, end), source.range(start, end));
    if (source instanceof Factor.Run && names.contains(stranger.text())) {
      String hint = "to use the word of that name, set it off with spaces";
      return new Rejection(stranger.range(), "unknown-letter", absent(stranger), hint);
    }
    String meant = source instanceof Factor.Run ? pass.suggest(text, names) : null;
    if (meant == null) return unknownLetter(stranger, pass);
    return new Rejection(
        source.range(),
        "unknown-letter",
        Quoting.cite(text) + " is neither the name of a word nor letters of " + described(),
        "did you mean " + Quoting.cite(meant) + "?",
        List.of(Misspelling.fix(source.range(), meant), site.adding(stranger.text(), alphabet)));
  }

  Rejection unknownLetter(Name letter, Pass pass) {
    // Declaring repeats the alphabet, which many errors over a large one cannot each afford.
    pass.limits.step(site.isDeclared() ? 0 : 10 * alphabet.size(), letter.range());
    return new Rejection(
        letter.range(),
        "unknown-letter",
        absent(letter),
        site.hint(),
        List.of(site.adding(letter.text(), alphabet)));
  }

  private String absent(Name letter) {
    return Quoting.cite(letter.text()) + " is not in " + described();
  }

  private String described() {
    String letters = "the alphabet {" + Quoting.list(alphabet.names()) + "}";
    return system.isEmpty() ? letters : letters + " of " + Quoting.cite(system);
  }
}
