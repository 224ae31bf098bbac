package dev.orbitsrs.server.cli;

import dev.orbitsrs.engine.Progress;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The latest progress of one question, as a line for the terminal. */
final class ProgressLine implements Consumer<Progress> {
  private static final long SECOND = 1_000_000_000;

  private @Nullable Progress latest;
  private long stageStarted;

  @Override
  public synchronized void accept(Progress progress) {
    if (latest == null
        || !latest.stage().equals(progress.stage())
        || progress.fraction() < latest.fraction()) {
      stageStarted = System.nanoTime();
    }
    latest = progress;
  }

  /** Returns a text such as "12 s, anneal 40%, about 18 s left". */
  synchronized String text(long nanos) {
    String text = duration(nanos);
    if (latest == null) return text;
    text += ", " + latest.stage();
    double fraction = latest.fraction();
    if (!(fraction >= 0.01 && fraction <= 1)) return text;
    text += " " + (int) (100 * fraction) + "%";
    long spent = System.nanoTime() - stageStarted;
    if (spent < SECOND) return text;
    return text + ", about " + duration((long) (spent * (1 - fraction) / fraction)) + " left";
  }

  private static String duration(long nanos) {
    long seconds = (nanos + SECOND / 2) / SECOND;
    if (seconds < 120) return seconds + " s";
    return seconds < 7200 ? seconds / 60 + " min" : seconds / 3600 + " h";
  }
}
