package dev.orbitsrs.server.ide;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides when background jobs run, so that hard ones never hold up cheap ones.
 *
 * <p>Nobody knows beforehand which are hard. Each job starts in the quick lane. One that outlasts a
 * short slice moves to the slow lane: it runs on if that is free, and else is interrupted and
 * queues there. Each lane runs one job at a time, most urgent first. So a cheap job waits at most
 * one slice for each job ahead of it, and the editor keeps at most two jobs busy unasked.
 */
final class Scheduler {
  private static final Duration SLICE = Duration.ofMillis(150);
  private static final Duration PAUSE = Duration.ofMillis(200);

  /** Work that can be started, interrupted and started again. */
  interface Job {
    /** Returns its place in a queue; the least goes first, and equals go in order of arrival. */
    int rank();

    /** Begins the work on another thread. When it ends, the job must be {@link #remove}d. */
    void start();

    /** Abandons the work, and returns whether it is to be started again. */
    boolean interrupt();
  }

  private final Executor workers =
      Executors.newCachedThreadPool(task -> EventLoop.daemon(task, "orbit-worker"));
  private final EventLoop loop;
  private final Lane quick = new Lane();
  private final Lane slow = new Lane();
  private final EventLoop.Timer slice;
  private final EventLoop.Timer dispatch;
  private boolean typing;

  Scheduler(EventLoop loop) {
    this.loop = loop;
    slice = loop.timer(this::demote);
    dispatch = loop.timer(this::resume);
  }

  /** Queues a job. None starts before the present event ends, so that a batch is ranked whole. */
  void add(Job job) {
    quick.waiting.add(job);
    dispatch.start(Duration.ZERO);
  }

  /** Forgets a job that has ended or is no longer wanted. */
  void remove(Job job) {
    if (job.equals(quick.running)) slice.cancel();
    quick.remove(job);
    slow.remove(job);
    dispatch.start(Duration.ZERO);
  }

  /** Starts nothing until the typing pauses, since the next keystroke would only cancel it. */
  void keystroke() {
    typing = true;
    dispatch.restart(PAUSE);
  }

  /** Does some work on another thread at once, and takes its result back to the event loop. */
  <T> void offload(Supplier<T> work, Consumer<T> then) {
    workers.execute(
        () -> {
          T result = work.get();
          loop.execute(() -> then.accept(result));
        });
  }

  private void demote() {
    Job job = quick.running;
    if (job == null) return;
    quick.running = null;
    if (slow.running == null) {
      slow.running = job;
    } else if (job.interrupt()) {
      slow.waiting.add(job);
    }
    fillLanes();
  }

  private void resume() {
    typing = false;
    fillLanes();
  }

  private void fillLanes() {
    if (typing) return;
    if (quick.startNext()) slice.restart(SLICE);
    slow.startNext();
  }

  private static final class Lane {
    final Set<Job> waiting = new LinkedHashSet<>();
    @Nullable Job running;

    boolean startNext() {
      if (running != null || waiting.isEmpty()) return false;
      Job next = Collections.min(waiting, Comparator.comparingInt(Job::rank));
      waiting.remove(next);
      running = next;
      next.start();
      return true;
    }

    void remove(Job job) {
      waiting.remove(job);
      if (job.equals(running)) running = null;
    }
  }
}
