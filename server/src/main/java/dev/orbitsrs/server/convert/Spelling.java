package dev.orbitsrs.server.convert;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The letters' names in a target: their own where it allows them, else distinct stand-ins. */
final class Spelling {
  private final List<String> names = new ArrayList<>();
  private final List<String> legend = new ArrayList<>();
  private final Set<String> taken;

  /**
   * Names the letters of an alphabet.
   *
   * @param allowed must hold for an {@code x} followed by digits and more {@code x}s
   * @param escape writes an allowed name
   */
  Spelling(Alphabet alphabet, Predicate<String> allowed, UnaryOperator<String> escape) {
    taken = new HashSet<>(alphabet.names());
    for (String letter : alphabet.names()) {
      String name = letter;
      if (!allowed.test(letter)) {
        name = letter.replace("^-1", "Inv").replaceAll("[^A-Za-z0-9]", "");
        if (name.isEmpty() || !allowed.test(name)) name = "x" + (names.size() + 1);
        name = taken.contains(name) ? fresh("x" + (names.size() + 1)) : fresh(name);
        legend.add(name + " stands for the letter " + letter);
      }
      names.add(escape.apply(name));
    }
  }

  /** Returns the spelling for a target without quotes: a name has one shape and is no keyword. */
  static Spelling bare(Alphabet alphabet, Pattern shape, Set<String> keywords) {
    return new Spelling(
        alphabet,
        name -> shape.matcher(name).matches() && !keywords.contains(name),
        UnaryOperator.identity());
  }

  /** Returns a name that is no letter's, and that it never returns again. */
  String fresh(String stem) {
    String name = stem;
    while (!taken.add(name)) name += "x";
    return name;
  }

  List<String> names() {
    return names;
  }

  List<String> letters(Word word) {
    List<String> letters = new ArrayList<>();
    for (int i = 0; i < word.length(); i++) letters.add(names.get(word.letter(i)));
    return letters;
  }

  /** Returns a word's letters with a separator between them, or a sign for the empty word. */
  String join(Word word, String separator, String empty) {
    return word.length() == 0 ? empty : String.join(separator, letters(word));
  }

  /** Returns one comment line for each stand-in. */
  String legend(String marker) {
    StringBuilder lines = new StringBuilder();
    for (String entry : legend) lines.append(marker).append(entry).append('\n');
    return lines.toString();
  }
}
