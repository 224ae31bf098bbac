package dev.orbitsrs.engine.lengths;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** The moves of a system, or some of them, indexed by the first letter that they read. */
final class Moves {
  private final RewritingSystem system;
  private final List<Move> all;
  private final List<List<Move>> byFirstLetter = new ArrayList<>();
  private final List<Move> insertions = new ArrayList<>();
  private final List<Move> scattered = new ArrayList<>();

  private Moves(RewritingSystem system, List<Move> all) {
    this.system = system;
    this.all = all;
    for (int i = 0; i < letters(); i++) byFirstLetter.add(new ArrayList<>());
    for (Move move : all) {
      if (move.isScattered()) scattered.add(move);
      else if (move.from().length() == 0) insertions.add(move);
      else byFirstLetter.get(move.from().letter(0)).add(move);
    }
  }

  static Moves of(RewritingSystem system) {
    List<Move> all = new ArrayList<>();
    for (Rule rule : system.rules()) {
      if (rule.left().equals(rule.right())) continue;
      all.add(new Move(rule, rule.left(), rule.right()));
      if (system.reverses(rule)) all.add(new Move(rule, rule.right(), rule.left()));
    }
    return new Moves(system, all);
  }

  /** Returns the moves that could ever apply to what words of these letters reach. */
  Moves enabledBy(BitSet letters, Budget budget) {
    BitSet met = (BitSet) letters.clone();
    for (int before = -1; met.cardinality() > before; ) {
      budget.poll();
      before = met.cardinality();
      for (Move move : all) {
        if (spells(met, move.from())) met.or(lettersOf(move.to()));
      }
    }
    return where(move -> spells(met, move.from()));
  }

  static BitSet lettersOf(Word word) {
    BitSet letters = new BitSet();
    for (int k = 0; k < word.length(); k++) letters.set(word.letter(k));
    return letters;
  }

  private static boolean spells(BitSet letters, Word word) {
    for (int k = 0; k < word.length(); k++) {
      if (!letters.get(word.letter(k))) return false;
    }
    return true;
  }

  /** Returns the system of just the rules that these moves come from. */
  RewritingSystem system() {
    List<Rule> rules = all.stream().map(Move::rule).distinct().toList();
    RewritingSystem used = RewritingSystem.of(system.alphabet(), rules);
    if (system.isPeriodic()) used = used.periodic();
    return system.isForward() ? used.forward() : used;
  }

  Moves where(Predicate<Move> kept) {
    return new Moves(system, all.stream().filter(kept).toList());
  }

  List<Move> all() {
    return all;
  }

  int letters() {
    return system.alphabet().size();
  }

  /** Returns the moves on neighbouring letters that read this one first. */
  List<Move> startingWith(int letter) {
    return byFirstLetter.get(letter);
  }

  /** Returns the moves that read no letter. */
  List<Move> insertions() {
    return insertions;
  }

  boolean any(Predicate<Move> test) {
    return all.stream().anyMatch(test);
  }

  boolean areReversible() {
    return !any(move -> !system.reverses(move.rule()));
  }

  /** Returns the most letters that one move adds; at least 0. */
  int maxGrowth() {
    int most = 0;
    for (Move move : all) most = Math.max(most, move.growth());
    return most;
  }

  /**
   * Offers each word that one move makes of a word, for as long as the taker returns true. Returns
   * whether all were taken.
   */
  boolean offerSuccessors(Word word, Predicate<Word> taker) {
    for (int at = 0; at <= word.length(); at++) {
      if (!offerSplices(insertions, word, at, taker)) return false;
      if (at < word.length() && !offerSplices(startingWith(word.letter(at)), word, at, taker)) {
        return false;
      }
    }
    for (Move move : scattered) {
      for (int place = system.places(move.rule(), word.length()) - 1; place >= 0; place--) {
        int[] sites = system.sites(move.rule(), place, word.length());
        int k = 0;
        while (k < sites.length && word.letter(sites[k]) == move.from().letter(k)) k++;
        if (k < sites.length) continue;
        int[] letters = word.toArray();
        for (k = 0; k < sites.length; k++) letters[sites[k]] = move.to().letter(k);
        if (!taker.test(Word.of(letters))) return false;
      }
    }
    return true;
  }

  private static boolean offerSplices(List<Move> moves, Word word, int at, Predicate<Word> taker) {
    for (Move move : moves) {
      if (!standsAt(move.from(), word, at, move.placement())) continue;
      Word rest = word.slice(at + move.from().length(), word.length());
      if (!taker.test(word.slice(0, at).concat(move.to()).concat(rest))) return false;
    }
    return true;
  }

  /** Returns whether a factor starts at a position of a word, and the placement allows it there. */
  static boolean standsAt(Word factor, Word word, int at, Rule.Placement placement) {
    int end = at + factor.length();
    if (end > word.length()
        || (placement == Rule.Placement.START && at > 0)
        || (placement == Rule.Placement.END && end < word.length())) {
      return false;
    }
    for (int k = 0; k < factor.length(); k++) {
      if (word.letter(at + k) != factor.letter(k)) return false;
    }
    return true;
  }
}
