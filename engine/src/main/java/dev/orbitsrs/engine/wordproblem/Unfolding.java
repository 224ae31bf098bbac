package dev.orbitsrs.engine.wordproblem;

import static java.util.Objects.requireNonNull;

import dev.orbitsrs.engine.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Unfolds lemmas into plain moves. A lemma's path is shortened before others are built from it,
 * since unfolded proofs otherwise grow exponentially with their depth.
 */
final class Unfolding {
  private static final int MOST_STEPS_OF_A_LEMMA = 4 * Derivation.MAX_STEPS;

  private final Moves plain;
  private final Ordering order;
  private final Lemma goal;
  private final IdentityHashMap<Lemma, Path> paths = new IdentityHashMap<>();
  private final Deque<Lemma> open = new ArrayDeque<>();
  private long bytes;

  /** Prepares the path between two codes that a completion's rules reduce to the same. */
  Unfolding(Moves plain, Completion completion, int[] first, int[] second, Effort effort) {
    this.plain = plain;
    order = completion.order();
    Lemma.Proof down = new Lemma.Proof();
    Lemma.Proof up = new Lemma.Proof();
    completion.reducer().reduce(first, down, effort);
    completion.reducer().reduce(second, up, effort);
    boolean whole = down.size() + up.size() <= Path.MAX_RAW_STEPS;
    if (whole) down.appendUndone(up);
    goal = new Lemma(first, second, whole ? down : new Lemma.Proof());
    bytes = goal.bytes();
    if (whole) open.push(goal);
  }

  /** Goes on, and returns the goal's path without loops; null if it grows too long. */
  @Nullable Path advance(Effort effort) {
    try (Budget.Lease lease = effort.budget().lease()) {
      while (!open.isEmpty()) {
        Lemma lemma = open.element();
        if (!paths.containsKey(lemma)) {
          long steps = stepsOrOpenUses(lemma, effort);
          if (steps < 0) continue;
          if (steps > Path.MAX_RAW_STEPS) return null;
          lease.resize(bytes + Path.BYTES_PER_STEP * steps);
          Path path = unfold(lemma, effort);
          if (path.size() > MOST_STEPS_OF_A_LEMMA) return null;
          paths.put(lemma, path);
          bytes += 150 + (long) Path.BYTES_PER_STEP * path.size();
        }
        open.pop();
      }
    }
    return paths.get(goal);
  }

  /** Returns the steps of the lemmas used; or opens those that have no path yet, and returns -1. */
  private long stepsOrOpenUses(Lemma lemma, Effort effort) {
    effort.spend(5L * lemma.steps());
    long steps = 0;
    Set<Lemma> missing = new LinkedHashSet<>();
    for (int step = 0; step < lemma.steps(); step++) {
      Path path = paths.get(lemma.use(step));
      if (path != null) steps += path.size();
      else if (missing.add(lemma.use(step))) open.push(lemma.use(step));
    }
    return missing.isEmpty() ? steps : -1;
  }

  private Path unfold(Lemma lemma, Effort effort) {
    Path path = new Path();
    if (lemma.move >= 0) path.add(lemma.move, 0);
    for (int step = 0; step < lemma.steps(); step++) {
      Path used = requireNonNull(paths.get(lemma.use(step)));
      effort.spend(used.size());
      if (lemma.isBackwards(step)) path.appendUndone(used, lemma.position(step));
      else path.append(used, lemma.position(step));
    }
    return lemma.steps() < 2 ? path : Shortening.of(path, plain, order.decode(lemma.left), effort);
  }
}
