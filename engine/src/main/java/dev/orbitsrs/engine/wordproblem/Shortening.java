package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Budget;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;

/** Takes the detours out of a path. */
final class Shortening {
  private Shortening() {}

  /** Returns a path between the same two words on which no word occurs twice. */
  static Path of(Path path, Moves moves, int[] start, Effort effort) {
    if (path.size() < 2) return path;
    Path lean = moves.system().keepsLength() ? cancel(path, moves, start.length, effort) : path;
    return cutLoops(lean, moves, start, effort);
  }

  /**
   * Drops a step and its inverse wherever no step between them touches their letters. Two ways to
   * one normal form carry the same letters a long way, and this takes out what they share.
   */
  private static Path cancel(Path path, Moves moves, int length, Effort effort) {
    int[] lastTouch = new int[length];
    Arrays.fill(lastTouch, -1);
    // From hidden[starts[step]] on: what last touched each of the step's sites before it.
    Ints hidden = new Ints();
    BitSet kept = new BitSet();
    try (Budget.Lease lease = effort.budget().lease()) {
      lease.add(4L * path.size());
      int[] starts = new int[path.size()];
      for (int step = 0; step < path.size(); step++) {
        if (step % 4096 == 4095) lease.resize(4L * path.size() + 8L * hidden.size());
        int move = path.move(step);
        int position = path.position(step);
        int letters = moves.from(move).length;
        effort.spend(4L * letters);
        int last = lastTouch[moves.site(move, position, 0, length)];
        boolean undoes =
            last >= 0 && path.move(last) == Moves.inverse(move) && path.position(last) == position;
        for (int k = 1; undoes && k < letters; k++) {
          undoes = lastTouch[moves.site(move, position, k, length)] == last;
        }
        kept.set(undoes ? last : step, !undoes);
        starts[step] = hidden.size();
        for (int k = 0; k < letters; k++) {
          int site = moves.site(move, position, k, length);
          if (!undoes) hidden.add(lastTouch[site]);
          lastTouch[site] = undoes ? hidden.get(starts[last] + k) : step;
        }
      }
    }
    Path lean = new Path();
    for (int step = kept.nextSetBit(0); step >= 0; step = kept.nextSetBit(step + 1)) {
      lean.add(path.move(step), path.position(step));
    }
    return lean;
  }

  /** Goes on from each word as the path does when it is there for the last time. */
  private static Path cutLoops(Path path, Moves moves, int[] start, Effort effort) {
    try (Budget.Lease lease = effort.budget().lease()) {
      lease.add(44L * path.size() + 32L * start.length);
      effort.spend(start.length);
      Tape tape = new Tape(moves, start);
      long[] hashes = new long[path.size() + 1];
      Long2IntOpenHashMap lastVisit = new Long2IntOpenHashMap(hashes.length);
      for (int step = 0; step <= path.size(); step++) {
        effort.spend(10);
        hashes[step] = tape.hash();
        lastVisit.put(hashes[step], step);
        if (step < path.size()) tape.apply(path.move(step), path.position(step), effort);
      }
      Path direct = new Path();
      int step = lastVisit.get(hashes[0]);
      for (; step < path.size(); step = lastVisit.get(hashes[step + 1])) {
        direct.add(path.move(step), path.position(step));
      }
      return direct;
    }
  }
}
