package dev.orbitsrs.server.views;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.server.views.Figure.Plot;
import dev.orbitsrs.server.views.Figure.Series;
import dev.orbitsrs.server.views.Figure.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Plots along a word. A long word's positions are gathered into runs, one for each point. */
final class Plots {
  static final int MOST_POINTS = 400;
  private static final int MOST_LETTERS = 32;
  private static final String CUT = "letters before the cut";

  private Plots() {}

  /** Plots {@code shares[position][letter]}. */
  static Figure letterProfile(Alphabet alphabet, double[][] shares) {
    String title = "Letter profile";
    List<Series> series = new ArrayList<>();
    for (int letter = 0; letter < alphabet.size(); letter++) {
      double[] column = new double[shares.length];
      for (int position = 0; position < shares.length; position++) {
        column[position] = shares[position][letter];
      }
      if (Arrays.stream(column).allMatch(share -> share == 0)) continue;
      if (series.size() == MOST_LETTERS) {
        return new Figure.Note(
            title, "More than " + MOST_LETTERS + " letters cannot be told apart.");
      }
      String name = alphabet.names().get(letter);
      series.add(series(name, letter, column, DoubleSummaryStatistics::getAverage));
    }
    String caption =
        "Each letter's share of the words, at each position." + runs("mean", shares.length);
    return new Plot(title, caption, Style.SHARES, "position", "share", series);
  }

  /** Plots the entropies after 1, 2, … letters. */
  static Figure entropy(double[] bits) {
    String caption =
        "Between the letters before a cut and those after it." + runs("peak", bits.length);
    Series series = series("entropy", 0, bits, DoubleSummaryStatistics::getMax);
    return new Plot("Entanglement entropy", caption, Style.LINE, CUT, "bits", List.of(series));
  }

  static Figure bondDimension(WordSet words) {
    double[] widths = IntStream.range(1, words.maxLength()).mapToDouble(words::width).toArray();
    String caption = "The states of the exact automaton at each cut." + runs("peak", widths.length);
    Series series = series("bond dimension", 2, widths, DoubleSummaryStatistics::getMax);
    return new Plot("Bond dimension", caption, Style.LINE, CUT, "states", List.of(series));
  }

  /** Plots squared Schmidt values, which fall. */
  static Figure spectrum(double[] weights) {
    double[] largest = Arrays.stream(weights).filter(w -> w > 0).limit(MOST_POINTS).toArray();
    String which = weights.length > MOST_POINTS ? "The largest squared" : "The squared";
    String caption = which + " Schmidt values at the question's cut.";
    Series series = series("weight", 4, largest, DoubleSummaryStatistics::getMax);
    return new Plot(
        "Schmidt spectrum", caption, Style.LOGARITHMIC, "rank", "weight", List.of(series));
  }

  private static Series series(
      String name, int colour, double[] values, ToDoubleFunction<DoubleSummaryStatistics> summary) {
    int run = runLength(values.length);
    List<Integer> x = new ArrayList<>();
    List<Double> y = new ArrayList<>();
    for (int first = 0; first < values.length; first += run) {
      int end = Math.min(first + run, values.length);
      x.add(first + 1);
      y.add(summary.applyAsDouble(Arrays.stream(values, first, end).summaryStatistics()));
    }
    return new Series(name, colour, x, y);
  }

  private static int runLength(int values) {
    return Math.max(1, (values + MOST_POINTS - 1) / MOST_POINTS);
  }

  private static String runs(String summary, int values) {
    int run = runLength(values);
    return run == 1 ? "" : " Each point is the " + summary + " of " + run + " in a row.";
  }
}
