package dev.orbitsrs.engine.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A real matrix on the letter at one position.
 *
 * @param site the position, from 0
 * @param entries the entries that are not zero; no two share a row or a column
 */
public record SiteMatrix(int site, List<Entry> entries) {
  /** The term {@code value · |row⟩⟨column|}. Rows and columns are letters. */
  public record Entry(int row, int column, double value) {}

  /** Copies the entries, in the order of their rows. */
  public SiteMatrix {
    entries = entries.stream().sorted(Comparator.comparingInt(Entry::row)).toList();
  }

  static SiteMatrix transition(int site, int row, int column) {
    return new SiteMatrix(site, List.of(new Entry(row, column, 1)));
  }

  /** The matrix product, in which {@code right} acts first. */
  SiteMatrix times(SiteMatrix right) {
    List<Entry> product = new ArrayList<>();
    for (Entry a : entries) {
      for (Entry b : right.entries) {
        if (a.column == b.row) product.add(new Entry(a.row, b.column, a.value * b.value));
      }
    }
    return new SiteMatrix(site, product);
  }
}
