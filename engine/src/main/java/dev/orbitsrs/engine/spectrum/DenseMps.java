package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Word;
import java.nio.DoubleBuffer;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * A real matrix product state of norm 1. Site tensors have legs (left, letter, right) and are right
 * isometries; the bonds at both ends have one dimension.
 */
public final class DenseMps {
  private final int letters;

  /** Each tensor as the matrix (left, letter · right). */
  private final List<DMatrixRMaj> tensors;

  private final double fidelity;

  DenseMps(int letters, List<DMatrixRMaj> tensors, double fidelity) {
    this.letters = letters;
    this.tensors = List.copyOf(tensors);
    this.fidelity = fidelity;
  }

  /** Returns the number of sites. */
  public int length() {
    return tensors.size();
  }

  /** Returns the dimension of the letter leg. */
  public int letters() {
    return letters;
  }

  /** Returns the dimension of the bond after {@code cut} letters. */
  public int bond(int cut) {
    return cut == length() ? 1 : tensors.get(cut).numRows;
  }

  /** Returns a read-only view of a site's tensor, in which the right leg runs fastest. */
  public DoubleBuffer tensor(int site) {
    return DoubleBuffer.wrap(tensors.get(site).data).asReadOnlyBuffer();
  }

  /** Returns the squared overlap with the state that was compressed. */
  public double fidelity() {
    return fidelity;
  }

  /** Returns the amplitude of a word of {@link #length} letters. */
  public double amplitude(Word word) {
    if (word.length() != length()) throw new IllegalArgumentException("the lengths differ");
    double[] vector = {1};
    for (int site = 0; site < length(); site++) {
      double[] next = new double[bond(site + 1)];
      for (int left = 0; left < vector.length; left++) {
        for (int right = 0; right < next.length; right++) {
          int column = word.letter(site) * next.length + right;
          next[right] += vector[left] * tensors.get(site).get(left, column);
        }
      }
      vector = next;
    }
    return vector[0];
  }
}
