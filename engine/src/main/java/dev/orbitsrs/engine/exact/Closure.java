package dev.orbitsrs.engine.exact;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.exact.Moves.Exchange;
import dev.orbitsrs.engine.exact.Moves.Jump;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The operations on closed sets: sets of suffixes that no rule within the suffix leads out of.
 *
 * <p>Equal sets are the same node. So a set is closed under u = v exactly when reading u and
 * reading v end at one node, and the test makes no node. Where they differ, the missing words are
 * {@linkplain #insert inserted} into the set that is there, which is nearly closed already. Closing
 * them apart and uniting afterwards would make many times the nodes.
 *
 * <p>An operation calls only the levels below its own, and remembers its result. That bounds the
 * stack: one that would go deeper than {@link #MAX_DEPTH} levels is put off, the stack unwinds, it
 * runs on its own, and its callers start again and find the result.
 */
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
  private long steps;

  Closure(Level[] levels, Budget budget) {
    this.levels = levels;
    this.letters = levels[0].letters;
    this.budget = budget;
  }

  /** Returns how many nodes were drafted: a measure of the work done. */
  long steps() {
    return steps;
  }

  /** Returns the closure of a letter followed by a closed set of the level below. */
  int classOf(Level level, int letter, int suffixes) {
    Deque<Deferred> waiting = new ArrayDeque<>();
    while (true) {
      try {
        if (waiting.isEmpty()) {
          floor = level.length - MAX_DEPTH;
          return widen(level, 0, letter, suffixes);
        }
        floor = waiting.getFirst().level.length - MAX_DEPTH;
        waiting.getFirst().operation.run();
        waiting.removeFirst();
      } catch (Deferred deeper) {
        waiting.addFirst(deeper);
      }
    }
  }

  /** The closure of a set whose child at a letter gives way to a closed superset. */
  private int widen(Level level, int node, int letter, int child) {
    int known = level.widened(node, letter, child);
    return known > 0 ? known : widenAnew(level, node, letter, child);
  }

  private int widenAnew(Level level, int node, int letter, int child) {
    if (level.length < floor) throw new Deferred(level, () -> widen(level, node, letter, child));
    int[] records = level.draft(node);
    records[level.top + letter] = child;
    int closed = close(level, letter);
    level.rememberWidened(node, letter, child, closed);
    if (node == 0 && level.below.isOneClass(child)) {
      // A class is the closure of any part of it, so each of its children leads back to it.
      level.markOneClass(closed);
      for (int x = 0; x < letters; x++) {
        if (records[closed + x] != 0) level.rememberWidened(0, x, records[closed + x], closed);
      }
    }
    return closed;
  }

  /** Applies the rules that start at this level to each child of the draft that has grown. */
  private int close(Level level, int firstLetter) {
    if ((++steps & POLL_MASK) == 0) budget.poll();
    int[] records = level.records;
    int[] scanned = level.scanned;
    int top = level.top;
    int x = firstLetter;
    for (int quiet = 0; quiet < letters; quiet++) {
      if (records[top + x] != scanned[x]) {
        int before = scanned[x];
        scanned[x] = records[top + x];
        scan(level, x, before);
        quiet = -1;
      }
      if (++x == letters) x = 0;
    }
    return level.intern();
  }

  /**
   * Finds the sides that start with x and are followed by more than in the child {@code before}.
   */
  private void scan(Level level, int x, int before) {
    Moves moves = level.moves;
    int[] path = level.path;
    int now = level.scanned[x];
    int was = before;
    for (int entry = moves.first[x], end = moves.first[x + 1]; entry < end; ) {
      int depth = moves.depth[entry];
      if (depth > 0) {
        int[] records = levels[level.length - depth].records;
        now = records[path[2 * depth - 2] + moves.letter[entry]];
        was = records[path[2 * depth - 1] + moves.letter[entry]];
      }
      if (now == was) {
        entry = moves.skip[entry];
        continue;
      }
      path[2 * depth] = now;
      path[2 * depth + 1] = was;
      for (Exchange exchange : moves.exchanges[entry]) exchange(level, exchange, now, was);
      entry++;
    }
    for (Jump jump : moves.jumps[x]) jump(level, jump);
  }

  /**
   * Lets each target be followed by {@code now}, which follows the source and includes {@code was}.
   * Equal sides all get what follows any of them. A union known to add nothing is not formed.
   */
  private void exchange(Level level, Exchange exchange, int now, int was) {
    int[][] targets = exchange.targets;
    Level after = levels[level.length - exchange.source.length];
    int rest = now;
    int included = was;
    if (exchange.mutual) {
      boolean met = true;
      for (int[] target : targets) {
        int own = target == exchange.source ? now : walk(level, target);
        if (own == now) continue;
        met = false;
        if (own == was) continue;
        rest = union(after, rest, own);
        included = own;
      }
      if (met) return;
    }
    for (int[] target : targets) {
      int own = walk(level, target);
      if (own == rest) continue;
      int all = own == was || own == now || own == included ? rest : union(after, own, rest);
      if (all != own) insert(level, target, all);
      // Closing may have added to this side; its equals then need not gain that in a second round.
      if (exchange.mutual) rest = walk(level, target);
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

  /** Makes {@code rest} what follows a side in the draft, and closes the nodes on the way up. */
  private void insert(Level level, int[] side, int rest) {
    int[] path = level.insertion;
    int node = level.top;
    for (int k = 0; k < side.length; k++) {
      path[k] = node;
      node = levels[level.length - k].records[node + side[k]];
    }
    int child = rest;
    for (int k = side.length - 1; k > 0; k--) {
      child = widen(levels[level.length - k], path[k], side[k], child);
    }
    level.records[level.top + side[0]] = child;
  }

  private void jump(Level level, Jump jump) {
    if (jump.offsets[jump.offsets.length - 1] >= level.length) return;
    int from = level.records[level.top + jump.from[0]];
    int to = level.top + jump.to[0];
    level.records[to] = land(level.below, level.records[to], from, jump, 1, jump.offsets[1] - 1);
  }

  /**
   * The closure of a set together with what the rest of a jump makes of {@code source}. The jump's
   * k-th letter comes after {@code gap} untouched ones.
   */
  private int land(Level level, int node, int source, Jump jump, int k, int gap) {
    if (source == 0 || k == jump.from.length) return union(level, node, source);
    int task = level.task(source, jump.keys[k] - gap);
    int known = level.landings.get(task, node);
    if (known != PairTable.ABSENT) return known;
    if (level.length < floor)
      throw new Deferred(level, () -> land(level, node, source, jump, k, gap));
    int[] records = level.draft(node);
    if (gap > 0) {
      for (int x = 0; x < letters; x++) {
        records[level.top + x] =
            land(level.below, records[node + x], records[source + x], jump, k, gap - 1);
      }
    } else {
      int next = k + 1 < jump.from.length ? jump.offsets[k + 1] - jump.offsets[k] - 1 : 0;
      int from = records[source + jump.from[k]];
      records[level.top + jump.to[k]] =
          land(level.below, records[node + jump.to[k]], from, jump, k + 1, next);
    }
    int closed = close(level, 0);
    level.landings.put(task, node, closed);
    return closed;
  }

  /** A union of closed sets is closed. */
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
    int[] records = level.draft(0);
    for (int x = 0; x < letters; x++) {
      records[level.top + x] = union(level.below, records[newer + x], records[older + x]);
    }
    int node = level.intern();
    level.unions.put(newer, older, node);
    return node;
  }
}
