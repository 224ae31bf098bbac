package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.internal.graph.Components;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The null space of a graph's Laplacian: the vectors that are constant on each component. It is
 * kept as stretches of vertices in one component, so a whole class is a single plain loop.
 */
final class ZeroModes {
  private final IntArrayList starts = new IntArrayList();
  private final IntArrayList componentOf = new IntArrayList();
  private final int[] sizes;

  ZeroModes(Components components) {
    int[] labels = components.labels();
    sizes = new int[components.count()];
    for (int vertex = 0; vertex < labels.length; vertex++) {
      sizes[labels[vertex]]++;
      if (vertex == 0 || labels[vertex] != labels[vertex - 1]) {
        starts.add(vertex);
        componentOf.add(labels[vertex]);
      }
    }
    starts.add(labels.length);
  }

  /**
   * Takes α·other and the null space out of a vector and scales it to norm 1, in two passes over
   * memory. Returns the norm that it had before the scaling.
   */
  double orthonormalise(double[] vector, double alpha, double[] other) {
    double[] means = new double[sizes.length];
    double squares = 0;
    for (int stretch = 0; stretch < componentOf.size(); stretch++) {
      double sum = 0;
      for (int i = starts.getInt(stretch), end = starts.getInt(stretch + 1); i < end; i++) {
        double entry = vector[i] - alpha * other[i];
        vector[i] = entry;
        sum += entry;
        squares += entry * entry;
      }
      means[componentOf.getInt(stretch)] += sum / sizes[componentOf.getInt(stretch)];
    }
    for (int c = 0; c < sizes.length; c++) squares -= sizes[c] * means[c] * means[c];
    if (squares <= 0) return 0;
    double scale = 1 / Math.sqrt(squares);
    for (int stretch = 0; stretch < componentOf.size(); stretch++) {
      double mean = means[componentOf.getInt(stretch)];
      for (int i = starts.getInt(stretch), end = starts.getInt(stretch + 1); i < end; i++) {
        vector[i] = (vector[i] - mean) * scale;
      }
    }
    return Math.sqrt(squares);
  }
}
