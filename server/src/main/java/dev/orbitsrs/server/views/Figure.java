package dev.orbitsrs.server.views;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One picture, as the page's scripts read it. Words are indices into {@code letters}. */
sealed interface Figure {
  /** Steps to walk through, from the word {@code start}. */
  record Derivation(
      String title, String caption, List<String> letters, List<Integer> start, List<Step> steps)
      implements Figure {}

  /** The letters {@code from}, which start at a position counted from 0, become {@code to}. */
  record Step(String rule, int position, List<Integer> from, List<Integer> to) {}

  /** Words and the steps between them; {@code start} is the word that was asked about, or -1. */
  record Graph(String title, String caption, List<String> words, int start, List<Edge> edges)
      implements Figure {}

  /** Two words that a rule joins. */
  record Edge(int from, int to, String rule) {}

  /** Words in rows. The letter -1 stands for the rest of a long word. */
  record Words(String title, String caption, List<String> letters, List<List<Integer>> words)
      implements Figure {}

  /** Curves or bars over shared axes. */
  record Plot(
      String title, String caption, Style style, String xLabel, String yLabel, List<Series> series)
      implements Figure {}

  /** How a plot is drawn; shares are bars stacked up to 1. */
  enum Style {
    LINE,
    LOGARITHMIC,
    SHARES
  }

  /** One curve; its colour is an index into the page's palette. */
  record Series(String name, int colour, List<Integer> x, List<Double> y) {}

  /** A square table of values from 0 to 1, with null where one is unknown. */
  record Matrix(
      String title, String caption, List<String> labels, List<List<@Nullable Double>> values)
      implements Figure {}

  /** Rows of text under named columns. */
  record Table(String title, String caption, List<String> columns, List<List<String>> rows)
      implements Figure {}

  /** Why a picture is missing. */
  record Note(String title, String caption) implements Figure {}
}
