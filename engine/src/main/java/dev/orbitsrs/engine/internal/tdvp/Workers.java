package dev.orbitsrs.engine.internal.tdvp;

import dev.orbitsrs.engine.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Shares out independent blocks among a budget's threads, where the work is worth waking them. */
record Workers(Budget budget) {
  /** The multiplications that make a thread worth its start, some 100 µs of them. */
  private static final long WORTH_A_THREAD = 250_000;

  /** Returns how many threads work of so many multiplications should have. */
  int threadsFor(long cost) {
    return (int) Math.max(1, Math.min(budget.threads(), cost / WORTH_A_THREAD));
  }

  /** Runs a task for each number below {@code count}; {@code cost} is that of them all. */
  void forEach(int count, long cost, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement())
            task.accept(i);
        };
    List<ForkJoinTask<?>> forked = new ArrayList<>();
    for (int i = Math.min(count, threadsFor(cost)); i > 1; i--) {
      forked.add(ForkJoinTask.adapt(drain).fork());
    }
    drain.run();
    for (int i = forked.size() - 1; i >= 0; i--) {
      // A task that no thread has taken yet has nothing left to do.
      if (!forked.get(i).tryUnfork()) forked.get(i).join();
    }
  }
}
