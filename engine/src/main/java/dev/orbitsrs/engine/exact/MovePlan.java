package dev.orbitsrs.engine.exact;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.Moves.Exchange;
import dev.orbitsrs.engine.exact.Moves.Jump;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sorts a system's rules by the level of their first letter, for words of one length. */
final class MovePlan {
  /** Some rules, each as its offsets and its two sides. */
  private static final class Group {
    final Map<Word, List<Word>> equal = new LinkedHashMap<>();
    final List<Exchange> productions = new ArrayList<>();
    final List<Jump> jumps = new ArrayList<>();
  }

  private final RewritingSystem system;
  private final LettersInPlay inPlay;
  private final int length;
  private final Group everywhere = new Group();
  private final Map<Integer, Group> byLevel = new HashMap<>();
  private final Moves common;
  private long keys;

  MovePlan(RewritingSystem system, LettersInPlay inPlay, int length, Budget budget) {
    this.system = system;
    this.inPlay = inPlay;
    this.length = length;
    for (Rule rule : system.rules()) {
      budget.poll();
      if (inPlay.spells(rule.left()) && !rule.left().equals(rule.right())) place(rule, budget);
      // Past this the keys would repeat; no table could hold their entries either.
      if (keys > Integer.MAX_VALUE) budget.lease().add(Long.MAX_VALUE);
    }
    common = compile(everywhere, new Group());
  }

  /** Returns whether the levels made under this plan also serve words of another length. */
  boolean serves(int otherLength) {
    if (otherLength == length) return true;
    for (Rule rule : system.rules()) {
      if (rule.placement() != Rule.Placement.ANYWHERE) return false;
    }
    return !system.isPeriodic();
  }

  /** Returns the rules that start at the first letter of a suffix. Some may be too long for it. */
  Moves at(int suffixLength) {
    Group own = byLevel.get(suffixLength);
    return own == null ? common : compile(everywhere, own);
  }

  private void place(Rule rule, Budget budget) {
    int places = system.places(rule, length);
    int[] from = inPlay.renumber(rule.left());
    int[] to = inPlay.renumber(rule.right());
    int letters = from.length;
    int firstOwn = 0;
    if (rule.placement() == Rule.Placement.ANYWHERE
        || (rule.placement() == Rule.Placement.GAPPED && places > 0)) {
      int[] offsets = new int[letters];
      for (int k = 0; k < letters; k++) offsets[k] = rule.offset(k);
      add(everywhere, rule, offsets, from, to);
      firstOwn = Math.max(length - offsets[letters - 1], 0);
    }
    for (int place = firstOwn; place < places; place++) {
      budget.poll();
      int[] sites = system.sites(rule, place, length);
      int[] offsets = sites.clone();
      Arrays.sort(offsets);
      int[] left = new int[letters];
      int[] right = new int[letters];
      for (int k = 0; k < letters; k++) {
        int rank = Arrays.binarySearch(offsets, sites[k]);
        left[rank] = from[k];
        right[rank] = to[k];
      }
      int start = offsets[0];
      for (int k = 0; k < letters; k++) offsets[k] -= start;
      add(
          byLevel.computeIfAbsent(length - start, level -> new Group()),
          rule,
          offsets,
          left,
          right);
    }
  }

  private void add(Group group, Rule rule, int[] offsets, int[] left, int[] right) {
    if (offsets[offsets.length - 1] >= offsets.length) {
      group.jumps.add(jump(offsets, left, right));
      if (system.reverses(rule)) group.jumps.add(jump(offsets, right, left));
    } else if (system.reverses(rule)) {
      link(group.equal, Word.of(left), Word.of(right));
      link(group.equal, Word.of(right), Word.of(left));
    } else {
      group.productions.add(new Exchange(left, new int[][] {right}, false));
    }
  }

  private static void link(Map<Word, List<Word>> equal, Word side, Word other) {
    if (!equal.containsKey(side)) equal.put(side, new ArrayList<>());
    equal.getOrDefault(side, List.of()).add(other);
  }

  private Jump jump(int[] offsets, int[] from, int[] to) {
    int[] names = new int[offsets.length];
    for (int k = 1; k < offsets.length; k++) {
      keys += offsets[k] - offsets[k - 1];
      names[k] = (int) keys;
    }
    return new Jump(offsets, from, to, names);
  }

  private Moves compile(Group one, Group other) {
    List<Exchange> exchanges = new ArrayList<>();
    List<Jump> jumps = new ArrayList<>();
    for (Group group : List.of(one, other)) {
      cliques(group.equal, exchanges);
      exchanges.addAll(group.productions);
      jumps.addAll(group.jumps);
    }
    return new Moves(inPlay.size(), exchanges, jumps);
  }

  /** Sides that rules join, directly or not, are all followed by the same suffixes. */
  private static void cliques(Map<Word, List<Word>> equal, List<Exchange> exchanges) {
    Set<Word> seen = new HashSet<>();
    for (Word start : equal.keySet()) {
      if (!seen.add(start)) continue;
      List<int[]> clique = new ArrayList<>();
      for (Deque<Word> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
        Word side = open.remove();
        clique.add(side.toArray());
        for (Word next : equal.getOrDefault(side, List.of())) {
          if (seen.add(next)) open.add(next);
        }
      }
      int[][] sides = clique.toArray(new int[0][]);
      for (int[] side : sides) exchanges.add(new Exchange(side, sides, true));
    }
  }
}
