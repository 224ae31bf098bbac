package dev.orbitsrs.engine.internal.tdvp;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.oracle.Enumeration;
import java.util.Collections;
import java.util.List;

/** The graph Laplacian, degree less adjacency, from rewriting one word at a time. */
final class DenseLaplacian {
  private DenseLaplacian() {}

  /** The words are in order and closed under the rules. */
  static double[][] of(RewritingSystem system, List<Word> words) {
    double[][] matrix = new double[words.size()][words.size()];
    for (int row = 0; row < matrix.length; row++) {
      for (Word neighbour : Enumeration.neighbours(system, words.get(row))) {
        matrix[row][row]++;
        matrix[row][Collections.binarySearch(words, neighbour)]--;
      }
    }
    return matrix;
  }
}
