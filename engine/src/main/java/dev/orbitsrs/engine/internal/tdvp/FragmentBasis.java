package dev.orbitsrs.engine.internal.tdvp;

import dev.orbitsrs.engine.internal.mps.Blocks;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * Orthonormal candidates for the basis of a bond, each with a weight, that combine only some rows
 * of a stack: those of one fragment.
 */
final class FragmentBasis {
  private final int[] rows;
  private final int height;
  private final List<double[]> vectors = new ArrayList<>();
  private final DoubleArrayList weights = new DoubleArrayList();

  FragmentBasis(int[] rows) {
    this.rows = rows;
    this.height = rows.length;
  }

  int size() {
    return vectors.size();
  }

  /** Returns how many more vectors the fragment has room for. */
  int room() {
    return height - size();
  }

  double weight(int index) {
    return weights.getDouble(index);
  }

  /** Starts with a matrix's left singular vectors that weigh more than the cutoff, in order. */
  void addSchmidtVectors(double[] data, int start, int columns, double cutoff) {
    DMatrixRMaj matrix = gathered(data, start, columns);
    double norm = Blocks.normalise(matrix.data);
    if (norm * norm <= cutoff) return;
    if (height == 1 || matrix.numCols == 1) {
      add(height == 1 ? new double[] {1} : matrix.data, norm * norm);
      return;
    }
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(height, matrix.numCols, true, false, true);
    if (!svd.decompose(matrix)) throw new ArithmeticException("an SVD did not converge");
    DMatrixRMaj left = svd.getU(null, true);
    double[] values = svd.getSingularValues();
    int[] order = new int[svd.numberOfSingularValues()];
    Arrays.setAll(order, k -> k);
    IntArrays.unstableSort(order, (a, b) -> Double.compare(values[b], values[a]));
    for (int k : order) {
      double weight = norm * norm * values[k] * values[k];
      if (weight <= cutoff) return;
      add(Arrays.copyOfRange(left.data, k * height, (k + 1) * height), weight);
    }
  }

  /** Returns the fragment's rows of a matrix, less the columns in which they are all zero. */
  private DMatrixRMaj gathered(double[] data, int start, int columns) {
    int[] used = new int[columns];
    int width = 0;
    for (int column = 0; column < columns; column++) {
      int row = 0;
      while (row < height && data[start + rows[row] * columns + column] == 0) row++;
      if (row < height) used[width++] = column;
    }
    DMatrixRMaj matrix = new DMatrixRMaj(height, width);
    for (int row = 0; row < height; row++) {
      for (int k = 0; k < width; k++) {
        matrix.data[row * width + k] = data[start + rows[row] * columns + used[k]];
      }
    }
    return matrix;
  }

  /** Adds what is new in the fragment's rows of a vector, if it weighs more than the cutoff. */
  boolean addRemainder(double[] data, int start, double cutoff) {
    double[] vector = new double[height];
    for (int row = 0; row < height; row++) vector[row] = data[start + rows[row]];
    // Gram–Schmidt twice: once leaves a small remainder far from orthogonal.
    for (int pass = 0; pass < 2; pass++) {
      for (double[] known : vectors) {
        Blocks.add(-Blocks.dot(known, 0, vector, 0, height), known, 0, vector, 0, height);
      }
    }
    double norm = Blocks.normalise(vector);
    if (norm * norm <= cutoff) return false;
    add(vector, norm * norm);
    return true;
  }

  private void add(double[] vector, double weight) {
    vectors.add(vector);
    weights.add(weight);
  }

  void truncate(int size) {
    vectors.subList(size, size()).clear();
    weights.size(size);
  }

  /** Writes the vectors as the columns of a matrix. */
  void writeTo(double[] data, int start, int columns) {
    for (int column = 0; column < size(); column++) {
      double[] vector = vectors.get(column);
      for (int row = 0; row < height; row++) {
        data[start + rows[row] * columns + column] = vector[row];
      }
    }
  }
}
