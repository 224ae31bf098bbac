package dev.orbitsrs.server.ide;

import java.time.Duration;

/**
 * The limits on an editor's work.
 *
 * @param auto the time for a question that runs by itself; zero if none does
 * @param timeout the time for a question that was clicked; zero if there is no limit
 * @param memory the bytes for all questions and caches, of which the heap may allow fewer
 */
public record Settings(Duration auto, Duration timeout, long memory, int threads) {
  /** What holds until the user says otherwise. */
  public static final Settings DEFAULT =
      new Settings(
          Duration.ofSeconds(5),
          Duration.ofSeconds(60),
          Long.MAX_VALUE,
          Runtime.getRuntime().availableProcessors());

  /** Returns the time for a hover or a picture, which are asked for even if nothing else runs. */
  Duration shortLimit() {
    return auto.isZero() ? DEFAULT.auto : auto;
  }
}
