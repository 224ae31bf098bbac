package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives roads turns on the calling thread, in slices that double each round. A road that needs some
 * amount of work is thus done after a fixed multiple of it, however dear the others are. Each road
 * has its own share of the memory, and one that uses it up drops out alone.
 */
final class Race implements AutoCloseable {
  static final long FIRST_SLICE = 1 << 16;
  private static final int MOST_DOUBLINGS = 36;

  private record Lane(Method method, Road road, Effort effort) {}

  /**
   * Shares are cut from the free memory, so emptying a cache would not help a road past its own.
   */
  private static final class KeepCaches implements LongConsumer {
    @Override
    public void accept(long missingBytes) {}
  }

  /** Set by a road on another thread to end the current slice. */
  final AtomicBoolean news = new AtomicBoolean();

  private final Budget budget;
  private final long memory;
  private final List<Lane> lanes = new ArrayList<>();
  private final Set<Method> starved = new LinkedHashSet<>();
  private @Nullable BudgetExceededException shortage;
  private int round;
  private int next;
  private long work;

  Race(Budget budget) {
    this.budget = budget.withReclaimer(new KeepCaches());
    memory = budget.bytesLeft();
  }

  /** Adds a road that may hold this share of the memory. */
  void enter(Method method, Road road, double share) {
    lanes.add(new Lane(method, road, new Effort(budget.withMemory((long) (memory * share)), news)));
  }

  /** Returns the round of the next turn, from 0. */
  int round() {
    return round;
  }

  /** Returns the units of work done so far. */
  long work() {
    return work;
  }

  boolean isEmpty() {
    return lanes.isEmpty();
  }

  boolean has(Method method) {
    for (Lane lane : lanes) {
      if (lane.method == method) return true;
    }
    return false;
  }

  /** Returns the methods of which a road ran out of memory. */
  Set<Method> starved() {
    return starved;
  }

  /** Returns what the last road that ran out of memory was told, if any did. */
  @Nullable BudgetExceededException shortage() {
    return shortage;
  }

  /** Starts the next round, if this one is over, and returns whether it did. */
  boolean nextRound() {
    if (next < lanes.size()) return false;
    next = 0;
    round++;
    return true;
  }

  /**
   * Gives the next road its turn.
   *
   * @throws BudgetExceededException if the time is up or the budget is cancelled
   */
  void turn(long mostUnits) {
    budget.poll();
    if (next >= lanes.size()) return;
    Lane lane = lanes.get(next);
    long slice = FIRST_SLICE << Math.min(round, MOST_DOUBLINGS);
    lane.effort.grant(Math.min(slice, mostUnits) >> lane.road.handicap());
    try {
      if (lanes.size() == 1) lane.road.awaitNews();
      lane.road.advance(lane.effort);
      leave(next);
    } catch (Effort.Pause pause) {
      if (news.getAndSet(false)) next = 0;
      else next++;
    } catch (BudgetExceededException exceeded) {
      if (exceeded.limit() != Limit.MEMORY) throw exceeded;
      shortage = exceeded;
      starved.add(lane.method);
      leave(next);
    } finally {
      work += Math.min(lane.effort.spent(), slice);
    }
  }

  /** Adds a road that goes first in each round, and at once when it sets {@link #news}. */
  void enterInFront(Method method, Road road, double share) {
    enter(method, road, share);
    lanes.add(0, lanes.remove(lanes.size() - 1));
  }

  /** Takes the roads of one method out. */
  void withdraw(Method method) {
    for (int index = lanes.size() - 1; index >= 0; index--) {
      if (lanes.get(index).method == method) leave(index);
    }
  }

  private void leave(int index) {
    Lane lane = lanes.remove(index);
    if (index < next) next--;
    lane.road.close();
    lane.effort.close();
  }

  @Override
  public void close() {
    while (!lanes.isEmpty()) leave(0);
  }
}
