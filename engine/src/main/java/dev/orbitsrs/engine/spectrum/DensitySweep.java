package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.exact.WordSet;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.ejml.dense.row.decomposition.hessenberg.TridiagonalDecompositionHouseholder_DDRM;

/**
 * The density matrix of the letters before a cut, over the nodes at that cut, as the cut moves
 * left: ρ(n, m) = Σ over letters s of A(n, s) · A(m, s) · ρ′(n·s, m·s).
 */
final class DensitySweep {
  /** An eigenvalue below this share of its block's trace is rounding. */
  private static final double NOISE = 1e-15;

  private final Isometries state;
  private final WordSet set;
  private final Budget budget;
  private final Budget.Lease lease;
  private int layer;
  private Blocks blocks;
  private DMatrixRMaj[] density;
  private long bytes;

  DensitySweep(Isometries state, Budget budget, Budget.Lease lease) {
    this.state = state;
    this.set = state.set;
    this.budget = budget;
    this.lease = lease;
    layer = set.maxLength();
    blocks = Blocks.last();
    bytes = reserve(blocks);
    density = new DMatrixRMaj[] {CommonOps_DDRM.identity(1)};
  }

  int layer() {
    return layer;
  }

  void stepLeft() {
    budget.poll();
    Blocks before = blocks.previous(set, layer - 1);
    long newBytes = reserve(before);
    DMatrixRMaj[] matrices = new DMatrixRMaj[before.count()];
    for (int block = 0; block < matrices.length; block++) {
      matrices[block] = pullBack(before.members(block));
    }
    lease.add(-bytes);
    bytes = newBytes;
    density = matrices;
    blocks = before;
    layer--;
  }

  private long reserve(Blocks shape) {
    long entries = 0;
    for (int block = 0; block < shape.count(); block++) {
      long size = shape.members(block).length;
      // No budget grants an array that Java cannot index.
      if (size * size > Integer.MAX_VALUE) lease.add(Long.MAX_VALUE);
      entries += size * size + 8;
    }
    lease.add(8 * entries);
    return 8 * entries;
  }

  private DMatrixRMaj pullBack(int[] members) {
    int first = set.firstNode(layer - 1);
    int next = set.firstNode(layer);
    // Only edges with the same letter and the same target block meet; each is a (row, edge) pair.
    Long2ObjectOpenHashMap<IntArrayList> groups = new Long2ObjectOpenHashMap<>(4);
    for (int row = 0; row < members.length; row++) {
      int node = first + members[row];
      for (int edge = set.firstEdge(node); edge < set.firstEdge(node + 1); edge++) {
        long step = Blocks.step(set.letter(edge), blocks.blockOf(set.target(edge) - next));
        IntArrayList group = groups.computeIfAbsent(step, unused -> new IntArrayList());
        group.add(row);
        group.add(edge);
      }
    }
    DMatrixRMaj matrix = new DMatrixRMaj(members.length, members.length);
    for (IntArrayList group : groups.values()) addGroup(group, matrix);
    return matrix;
  }

  private void addGroup(IntArrayList group, DMatrixRMaj matrix) {
    int next = set.firstNode(layer);
    int size = group.size() / 2;
    int[] rows = new int[size];
    int[] targets = new int[size];
    double[] amplitudes = new double[size];
    for (int i = 0; i < size; i++) {
      int edge = group.getInt(2 * i + 1);
      rows[i] = group.getInt(2 * i);
      targets[i] = blocks.indexOf(set.target(edge) - next);
      amplitudes[i] = state.amplitude(edge);
    }
    DMatrixRMaj after = density[blocks.blockOf(set.target(group.getInt(1)) - next)];
    for (int i = 0; i < size; i++) {
      if (i % 64 == 63) budget.poll();
      int to = rows[i] * matrix.numCols;
      int from = targets[i] * after.numCols;
      for (int j = 0; j < size; j++) {
        matrix.data[to + rows[j]] += amplitudes[i] * amplitudes[j] * after.data[from + targets[j]];
      }
    }
  }

  SchmidtSpectrum spectrum() {
    DoubleArrayList weights = new DoubleArrayList();
    for (DMatrixRMaj block : density) {
      double trace = CommonOps_DDRM.trace(block);
      if (trace < Double.MIN_NORMAL) continue;
      if (block.numRows == 1) weights.add(trace);
      else addEigenvalues(block, trace, weights);
    }
    return SchmidtSpectrum.ofWeights(weights.toDoubleArray());
  }

  private void addEigenvalues(DMatrixRMaj block, double trace, DoubleArrayList weights) {
    try (Budget.Lease forCopy = budget.lease()) {
      forCopy.add(8L * block.getNumElements());
      DMatrixRMaj shifted = block.copy();
      CommonOps_DDRM.divide(shifted, trace);
      // The QR iteration tests convergence relative to the diagonal, and stalls on a matrix whose
      // entries span hundreds of orders of magnitude. The shift makes its test an absolute one.
      for (int i = 0; i < shifted.numRows; i++) shifted.add(i, i, 1);
      var solver = new SymmetricQRAlgorithmDecomposition_DDRM(new PollingReduction(budget), false);
      if (!solver.decompose(shifted)) throw new IllegalStateException("QR did not converge");
      for (int i = 0; i < shifted.numRows; i++) {
        double share = solver.getEigenvalue(i).real - 1;
        if (share > NOISE * shifted.numRows) weights.add(share * trace);
      }
    }
  }

  /** The cubic part of an eigendecomposition, which a budget can end between two rows. */
  private static final class PollingReduction extends TridiagonalDecompositionHouseholder_DDRM {
    private final Budget budget;

    PollingReduction(Budget budget) {
      this.budget = budget;
    }

    @Override
    public void householderSymmetric(int row, double gamma) {
      budget.poll();
      super.householderSymmetric(row, gamma);
    }
  }
}
