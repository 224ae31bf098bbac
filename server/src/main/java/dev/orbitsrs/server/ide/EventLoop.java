package dev.orbitsrs.server.ide;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The thread that owns the editor's state. It has no periodic task, so at rest it sleeps. */
public final class EventLoop implements Executor, AutoCloseable {
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1, task -> daemon(task, "orbit-events"), new ThreadPoolExecutor.DiscardPolicy());

  /** Starts the loop. */
  public EventLoop() {
    thread.setRemoveOnCancelPolicy(true);
  }

  /** Runs a task after those that were passed in before it. */
  @Override
  public void execute(Runnable task) {
    thread.execute(() -> runLogged(task));
  }

  /** Returns an unset timer for this task. */
  public Timer timer(Runnable task) {
    return new Timer(task);
  }

  /** Drops all tasks, present and future. */
  @Override
  public void close() {
    thread.shutdownNow();
  }

  /** Writes a fault of Orbit's own to standard error, which editors keep as the server's log. */
  public static void log(Throwable fault) {
    System.getLogger("orbit").log(System.Logger.Level.ERROR, "internal error", fault);
  }

  /** Returns a thread that does not keep the process alive. */
  public static Thread daemon(Runnable task, String name) {
    Thread daemon = new Thread(task, name);
    daemon.setDaemon(true);
    return daemon;
  }

  // The executor would keep a failure in a future that nobody reads.
  private static void runLogged(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | VirtualMachineError e) {
      log(e);
    }
  }

  /** Runs a task on the loop, once for each time it is set. Only the loop may use it. */
  public final class Timer {
    private final Runnable task;
    private @Nullable Future<?> pending;

    private Timer(Runnable task) {
      this.task = task;
    }

    /** Sets the timer, unless it is set: many calls in a short time run the task once. */
    public void start(Duration delay) {
      if (pending == null) {
        pending = thread.schedule(this::ring, delay.toNanos(), TimeUnit.NANOSECONDS);
      }
    }

    /** Sets the timer anew: the task runs when the calls pause. */
    void restart(Duration delay) {
      cancel();
      start(delay);
    }

    /** Unsets the timer. */
    public void cancel() {
      if (pending != null) pending.cancel(false);
      pending = null;
    }

    private void ring() {
      pending = null;
      runLogged(task);
    }
  }
}
