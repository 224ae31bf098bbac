package dev.orbitsrs.engine.query;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** Languages for tests, built without saturation. */
final class Languages {
  static final Alphabet AB = Alphabet.of("a", "b");

  private Languages() {}

  /** An enumerated class; half of the systems change length. */
  static Language random(Random random) {
    RewritingSystem system =
        random.nextBoolean() ? Systems.anyForm(random) : Systems.changingLength(random);
    Word word = Systems.word(random, system, random.nextInt(7));
    return of(system.alphabet(), Enumeration.classOf(system, word, 6));
  }

  /** The minimal automaton of some words: a node is the set of the endings that it leads to. */
  static Language of(Alphabet alphabet, Collection<Word> words) {
    WordSet.Builder set = new WordSet.Builder();
    List<Set<Word>> layer = words.isEmpty() ? List.of() : List.of(new HashSet<>(words));
    while (!layer.isEmpty()) {
      set.layer();
      List<Set<Word>> next = new ArrayList<>();
      for (Set<Word> endings : layer) {
        set.node(endings.contains(Word.EMPTY));
        TreeMap<Integer, Set<Word>> byLetter = new TreeMap<>();
        for (Word ending : endings) {
          if (ending.length() == 0) continue;
          byLetter
              .computeIfAbsent(ending.letter(0), letter -> new HashSet<>())
              .add(ending.slice(1, ending.length()));
        }
        byLetter.forEach(
            (letter, rest) -> {
              if (!next.contains(rest)) next.add(rest);
              set.edge(letter, next.indexOf(rest));
            });
      }
      layer = next;
    }
    return Language.of(alphabet, set.build());
  }

  /** Every word of a length. */
  static Language everyWord(Alphabet alphabet, int length) {
    WordSet.Builder set = new WordSet.Builder();
    for (int i = 0; i < length; i++) {
      set.layer().node(false);
      for (int letter = 0; letter < alphabet.size(); letter++) set.edge(letter, 0);
    }
    return Language.of(alphabet, set.layer().node(true).build());
  }

  static List<Word> wordsOf(Language language) {
    return List.copyOf(Enumeration.wordsOf(language.words()));
  }

  static List<String> spelled(Language language) {
    return wordsOf(language).stream().map(language.alphabet()::spell).toList();
  }
}
