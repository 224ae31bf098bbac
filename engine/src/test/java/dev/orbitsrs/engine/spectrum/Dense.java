package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Word;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/** Textbook linear algebra on whole state vectors. */
final class Dense {
  private Dense() {}

  static double[] eigenvalues(DMatrixRMaj symmetric) {
    var matrix = MatrixUtils.createRealMatrix(symmetric.get2DData());
    return new EigenDecompositionSymmetric(matrix).getEigenvalues();
  }

  /** The density matrix of the first letters of the uniform state. */
  static DMatrixRMaj density(List<Word> words, int cut) {
    List<Word> prefixes = words.stream().map(w -> w.slice(0, cut)).distinct().toList();
    List<Word> suffixes = words.stream().map(w -> w.slice(cut, w.length())).distinct().toList();
    DMatrixRMaj state = new DMatrixRMaj(prefixes.size(), suffixes.size());
    for (Word word : words) {
      state.set(
          prefixes.indexOf(word.slice(0, cut)),
          suffixes.indexOf(word.slice(cut, word.length())),
          1 / Math.sqrt(words.size()));
    }
    return CommonOps_DDRM.multTransB(state, state, null);
  }
}
