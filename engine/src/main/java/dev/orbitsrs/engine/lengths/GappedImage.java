package dev.orbitsrs.engine.lengths;

import dev.orbitsrs.engine.Word;

/** What a move with gaps makes of a set's words, where it starts at their first letter. */
final class GappedImage {
  private final Forest forest;
  private final Move move;
  private final Recursion.Function image;

  GappedImage(Forest forest, Move move) {
    this.forest = forest;
    this.move = move;
    image = forest.recursion().function(this::rewrite);
  }

  int of(int set) {
    return from(set, 0);
  }

  /** The set is what follows the first {@code offset} letters of the move's span. */
  private int from(int set, int offset) {
    int last = move.rule().offset(move.from().length() - 1);
    if (offset > last) return set;
    return forest.longest(set) <= last - offset ? Forest.EMPTY : image.apply(set, offset);
  }

  private int rewrite(int set, int offset) {
    for (int k = 0; k < move.from().length(); k++) {
      if (move.rule().offset(k) != offset) continue;
      int rest = from(forest.after(set, Word.of(move.from().letter(k))), offset + 1);
      return forest.prefixed(Word.of(move.to().letter(k)), rest);
    }
    int[] edges = forest.edges(set);
    for (int at = 1; at < edges.length; at += 2) edges[at] = from(edges[at], offset + 1);
    return forest.node(false, edges);
  }
}
