package dev.orbitsrs.engine.lengths;

import static dev.orbitsrs.engine.lengths.Forest.ANY_ROOM;
import static dev.orbitsrs.engine.lengths.Forest.EMPTY;
import static dev.orbitsrs.engine.lengths.Forest.EPSILON;

import dev.orbitsrs.engine.Rule.Placement;
import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.List;

/**
 * Saturation where moves change length. A set of endings is closed within its room, the letters
 * that the bound leaves after the prefix: first its children, then under the moves that start at
 * it. A move u → v at a set N adds the closure of v · (N/u, cut to fit).
 */
final class BoundedSaturation implements Closure {
  private final Forest forest;
  private final Moves moves;
  private final Recursion.Function closure;
  private final List<GappedImage> gapped = new ArrayList<>();
  private int reached;

  /** No move may be at fixed positions. */
  BoundedSaturation(Forest forest, Moves moves, Word word) {
    this.forest = forest;
    this.moves = moves;
    closure = forest.recursion().function((set, room) -> saturate(set, room, false));
    for (Move move : moves.all()) {
      if (move.placement() == Placement.GAPPED) gapped.add(new GappedImage(forest, move));
    }
    reached = forest.prefixed(word, EPSILON);
  }

  @Override
  public int within(int bound) {
    reached = saturate(reached, bound, true);
    return reached;
  }

  @Override
  public String method() {
    return "saturation";
  }

  private int closed(int set, int room) {
    return forest.closedIn(set) >= room ? set : closure.apply(set, room);
  }

  private int withClosedChildren(int set, int room) {
    int[] edges = forest.edges(set);
    for (int at = 1; at < edges.length; at += 2) edges[at] = closed(edges[at], room - 1);
    return forest.node(forest.accepts(set), edges);
  }

  private int saturate(int start, int room, boolean wholeWords) {
    int set = withClosedChildren(start, room);
    for (int before = EMPTY; set != before; ) {
      before = set;
      for (int edge = 0; edge < forest.degree(before); edge++) {
        set = fire(moves.startingWith(forest.letter(before, edge)), set, room, wholeWords);
      }
      set = fire(moves.insertions(), set, room, wholeWords);
      for (GappedImage image : gapped) {
        set = forest.union(set, withClosedChildren(image.of(set), room));
      }
    }
    // A set that never felt the bound is closed in any room, which spares closing it again.
    return forest.markClosed(set, feelsBound(set, room) ? room : ANY_ROOM);
  }

  private int fire(List<Move> candidates, int start, int room, boolean wholeWords) {
    int set = start;
    for (Move move : candidates) {
      if (move.placement() == Placement.START && !wholeWords) continue;
      int rest = forest.truncated(restAfter(move, set), room - move.to().length());
      if (rest == EMPTY || rest == forest.after(set, move.to())) continue;
      set = forest.union(set, withClosedChildren(forest.prefixed(move.to(), rest), room));
    }
    return set;
  }

  private int restAfter(Move move, int set) {
    int rest = forest.after(set, move.from());
    if (move.placement() != Placement.END) return rest;
    return forest.accepts(rest) ? EPSILON : EMPTY;
  }

  private boolean feelsBound(int set, int room) {
    for (int edge = 0; edge < forest.degree(set); edge++) {
      if (forest.closedIn(forest.child(set, edge)) < ANY_ROOM
          || overflows(moves.startingWith(forest.letter(set, edge)), set, room)) {
        return true;
      }
    }
    return overflows(moves.insertions(), set, room);
  }

  private boolean overflows(List<Move> candidates, int set, int room) {
    for (Move move : candidates) {
      int rest = move.placement() == Placement.START ? EMPTY : restAfter(move, set);
      if (rest != EMPTY && forest.longest(rest) > room - move.to().length()) return true;
    }
    return false;
  }
}
