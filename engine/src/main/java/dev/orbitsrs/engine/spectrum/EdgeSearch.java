package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.exact.WordSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds a graph's edges by walking the tree of prefixes. Where a prefix ends in a rule's left side,
 * it and its rewritten form are continued together. In a class both reach the same node at once,
 * and all their continuations make one run.
 */
final class EdgeSearch {
  /** A rule at one place, which touches only the letters from {@code start} up to {@code end}. */
  private static final class Move {
    final Rule rule;
    final int index;
    final int[] sites;
    final int start;
    final int end;

    Move(Rule rule, int index, int[] sites, int start, int end) {
      this.rule = rule;
      this.index = index;
      this.sites = sites;
      this.start = start;
      this.end = end;
    }
  }

  private final RewritingSystem system;
  private final WordSet set;
  private final Ranking ranking;
  private final Budget budget;
  private final Budget.Lease lease;
  private final EdgeRuns runs;
  private final int[] lengths;
  private final IntArrayList pairs = new IntArrayList();

  /** The current prefix and, after each number of its letters, the node and the rank so far. */
  private final int[] letters;

  private final int[] nodes;
  private final int[] ranks;
  private final int[] rewritten;
  private int work;

  EdgeSearch(
      RewritingSystem system, WordSet set, Ranking ranking, Budget budget, Budget.Lease lease) {
    this.system = system;
    this.set = set;
    this.ranking = ranking;
    this.budget = budget;
    this.lease = lease;
    runs = new EdgeRuns();
    lease.add(runs.bytes());
    lengths = IntStream.rangeClosed(0, set.maxLength()).filter(this::hasWordsOf).toArray();
    letters = new int[set.maxLength() + 1];
    nodes = new int[letters.length];
    ranks = new int[letters.length];
    rewritten = new int[letters.length];
  }

  private boolean hasWordsOf(int length) {
    return IntStream.range(set.firstNode(length), set.firstNode(length + 1)).anyMatch(set::accepts);
  }

  /** Where a rule applies depends on a word's length, so each length has a walk of its own. */
  EdgeRuns run() {
    for (int length : lengths) {
      try (Budget.Lease forMoves = budget.lease()) {
        walk(length, movesByEnd(length, forMoves));
      }
    }
    return runs;
  }

  private List<List<Move>> movesByEnd(int length, Budget.Lease forMoves) {
    List<List<Move>> moves = new ArrayList<>();
    for (int end = 0; end <= length; end++) moves.add(new ArrayList<>());
    for (int index = 0; index < system.rules().size(); index++) {
      budget.poll();
      Rule rule = system.rules().get(index);
      if (rule.left().equals(rule.right())) continue;
      int letterCount = rule.left().length();
      int room = length - letterCount;
      int anywhere = rule.placement() == Rule.Placement.ANYWHERE ? room : Math.min(room, 0);
      int places = rule.keepsLength() ? system.places(rule, length) : Math.max(anywhere + 1, 0);
      forMoves.add((64 + 4L * letterCount) * places);
      for (int place = 0; place < places; place++) {
        Move move;
        if (rule.keepsLength()) {
          int[] sites = system.sites(rule, place, length);
          var range = Arrays.stream(sites).summaryStatistics();
          move = new Move(rule, index, sites, range.getMin(), range.getMax() + 1);
        } else {
          int start = rule.placement() == Rule.Placement.END ? room : place;
          int end = start + letterCount;
          move = new Move(rule, index, IntStream.range(start, end).toArray(), start, end);
        }
        moves.get(move.end).add(move);
      }
    }
    return moves;
  }

  private void walk(int length, List<List<Move>> movesByEnd) {
    int[] nextEdge = new int[length + 1];
    int depth = 0;
    tryAll(movesByEnd.get(0), length);
    while (depth >= 0) {
      if (depth == length || nextEdge[depth] == set.firstEdge(nodes[depth] + 1)) {
        depth--;
        continue;
      }
      int edge = nextEdge[depth]++;
      letters[depth] = set.letter(edge);
      ranks[depth + 1] = ranks[depth] + ranking.skipped(edge);
      nodes[++depth] = set.target(edge);
      nextEdge[depth] = set.firstEdge(nodes[depth]);
      tick(depth);
      tryAll(movesByEnd.get(depth), length);
    }
  }

  private void tick(int depth) {
    if ((++work & 0x3FFF) != 0) return;
    budget.poll();
    if ((work & 0xFFFFF) == 0) budget.report("graph", (double) ranks[depth] / ranking.size());
  }

  private void tryAll(List<Move> moves, int length) {
    for (int i = 0; i < moves.size(); i++) {
      if (matches(moves.get(i))) rewrite(moves.get(i), length);
    }
  }

  private boolean matches(Move move) {
    for (int k = 0; k < move.sites.length; k++) {
      if (letters[move.sites[k]] != move.rule.left().letter(k)) return false;
    }
    return true;
  }

  private void rewrite(Move move, int length) {
    Rule rule = move.rule;
    int span = rule.keepsLength() ? move.end - move.start : rule.right().length();
    if (move.start + span > set.maxLength()) return;
    System.arraycopy(letters, move.start, rewritten, move.start, span);
    for (int k = 0; k < rule.right().length(); k++) {
      rewritten[rule.keepsLength() ? move.sites[k] : move.start + k] = rule.right().letter(k);
    }
    int node = nodes[move.start];
    int rank = ranks[move.start];
    for (int at = move.start; at < move.start + span; at++) {
      int edge = Ranking.edge(set, node, rewritten[at]);
      if (edge < 0) return;
      rank += ranking.skipped(edge);
      node = set.target(edge);
    }
    push(nodes[move.end], ranks[move.end], node, rank, length - move.end);
    while (!pairs.isEmpty()) continuePair(move);
  }

  private void push(int node, int rank, int otherNode, int otherRank, int lettersLeft) {
    pairs.push(lettersLeft);
    pairs.push(otherRank);
    pairs.push(otherNode);
    pairs.push(rank);
    pairs.push(node);
  }

  private void continuePair(Move move) {
    int node = pairs.popInt();
    int rank = pairs.popInt();
    int otherNode = pairs.popInt();
    int otherRank = pairs.popInt();
    int lettersLeft = pairs.popInt();
    int position = move.sites.length == 0 ? move.start : move.sites[0];
    tick(move.end);
    if (node == otherNode && lengths.length == 1) {
      runs.add(rank, otherRank, ranking.below(node), move.index, position, lease);
    } else if (lettersLeft == 0) {
      if (set.accepts(node) && set.accepts(otherNode)) {
        runs.add(rank, otherRank, 1, move.index, position, lease);
      }
    } else {
      for (int edge = set.firstEdge(node + 1) - 1; edge >= set.firstEdge(node); edge--) {
        int other = Ranking.edge(set, otherNode, set.letter(edge));
        if (other < 0) continue;
        push(
            set.target(edge),
            rank + ranking.skipped(edge),
            set.target(other),
            otherRank + ranking.skipped(other),
            lettersLeft - 1);
      }
    }
  }
}
