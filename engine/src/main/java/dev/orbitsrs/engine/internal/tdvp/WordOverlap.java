package dev.orbitsrs.engine.internal.tdvp;

import dev.orbitsrs.engine.internal.mps.Blocks;
import dev.orbitsrs.engine.internal.mps.SiteTensor;

/**
 * The letters of the start word on one side of a bond, in the basis of that bond. This is all that
 * the projector |w⟩⟨w| needs for an environment.
 */
final class WordOverlap {
  static final WordOverlap WHOLE = new WordOverlap(0, new double[] {1});
  private static final WordOverlap NONE = new WordOverlap(-1, new double[0]);

  /** Where the vector lies, or -1 once truncation has dropped the word. */
  private final int sector;

  private final double[] vector;

  private WordOverlap(int sector, double[] vector) {
    this.sector = sector;
    this.vector = vector;
  }

  /** Returns the overlap one site further on. */
  WordOverlap extended(SiteTensor site, int letter) {
    int target = sector < 0 ? -1 : site.target(sector, letter);
    if (target < 0) return NONE;
    double[] next = new double[site.right().dimension(target)];
    site.advance(vector, sector, letter, next);
    return new WordOverlap(target, next);
  }

  /** y += weight·|w⟩⟨w|x⟩, for the site between this overlap and another. */
  void project(
      double weight, SiteTensor shape, int letter, WordOverlap right, double[] x, double[] y) {
    if (sector < 0 || right.sector < 0) return;
    int block = shape.offset(sector, letter);
    int columns = right.vector.length;
    double amplitude = 0;
    for (int row = 0; row < vector.length; row++) {
      amplitude += vector[row] * Blocks.dot(x, block + row * columns, right.vector, 0, columns);
    }
    for (int row = 0; row < vector.length; row++) {
      double factor = weight * amplitude * vector[row];
      Blocks.add(factor, right.vector, 0, y, block + row * columns, columns);
    }
  }
}
