package dev.orbitsrs.server.cache;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.engine.exact.WordSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the cached class that holds a word, by walking those of its system and length. */
final class ClassIndex {
  /** Only so many classes of one length are walked, the largest, or n look-ups would cost n². */
  private static final int MAX_WALKS = 128;

  private final Map<Map.Entry<RewritingSystem, Integer>, Map<ClassKey, WordSet>> shelves =
      new HashMap<>();

  @Nullable ClassKey holding(RewritingSystem system, Word word) {
    Map<ClassKey, WordSet> shelf = shelves.get(Map.entry(system, word.length()));
    if (shelf == null) return null;
    for (Map.Entry<ClassKey, WordSet> known : shelf.entrySet()) {
      if (known.getValue().contains(word)) return known.getKey();
    }
    return null;
  }

  void add(ClassKey key, OrbitState state) {
    // What a derived word derives is only a part of what the start word does.
    if (key.system().isForward()) return;
    Map<ClassKey, WordSet> shelf = shelves.computeIfAbsent(shelfOf(key), absent -> new HashMap<>());
    shelf.put(key, state.words());
    if (shelf.size() <= MAX_WALKS) return;
    Map.Entry<ClassKey, WordSet> smallest = Map.entry(key, state.words());
    for (Map.Entry<ClassKey, WordSet> known : shelf.entrySet()) {
      if (known.getValue().nodes() < smallest.getValue().nodes()) smallest = known;
    }
    shelf.remove(smallest.getKey());
  }

  void remove(ClassKey key) {
    Map<ClassKey, WordSet> shelf = shelves.get(shelfOf(key));
    if (shelf == null) return;
    shelf.remove(key);
    if (shelf.isEmpty()) shelves.remove(shelfOf(key));
  }

  private static Map.Entry<RewritingSystem, Integer> shelfOf(ClassKey key) {
    return Map.entry(key.system(), key.word().length());
  }
}
