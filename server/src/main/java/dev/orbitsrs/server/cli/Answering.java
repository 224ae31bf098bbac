package dev.orbitsrs.server.cli;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Progress;
import dev.orbitsrs.server.analysis.Inquiry;
import dev.orbitsrs.server.cache.CachePool;
import dev.orbitsrs.server.cache.DocumentCache;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.questions.Evaluation;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Answers the questions of one file side by side, and hands the outcomes over in order. A question
 * that ran out of memory beside another is run again alone, so that its answer does not depend on
 * what happened to run with it. The calling thread only schedules and prints.
 */
final class Answering {
  private static final long TICK_MILLIS = 100;
  private static final int LOOK_AHEAD = 32;
  private static final long QUIET_NANOS = 500_000_000;

  /** Only address space until it is used; it keeps libraries that recurse out of trouble. */
  private static final long STACK_BYTES = 64L << 20;

  private final Settings settings;
  private final Console console;
  private final Budget budget;
  private final DocumentCache cache;

  private final Deque<Attempt> waiting = new ArrayDeque<>();
  private final Deque<Attempt> retries = new ArrayDeque<>();
  private final Set<Attempt> running = new HashSet<>();
  private BiConsumer<Inquiry, Progress> watcher = (inquiry, progress) -> {};
  private boolean retrying;
  private int workers;
  private int anneals;

  Answering(Settings settings, Console console) {
    this.settings = settings;
    this.console = console;
    budget = settings.budget();
    cache = new CachePool(budget).open();
  }

  /** Returns the cache that the answers filled, under a fresh budget of this much time. */
  Evaluation evaluation(Duration time) {
    return new Evaluation(budget.withTimeout(time), cache);
  }

  /** Tells a listener, from any thread, of the progress of the questions that start from now on. */
  synchronized void watch(BiConsumer<Inquiry, Progress> listener) {
    watcher = listener;
  }

  /** Answers the questions. If the receiver throws, all work is cancelled. */
  void answer(List<Inquiry> inquiries, Consumer<Outcome> receiver) {
    Deque<Attempt> undelivered = new ArrayDeque<>();
    synchronized (this) {
      for (Inquiry inquiry : inquiries) {
        waiting.add(new Attempt(inquiry, settings.timeFor(inquiry.question())));
        if (inquiry.question() instanceof Question.Annealed) anneals++;
      }
      undelivered.addAll(waiting);
    }
    try {
      while (!undelivered.isEmpty()) {
        Attempt next = undelivered.element();
        Outcome outcome = await(next);
        if (outcome != null) {
          undelivered.remove();
          receiver.accept(outcome);
        } else if (console.isTerminal()) {
          showProgress(next, inquiries.size() - undelivered.size() + 1, inquiries.size());
        }
      }
    } finally {
      if (!undelivered.isEmpty()) abandon();
    }
  }

  /** Waits a moment for an outcome. */
  private synchronized @Nullable Outcome await(Attempt attempt) {
    long deadline = System.nanoTime() + TICK_MILLIS * 1_000_000;
    while (isOpen(attempt) && System.nanoTime() < deadline) {
      for (Attempt other : new ArrayList<>(running)) {
        // Its thread is lost to us, so another takes its place.
        if (other.isOverdue() && finish(other, other.timedOut())) workers--;
      }
      while (workers < Math.min(settings.threads(), running.size() + pending())) startWorker();
      try {
        wait(TICK_MILLIS);
      } catch (InterruptedException interrupted) {
        budget.cancel();
      }
    }
    return isOpen(attempt) ? null : attempt.outcome;
  }

  private int pending() {
    return waiting.size() + retries.size();
  }

  private boolean isOpen(Attempt attempt) {
    return attempt.outcome == null || running.contains(attempt) || retries.contains(attempt);
  }

  private void showProgress(Attempt attempt, int number, int total) {
    String progress;
    synchronized (this) {
      if (!running.contains(attempt) || attempt.nanos() < QUIET_NANOS) return;
      progress = attempt.progress();
    }
    console.progress(
        "[" + number + "/" + total + "] " + attempt.inquiry.keyword() + ": " + progress);
  }

  private synchronized void abandon() {
    budget.cancel();
    waiting.clear();
    retries.clear();
    notifyAll();
  }

  private void startWorker() {
    workers++;
    Thread worker = new Thread(null, this::work, "orbit-question", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
  }

  private void work() {
    while (true) {
      Attempt attempt;
      Budget share;
      synchronized (this) {
        attempt = next();
        if (attempt == null) {
          workers--;
          return;
        }
        share = attempt.start(budget.withThreads(threadsFor(attempt)), watcher);
      }
      if (!finish(attempt, attempt.run(new Evaluation(share, cache)))) return;
    }
  }

  /** Returns the next question to run, or null if this worker is no longer needed. */
  private synchronized @Nullable Attempt next() {
    while (pending() > 0 && !running.isEmpty() && (retrying || !retries.isEmpty())) {
      try {
        wait();
      } catch (InterruptedException interrupted) {
        return null;
      }
    }
    if (pending() == 0) return null;
    retrying = !retries.isEmpty();
    if (retrying) cache.clear();
    Attempt attempt = retrying ? retries.remove() : takeWaiting();
    running.add(attempt);
    if (running.size() > 1) {
      for (Attempt other : running) other.crowded = true;
    }
    return attempt;
  }

  /** Questions about one system share its tables only in turn, so another system's goes first. */
  private Attempt takeWaiting() {
    Iterator<Attempt> candidates = waiting.iterator();
    for (int seen = 0; seen < LOOK_AHEAD && candidates.hasNext(); seen++) {
      Attempt candidate = candidates.next();
      boolean apart = true;
      for (Attempt other : running) apart &= !candidate.sharesASystemWith(other);
      if (apart) {
        candidates.remove();
        return candidate;
      }
    }
    return waiting.remove();
  }

  /**
   * Questions share the threads. An anneal outlasts the others, so it shares only with its kind.
   */
  private int threadsFor(Attempt attempt) {
    if (retrying) return settings.threads();
    boolean anneal = attempt.inquiry.question() instanceof Question.Annealed;
    return Math.max(1, settings.threads() / (anneal ? anneals : running.size() + waiting.size()));
  }

  /** Records an outcome, and returns whether it was still awaited. */
  private synchronized boolean finish(Attempt attempt, Outcome outcome) {
    if (!running.remove(attempt)) return false;
    if (attempt.finish(outcome)) retries.add(attempt);
    else if (attempt.inquiry.question() instanceof Question.Annealed) anneals--;
    notifyAll();
    return true;
  }
}
