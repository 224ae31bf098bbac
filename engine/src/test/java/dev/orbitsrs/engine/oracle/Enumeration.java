package dev.orbitsrs.engine.oracle;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The exact result that algorithms are checked against: rewriting, one word at a time. */
public final class Enumeration {
  private Enumeration() {}

  /** The words that a word reaches without growing. */
  public static SortedSet<Word> classOf(RewritingSystem system, Word word) {
    return classOf(system, word, word.length());
  }

  /** The words that a word reaches through words of at most {@code maxLength} letters. */
  public static SortedSet<Word> classOf(RewritingSystem system, Word word, int maxLength) {
    Set<Word> seen = new HashSet<>(List.of(word));
    Deque<Word> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      for (Word next : neighbours(system, open.remove())) {
        if (next.length() <= maxLength && seen.add(next)) open.add(next);
      }
    }
    return new TreeSet<>(seen);
  }

  /** One word for each rule, direction and position that applies: the edges of the graph. */
  public static List<Word> neighbours(RewritingSystem system, Word word) {
    List<Word> found = new ArrayList<>();
    for (Rule rule : system.rules()) {
      rewrite(system, rule, rule.left(), rule.right(), word, found);
      if (!system.isForward() || !rule.isDirected()) {
        rewrite(system, rule, rule.right(), rule.left(), word, found);
      }
    }
    return found;
  }

  /** Every word of a length, in order. */
  public static List<Word> allWords(int letters, int length) {
    List<Word> words = List.of(Word.EMPTY);
    for (int i = 0; i < length; i++) {
      List<Word> longer = new ArrayList<>();
      for (Word word : words) {
        for (int letter = 0; letter < letters; letter++) longer.add(word.concat(Word.of(letter)));
      }
      words = longer;
    }
    return words;
  }

  /** The words of a small set. */
  public static SortedSet<Word> wordsOf(WordSet set) {
    SortedSet<Word> words = new TreeSet<>();
    if (!set.isEmpty()) collect(set, 0, Word.EMPTY, words);
    return words;
  }

  private static void collect(WordSet set, int node, Word prefix, Set<Word> words) {
    if (set.accepts(node)) words.add(prefix);
    for (int edge = set.firstEdge(node); edge < set.firstEdge(node + 1); edge++) {
      collect(set, set.target(edge), prefix.concat(Word.of(set.letter(edge))), words);
    }
  }

  private static void rewrite(
      RewritingSystem system, Rule rule, Word from, Word to, Word word, List<Word> found) {
    int length = word.length();
    int last = length - from.length();
    switch (rule.placement()) {
      case START -> splice(word, 0, from, to, found);
      case END -> splice(word, last, from, to, found);
      case FIXED -> {
        int[] sites = new int[from.length()];
        for (int k = 0; k < sites.length; k++) {
          sites[k] = rule.offset(k) + (rule.offset(k) < 0 ? length : 0);
        }
        overwrite(word, sites, from, to, found);
      }
      case ANYWHERE, GAPPED -> {
        if (!rule.keepsLength()) {
          for (int at = 0; at <= last; at++) splice(word, at, from, to, found);
        } else if (from.length() > 0 && rule.offset(from.length() - 1) < length) {
          for (int at = 0; at < length; at++) {
            int[] sites = new int[from.length()];
            for (int k = 0; k < sites.length; k++) {
              sites[k] = at + rule.offset(k);
              if (system.isPeriodic()) sites[k] %= length;
            }
            overwrite(word, sites, from, to, found);
          }
        }
      }
    }
  }

  private static void splice(Word word, int at, Word from, Word to, List<Word> found) {
    int end = at + from.length();
    if (at >= 0 && end <= word.length() && word.slice(at, end).equals(from)) {
      found.add(word.slice(0, at).concat(to).concat(word.slice(end, word.length())));
    }
  }

  private static void overwrite(Word word, int[] sites, Word from, Word to, List<Word> found) {
    int[] letters = word.toArray();
    for (int k = 0; k < sites.length; k++) {
      int site = sites[k];
      if (site < 0 || site >= letters.length || word.letter(site) != from.letter(k)) return;
      for (int j = 0; j < k; j++) {
        if (sites[j] == site) return;
      }
      letters[site] = to.letter(k);
    }
    found.add(Word.of(letters));
  }
}
