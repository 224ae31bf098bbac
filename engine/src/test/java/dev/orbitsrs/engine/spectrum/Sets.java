package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Small sets for tests, made without saturation. */
final class Sets {
  private Sets() {}

  /** The class of a random word or, half of the time, a random part of it. */
  static List<Word> classOrPart(Random random, RewritingSystem system, int length, int maxLength) {
    Word word = Systems.word(random, system, length);
    List<Word> words = new ArrayList<>(Enumeration.classOf(system, word, maxLength));
    if (random.nextBoolean()) words.removeIf(w -> !w.equals(word) && random.nextInt(3) == 0);
    return words;
  }

  /** The minimal automaton of some words: a node is the set of its suffixes. */
  static WordSet of(Collection<Word> words) {
    WordSet.Builder set = new WordSet.Builder();
    Collection<Set<Word>> layer = List.of(new TreeSet<>(words));
    while (!layer.isEmpty()) {
      set.layer();
      Map<Set<Word>, Integer> next = new LinkedHashMap<>();
      for (Set<Word> suffixes : layer) {
        set.node(suffixes.contains(Word.EMPTY));
        Map<Integer, Set<Word>> byLetter = new TreeMap<>();
        for (Word suffix : suffixes) {
          if (suffix.length() == 0) continue;
          byLetter
              .computeIfAbsent(suffix.letter(0), letter -> new TreeSet<>())
              .add(suffix.slice(1, suffix.length()));
        }
        byLetter.forEach(
            (letter, rest) -> set.edge(letter, next.computeIfAbsent(rest, r -> next.size())));
      }
      layer = next.keySet();
    }
    return set.build();
  }
}
