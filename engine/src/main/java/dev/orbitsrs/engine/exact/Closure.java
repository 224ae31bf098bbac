package dev.orbitsrs.engine.exact;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.exact.Moves.Exchange;
import dev.orbitsrs.engine.exact.Moves.Jump;
import java.util.ArrayDeque;
import java.util.Deque;

/** The operations on closed sets. */
final class Closure {
  private static final int MAX_DEPTH = 300;
  private static final int POLL_MASK = 0xFF;

  private static final class Deferred extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient Level level;
    final transient Runnable operation;

    Deferred(Level level, Runnable operation) {
      super(null, null, false, false);
      this.level = level;
      this.operation = operation;
    }
  }

  private final Level[] levels;
  private final int letters;
  private final Budget budget;
  private int floor;
  private int steps;

  Closure(Level[] levels, Budget budget) {
    this.levels = levels;
    this.letters = levels[0].letters;
    this.budget = budget;
  }

  int classOf(Level level, int letter, int suffixes) {
    Deque<Deferred> waiting = new ArrayDeque<>();
    while (true) {
      try {
        if (waiting.isEmpty()) {
          floor = level.length - MAX_DEPTH;
          return prepend(level, letter, suffixes);
        }
        floor = waiting.getFirst().level.length - MAX_DEPTH;
        waiting.getFirst().operation.run();
        waiting.removeFirst();
      } catch (Deferred deeper) {
        waiting.addFirst(deeper);
      }
    }
  }

  private int prepend(Level level, int letter, int suffixes) {
    int known = level.below.records[suffixes + letters + letter];
    return known != 0 ? known : prependAnew(level, letter, suffixes);
  }

  private int prependAnew(Level level, int letter, int suffixes) {
    if (level.length < floor) throw new Deferred(level, () -> prepend(level, letter, suffixes));
    int[] draft = level.draft();
    draft[level.top + letter] = suffixes;
    int node = close(level);
    level.below.records[suffixes + letters + letter] = node;
    return node;
  }

  private int close(Level level) {
    if ((++steps & POLL_MASK) == 0) budget.poll();
    int[] draft = level.records;
    int top = level.top;
    int scanned = top + letters;
    for (int x = 0, quiet = 0; quiet < letters; x = x + 1 == letters ? 0 : x + 1) {
      if (draft[top + x] == draft[scanned + x]) quiet++;
      else {
        draft[scanned + x] = draft[top + x];
        scan(level, x);
        quiet = 0;
      }
    }
    for (int x = 0; x < letters; x++) draft[scanned + x] = 0;
    return level.intern();
  }

  private void scan(Level level, int x) {
    Moves moves = level.moves;
    int[] draft = level.records;
    if (moves.first[x] < moves.first[x + 1])
      scan(level, level, level.top, moves.first[x], moves.first[x] + 1);
    for (Jump jump : moves.jumps[x]) {
      if (jump.offsets[jump.offsets.length - 1] >= level.length) continue;
      int image = image(level.below, draft[level.top + x], jump, 1, jump.offsets[1] - 1);
      int to = level.top + jump.to[0];
      draft[to] = union(level.below, draft[to], image);
    }
  }

  private void scan(Level level, Level at, int node, int start, int end) {
    if (at.length == 0) return;
    Moves moves = level.moves;
    for (int entry = start; entry < end; entry = moves.skip[entry]) {
      int rest = at.records[node + moves.letter[entry]];
      if (rest == 0) continue;
      for (Exchange exchange : moves.exchanges[entry]) exchange(level, exchange, at.below);
      if (entry + 1 < moves.skip[entry]) scan(level, at.below, rest, entry + 1, moves.skip[entry]);
    }
  }

  private void exchange(Level level, Exchange exchange, Level after) {
    int rest = 0;
    for (int[] source : exchange.sources) rest = union(after, rest, walk(level, source));
    for (int[] target : exchange.targets) {
      if (walk(level, target) == rest) continue;
      int words = rest;
      for (int k = target.length - 1; k > 0; k--)
        words = prepend(levels[level.length - k], target[k], words);
      int to = level.top + target[0];
      level.records[to] = union(level.below, level.records[to], words);
    }
  }

  private static int walk(Level level, int[] side) {
    int node = level.top;
    for (int letter : side) {
      node = level.records[node + letter];
      level = level.below;
    }
    return node;
  }

  private int image(Level level, int node, Jump jump, int k, int gap) {
    if (node == 0 || k == jump.from.length) return node;
    int known = level.images.get(node, jump.keys[k] - gap);
    if (known != PairTable.ABSENT) return known;
    if (level.length < floor) throw new Deferred(level, () -> image(level, node, jump, k, gap));
    int[] draft = level.draft();
    if (gap > 0) {
      for (int x = 0; x < letters; x++) {
        draft[level.top + x] = image(level.below, draft[node + x], jump, k, gap - 1);
      }
    } else {
      int next = k + 1 < jump.from.length ? jump.offsets[k + 1] - jump.offsets[k] - 1 : 0;
      draft[level.top + jump.to[k]] =
          image(level.below, draft[node + jump.from[k]], jump, k + 1, next);
    }
    int image = close(level);
    level.images.put(node, jump.keys[k] - gap, image);
    return image;
  }

  private int union(Level level, int one, int other) {
    if (one == other || other == 0) return one;
    if (one == 0) return other;
    return merge(level, Math.max(one, other), Math.min(one, other));
  }

  private int merge(Level level, int newer, int older) {
    int known = level.unions.get(newer, older);
    if (known != PairTable.ABSENT) return known;
    if (level.length < floor) throw new Deferred(level, () -> merge(level, newer, older));
    if ((++steps & POLL_MASK) == 0) budget.poll();
    int[] draft = level.draft();
    for (int x = 0; x < letters; x++) {
      draft[level.top + x] = union(level.below, draft[newer + x], draft[older + x]);
    }
    int node = level.intern();
    level.unions.put(newer, older, node);
    return node;
  }
}
