package dev.orbitsrs.engine.wordproblem;

import java.util.ArrayList;
import java.util.List;

/**
 * An equation between two codes of an {@link Ordering}, with its provenance: a plain rule, or the
 * earlier lemmas that turn its left side into its right. Positions in a proof count the letters of
 * the decoded word, so a proof needs no ordering to be read.
 */
final class Lemma {
  /** Lemmas, each applied forwards or backwards at a position. */
  static final class Proof {
    private final List<Lemma> lemmas = new ArrayList<>();
    // Twice the position, plus one if the lemma is applied backwards.
    private final Ints places = new Ints();

    void add(Lemma lemma, int position, boolean backwards) {
      lemmas.add(lemma);
      places.add(2 * position + (backwards ? 1 : 0));
    }

    int size() {
      return lemmas.size();
    }

    /** Returns the proof that undoes this one. */
    Proof undone() {
      Proof undone = new Proof();
      undone.appendUndone(this);
      return undone;
    }

    void appendUndone(Proof other) {
      for (int k = other.size() - 1; k >= 0; k--) {
        lemmas.add(other.lemmas.get(k));
        places.add(other.places.get(k) ^ 1);
      }
    }
  }

  final int[] left;
  final int[] right;

  /** The plain move that this lemma is, or -1. */
  final int move;

  /** The number of plain moves that the proof unfolds to, before any shortening. */
  final double cost;

  private final Lemma[] uses;
  private final int[] places;

  Lemma(int[] left, int[] right, int move) {
    this.left = left;
    this.right = right;
    this.move = move;
    cost = 1;
    uses = new Lemma[0];
    places = new int[0];
  }

  Lemma(int[] left, int[] right, Proof proof) {
    this.left = left;
    this.right = right;
    move = -1;
    uses = proof.lemmas.toArray(new Lemma[0]);
    places = proof.places.toArray();
    double sum = 0;
    for (Lemma use : uses) sum += use.cost;
    cost = sum;
  }

  int steps() {
    return uses.length;
  }

  Lemma use(int step) {
    return uses[step];
  }

  int position(int step) {
    return places[step] / 2;
  }

  boolean isBackwards(int step) {
    return places[step] % 2 == 1;
  }

  /** Returns this equation with its sides exchanged. */
  Lemma flipped() {
    Proof proof = new Proof();
    proof.add(this, 0, true);
    return new Lemma(/* left= */ right, /* right= */ left, proof);
  }

  long bytes() {
    return 120 + 4L * (left.length + right.length) + 8L * uses.length;
  }
}
