package dev.orbitsrs.engine.internal.mps;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.spectrum.Observable.Product;
import dev.orbitsrs.engine.spectrum.SchmidtSpectrum;
import dev.orbitsrs.engine.spectrum.SiteMatrix;
import dev.orbitsrs.engine.spectrum.SiteMatrix.Entry;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** What is quadratic in the amplitudes: overlaps, expectations and entanglement. */
public final class Expectations {
  /** Schmidt weights below this are rounding errors. */
  private static final double NOISE = 1e-14;

  private Expectations() {}

  /**
   * Returns ⟨bra|ket⟩ for two states of one length.
   *
   * @param ketLetters for each letter of the bra the same letter of the ket, or -1
   */
  public static double overlap(Mps bra, Mps ket, int[] ketLetters, Budget budget) {
    List<Entry> same = new ArrayList<>();
    for (int letter = 0; letter < ketLetters.length; letter++) {
      if (ketLetters[letter] >= 0) same.add(new Entry(letter, ketLetters[letter], 1));
    }
    Transfer transfer = Transfer.start(bra, ket);
    for (int site = 0; site < ket.length(); site++) transfer = transfer.next(same, budget);
    return transfer.closed();
  }

  /** Returns for each site the probability of each letter. */
  public static double[][] profile(Mps state, Budget budget) {
    double[][] profile = new double[state.length()][];
    Transfer before = Transfer.start(state, state);
    for (int site = 0; site < profile.length; site++) {
      profile[site] = new double[state.site(site).letters()];
      for (int letter = 0; letter < profile[site].length; letter++) {
        double share = before.next(List.of(new Entry(letter, letter, 1)), budget).closed();
        profile[site][letter] = Math.min(1, Math.max(0, share));
      }
      before = before.next(budget);
    }
    return profile;
  }

  /** Returns the expectation of a sum of products. */
  public static double of(Mps given, List<Product> products, Budget budget) {
    Mps state = Projection.merged(given, budget);
    Transfer before = Transfer.start(state, state);
    int passed = 0;
    double sum = 0;
    for (Product product :
        products.stream().sorted(Comparator.comparingInt(Expectations::firstSite)).toList()) {
      for (; passed < firstSite(product); passed++) before = before.next(budget);
      Transfer transfer = before;
      int site = passed;
      for (SiteMatrix matrix : product.matrices()) {
        for (; site < matrix.site(); site++) transfer = transfer.next(budget);
        transfer = transfer.next(matrix.entries(), budget);
        site++;
      }
      sum += product.coefficient() * transfer.closed();
    }
    return sum;
  }

  private static int firstSite(Product product) {
    return product.matrices().isEmpty() ? 0 : product.matrices().get(0).site();
  }

  /** Returns the Schmidt spectrum after each number of letters, from none to all. */
  public static List<SchmidtSpectrum> spectra(Mps given, Budget budget) {
    Mps state = Projection.merged(given, budget);
    List<SchmidtSpectrum> spectra = new ArrayList<>(List.of(SchmidtSpectrum.ofWeights(1)));
    Transfer before = Transfer.start(state, state);
    for (int site = 0; site < state.length(); site++) {
      before = before.next(budget);
      Bond bond = state.site(site).right();
      DoubleArrayList weights = new DoubleArrayList();
      for (int sector = 0; sector < bond.sectors(); sector++) {
        budget.poll();
        double[] left = before.diagonal(sector);
        if (left != null) {
          addWeights(left, state.gram(site + 1, sector), bond.dimension(sector), weights);
        }
      }
      spectra.add(SchmidtSpectrum.ofWeights(weights.toDoubleArray()));
    }
    return spectra;
  }

  /** With Gram matrices left = SᵀS and right, the weights are the eigenvalues of S·right·Sᵀ. */
  private static void addWeights(double[] left, double[] right, int n, DoubleArrayList weights) {
    EigenDecomposition_F64<DMatrixRMaj> eigen = eigen(left.clone(), n, true);
    double[] root = new double[n * n];
    for (int k = 0; k < n; k++) {
      double length = Math.sqrt(Math.max(0, eigen.getEigenvalue(k).real));
      Blocks.add(length, eigen.getEigenVector(k).data, 0, root, k * n, n);
    }
    double[] half = new double[n * n];
    double[] density = new double[n * n];
    Blocks.multiply(1, root, 0, right, 0, half, 0, n, n, n);
    Blocks.multiplyTransposed(1, half, 0, root, 0, density, 0, n, n, n);
    eigen = eigen(density, n, false);
    for (int k = 0; k < n; k++) {
      if (eigen.getEigenvalue(k).real > NOISE) weights.add(eigen.getEigenvalue(k).real);
    }
  }

  private static EigenDecomposition_F64<DMatrixRMaj> eigen(double[] data, int n, boolean vectors) {
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, vectors, true);
    if (!eigen.decompose(DMatrixRMaj.wrap(n, n, data))) {
      throw new ArithmeticException("the eigenvalues of a density matrix did not converge");
    }
    return eigen;
  }
}
