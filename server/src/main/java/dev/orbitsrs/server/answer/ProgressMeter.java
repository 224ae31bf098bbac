package dev.orbitsrs.server.answer;

import dev.orbitsrs.engine.Progress;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The latest progress of one attempt. Its workers write it, and a front reads it. */
public final class ProgressMeter {
  /**
   * Below this share of a stage, or in its first second, an estimate of the rest is mostly noise.
   */
  private static final double ENOUGH_TO_ESTIMATE = 0.02;

  /** A report of progress, with the time that its stage should still take. */
  public record Reading(Progress progress, OptionalLong secondsLeft) {
    /** Returns a phrase such as "annealing, 40%, about 2 min left". */
    public String text() {
      String text = progress.stage();
      if (percent() > 0) text += ", " + percent() + "%";
      if (secondsLeft.isEmpty()) return text;
      return text + ", about " + duration(secondsLeft.getAsLong()) + " left";
    }

    /** Returns the share that is done, from 0 to 100; 0 if it is not known. */
    public int percent() {
      return Math.max(0, Math.min(100, (int) (100 * progress.fraction())));
    }
  }

  private final long started = System.nanoTime();
  private long stageStarted;
  private @Nullable Reading latest;

  /** Starts the clock. */
  public ProgressMeter() {}

  /** Returns a rounded time, such as "12 s", "3 min" or "2 h". */
  public static String duration(long seconds) {
    if (seconds < 90) return seconds + " s";
    return seconds < 7200 ? (seconds + 30) / 60 + " min" : (seconds + 1800) / 3600 + " h";
  }

  /**
   * Takes a report. A new stage starts the estimate anew, and so does a share that falls by more
   * than half. A smaller fall only corrects a forecast.
   */
  public synchronized void accept(Progress progress) {
    long now = System.nanoTime();
    double done = progress.fraction();
    Progress last = latest == null ? null : latest.progress();
    if (last == null || !last.stage().equals(progress.stage()) || done < last.fraction() / 2) {
      stageStarted = now;
    }
    double secondsSpent = (now - stageStarted) / 1e9;
    boolean known = done >= ENOUGH_TO_ESTIMATE && done < 1 && secondsSpent >= 1;
    long left = (long) Math.ceil(secondsSpent * (1 - done) / done);
    latest = new Reading(progress, known ? OptionalLong.of(left) : OptionalLong.empty());
  }

  /** Returns the latest report, if there was one. */
  public synchronized Optional<Reading> reading() {
    return Optional.ofNullable(latest);
  }

  /** Returns the time since the attempt began. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }
}
