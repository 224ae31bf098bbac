package dev.orbitsrs.engine.internal.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

class BlocksTest {
  private static final int AT = 3;

  @Property(tries = 60, seed = "1")
  void eachProductAddsToItsBlockAndTouchesNothingElse(@ForAll long seed) {
    Random random = new Random(seed);
    int most = random.nextBoolean() ? 5 : 40;
    int m = 1 + random.nextInt(most);
    int n = 1 + random.nextInt(most);
    int k = 1 + random.nextInt(most);
    DMatrixRMaj a = RandomMatrices_DDRM.rectangle(m, k, -1, 1, random);
    DMatrixRMaj b = RandomMatrices_DDRM.rectangle(k, n, -1, 1, random);
    DMatrixRMaj c = RandomMatrices_DDRM.rectangle(m, n, -1, 1, random);
    double[][] sums = {padded(c), padded(c), padded(c)};

    Blocks.multiply(2, padded(a), AT, padded(b), AT, sums[0], AT, m, n, k);
    Blocks.multiplyTransposed(2, padded(a), AT, padded(transposed(b)), AT, sums[1], AT, m, n, k);
    Blocks.transposeMultiply(2, padded(transposed(a)), AT, padded(b), AT, sums[2], AT, m, n, k);

    CommonOps_DDRM.multAdd(2, a, b, c);
    for (double[] sum : sums) {
      assertThat(sum).containsExactly(padded(c), within(1e-12));
    }
  }

  private static DMatrixRMaj transposed(DMatrixRMaj matrix) {
    return CommonOps_DDRM.transpose(matrix, null);
  }

  private static double[] padded(DMatrixRMaj matrix) {
    double[] data = new double[matrix.getNumElements() + 2 * AT];
    Arrays.fill(data, 7);
    System.arraycopy(matrix.data, 0, data, AT, matrix.getNumElements());
    return data;
  }
}
