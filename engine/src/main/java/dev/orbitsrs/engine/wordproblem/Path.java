package dev.orbitsrs.engine.wordproblem;

/** A derivation as the solvers hold it: numbers of {@link Moves} and their positions. */
final class Path {
  /** The most steps that a path may have before it is shortened. */
  static final int MAX_RAW_STEPS = 4_000_000;

  /** The memory of a step, with room to grow. */
  static final int BYTES_PER_STEP = 12;

  private final Ints pairs = new Ints();

  int size() {
    return pairs.size() / 2;
  }

  int move(int step) {
    return pairs.get(2 * step);
  }

  int position(int step) {
    return pairs.get(2 * step + 1);
  }

  void add(int move, int position) {
    pairs.add(move);
    pairs.add(position);
  }

  /** Appends another path, applied {@code shift} letters further right. */
  void append(Path other, int shift) {
    for (int step = 0; step < other.size(); step++) {
      add(other.move(step), other.position(step) + shift);
    }
  }

  /** Appends the path that undoes another. */
  void appendUndone(Path other, int shift) {
    for (int step = other.size() - 1; step >= 0; step--) {
      add(Moves.inverse(other.move(step)), other.position(step) + shift);
    }
  }
}
