package dev.orbitsrs.server.views;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.orbitsrs.engine.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What an anneal reports as it runs, evenly thinned to a size that a plot can show. */
public final class EnergyTrace {
  private List<Map<String, Double>> readings = new ArrayList<>();
  private double time;
  private long seen;
  private long stride = 1;

  /** Takes note of a report that holds an energy. A fall in its time starts the trace anew. */
  public synchronized void add(Progress progress) {
    Map<String, Double> measures = progress.measures();
    if (!measures.containsKey("energy")) return;
    double now = measures.getOrDefault("time", time);
    if (now < time) {
      readings.clear();
      seen = 0;
      stride = 1;
    }
    time = now;
    if (seen++ % stride == 0) readings.add(measures);
    if (readings.size() == 2 * Plots.MOST_POINTS) {
      readings =
          new ArrayList<>(
              IntStream.range(0, Plots.MOST_POINTS).mapToObj(k -> readings.get(2 * k)).toList());
      stride *= 2;
    }
  }

  /** Makes a view plot this trace. */
  public synchronized void drawIn(JsonObject view) {
    JsonArray all = new JsonArray();
    for (Map<String, Double> measures : readings) {
      JsonObject reading = new JsonObject();
      measures.forEach(
          (name, value) -> {
            if (Double.isFinite(value)) reading.addProperty(name, value);
          });
      all.add(reading);
    }
    view.add("readings", all);
  }
}
