package dev.orbitsrs.engine.lengths;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Rule.Placement;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.engine.query.FilterAutomaton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Looks for a proof that a set is infinite. If a seed derives t, and t derives p·t·q, then a member
 * x·seed·y derives x·p^k·t·q^k·y for every k. That needs moves that work in any context: one that
 * is anchored serves only where nothing stands on its side, and one at fixed positions never.
 */
final class Pumping implements AutoCloseable {
  private static final int LONGEST_SEED = 200;
  private static final int LOOPS_PER_SEED = 16;

  /** The effort for one batch of members, in glimpses taken and in pumps put to the filter. */
  private static final int GLIMPSES = 200;

  private static final int TRIALS = 2000;

  /** A seed derives the core, which derives itself between left and right. */
  private record Loop(Word left, Word core, Word right) {}

  /** The moves that serve under an anchor, their seeds, and the loops of those looked at. */
  private record Setting(
      Placement anchor, Moves moves, Set<Word> seeds, Map<Word, List<Loop>> loops) {}

  private final List<Setting> settings = new ArrayList<>();
  private final Map<Integer, Optional<Word>> finishes = new HashMap<>();
  private final Filter filter;
  private final FilterAutomaton automaton;
  private final Budget budget;
  private int glimpses;
  private int trials;

  Pumping(Moves moves, Word start, Filter filter, Budget budget) {
    this.filter = filter;
    this.budget = budget;
    for (Placement anchor : List.of(Placement.ANYWHERE, Placement.START, Placement.END)) {
      if (anchor != Placement.ANYWHERE && !moves.any(m -> m.placement() == anchor)) continue;
      Set<Placement> serving = new LinkedHashSet<>(List.of(Placement.ANYWHERE, Placement.GAPPED));
      serving.add(anchor);
      Moves usable = moves.where(move -> serving.contains(move.placement()));
      Set<Word> seeds = new LinkedHashSet<>();
      for (Move move : usable.all()) seeds.add(move.from());
      seeds.add(start);
      seeds.removeIf(seed -> seed.length() > LONGEST_SEED);
      settings.add(new Setting(anchor, usable, seeds, new HashMap<>()));
    }
    automaton = FilterAutomaton.ofAnyLength(filter, moves.letters(), budget);
  }

  /** Returns a pump that starts from one of these words, which the start word must reach. */
  Optional<Pump> from(List<Word> members) {
    glimpses = 0;
    trials = 0;
    for (Word member : members) {
      for (Setting setting : settings) {
        for (Word seed : setting.seeds) {
          if (trials > TRIALS) return Optional.empty();
          Optional<Pump> pump = from(member, seed, setting);
          if (pump.isPresent()) return pump;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Pump> from(Word member, Word seed, Setting setting) {
    budget.poll();
    for (int at = 0; at <= member.length() && trials <= TRIALS; at++) {
      if (!Moves.standsAt(seed, member, at, setting.anchor)) continue;
      for (Loop loop : loopsOf(seed, setting)) {
        budget.poll();
        trials += 1 + member.length() / LONGEST_SEED;
        Word after = member.slice(at + seed.length(), member.length());
        Optional<Pump> pump =
            finished(member.slice(0, at), loop.left, loop.core, loop.right, after);
        if (pump.isPresent() && pump.get().keepsPassing(automaton)) return pump;
      }
    }
    return Optional.empty();
  }

  private List<Loop> loopsOf(Word seed, Setting setting) {
    if (!setting.loops.containsKey(seed) && glimpses++ < GLIMPSES) {
      setting.loops.put(seed, findLoops(seed, setting));
    }
    return setting.loops.getOrDefault(seed, List.of());
  }

  private List<Loop> findLoops(Word seed, Setting setting) {
    Glimpse glimpse = new Glimpse(setting.moves, seed, budget);
    List<Loop> loops = new ArrayList<>();
    if (glimpse.isWhole()) return loops;
    Word shortest = Collections.min(glimpse.words());
    for (Word word : glimpse.words()) {
      List<Word> cores = glimpse.ancestors(word);
      // Where every move can be undone, any word that was met derives any other.
      if (setting.moves.areReversible() && !cores.contains(shortest)) cores.add(shortest);
      for (Word core : cores) {
        for (int at = 0; core.length() < word.length() && at <= word.length(); at++) {
          if (!Moves.standsAt(core, word, at, setting.anchor)) continue;
          Word right = word.slice(at + core.length(), word.length());
          loops.add(new Loop(word.slice(0, at), core, right));
          if (loops.size() == LOOPS_PER_SEED) return loops;
        }
      }
    }
    return loops;
  }

  /** Rewrites the letters that the filter bars, as a grammar's variables become terminals. */
  private Optional<Pump> finished(Word... parts) {
    List<Word> done = new ArrayList<>();
    for (Word part : parts) {
      List<Integer> letters = new ArrayList<>();
      for (int letter : part.toArray()) {
        Optional<Word> finish = finishes.computeIfAbsent(letter, this::finish);
        if (finish.isEmpty()) return Optional.empty();
        for (int admitted : finish.get().toArray()) letters.add(admitted);
      }
      done.add(Word.of(letters.stream().mapToInt(Integer::intValue).toArray()));
    }
    if (done.get(1).length() + done.get(3).length() == 0) return Optional.empty();
    return Optional.of(new Pump(done.get(0), done.get(1), done.get(2), done.get(3), done.get(4)));
  }

  /** Returns a short word of admitted letters that a letter derives; if possible not ε. */
  private Optional<Word> finish(int letter) {
    if (filter.admits(letter)) return Optional.of(Word.of(letter));
    return new Glimpse(settings.get(0).moves, Word.of(letter), budget)
        .words().stream()
            .filter(this::isAdmitted)
            .min(Comparator.comparing((Word word) -> word.length() == 0).thenComparing(w -> w));
  }

  private boolean isAdmitted(Word word) {
    for (int letter : word.toArray()) {
      if (!filter.admits(letter)) return false;
    }
    return true;
  }

  @Override
  public void close() {
    automaton.close();
  }
}
