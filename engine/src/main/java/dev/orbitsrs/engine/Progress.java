package dev.orbitsrs.engine;

import java.util.Map;

/**
 * How far a piece of work has come.
 *
 * @param stage what is being done, such as "saturation"
 * @param fraction the estimated share of the stage's time that is spent, or NaN if there is none
 * @param measures named readings, such as an anneal's "energy"
 */
public record Progress(String stage, double fraction, Map<String, Double> measures) {
  /** Copies the readings. */
  public Progress {
    measures = Map.copyOf(measures);
  }
}
