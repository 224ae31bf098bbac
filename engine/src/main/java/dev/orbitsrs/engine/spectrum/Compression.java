package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.exact.WordSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * One truncating sweep from the right. Everything left of the cut is an isometry already, so the
 * singular values of the centre are Schmidt values. The centre is decomposed block by block.
 */
final class Compression {
  /** A Schmidt value below this is rounding. */
  private static final double NOISE = 1e-14;

  /** The centre's column for a node's block, and the place of that column in the dense bond. */
  private record Column(int index, DMatrixRMaj values) {}

  /** A block of centre(node, letter · right), and where its columns lie in the dense tensor. */
  private record Slab(int block, DMatrixRMaj matrix, IntArrayList columns) {}

  /** A right singular vector of a slab. */
  private record Direction(Slab slab, double value, DMatrixRMaj vector) {}

  private final Isometries state;
  private final WordSet set;
  private final int letters;
  private final int maxBond;
  private final Budget budget;
  private Blocks blocks;
  private List<List<Column>> centre;
  private int bond = 1;
  private double fidelity = 1;

  Compression(Isometries state, int letters, int maxBond, Budget budget) {
    this.state = state;
    this.set = state.set;
    this.letters = letters;
    this.maxBond = maxBond;
    this.budget = budget;
    blocks = Blocks.last();
    centre = List.of(List.of(new Column(0, CommonOps_DDRM.identity(1))));
  }

  DenseMps run(Budget.Lease lease) {
    List<DMatrixRMaj> tensors = new ArrayList<>();
    for (int site = set.maxLength() - 1; site >= 0; site--) {
      budget.report("compression", 1 - (double) set.firstNode(site + 1) / set.nodes());
      tensors.add(stepLeft(site, lease));
    }
    Collections.reverse(tensors);
    // What is left of the centre is a sign.
    if (centre.get(0).get(0).values.get(0) < 0) CommonOps_DDRM.changeSign(tensors.get(0));
    return new DenseMps(letters, tensors, Math.min(fidelity, 1));
  }

  private DMatrixRMaj stepLeft(int site, Budget.Lease lease) {
    Blocks before = blocks.previous(set, site);
    try (Budget.Lease forSlabs = budget.lease()) {
      List<Direction> directions = new ArrayList<>();
      for (int block = 0; block < before.count(); block++) {
        budget.poll();
        decompose(slab(site, block, before.members(block), forSlabs), directions);
      }
      directions.sort(Comparator.comparingDouble(Direction::value).reversed());
      List<Direction> kept = directions.subList(0, Math.min(maxBond, directions.size()));
      fidelity *= weight(kept) / weight(directions);
      lease.add(denseBytes(kept.size(), (long) letters * bond, 1));
      DMatrixRMaj tensor = new DMatrixRMaj(kept.size(), letters * bond);
      centre = new ArrayList<>();
      for (int block = 0; block < before.count(); block++) centre.add(new ArrayList<>());
      double norm = Math.sqrt(weight(kept));
      for (int left = 0; left < kept.size(); left++) keep(kept.get(left), left, norm, tensor);
      blocks = before;
      bond = kept.size();
      return tensor;
    }
  }

  private static double weight(List<Direction> directions) {
    return directions.stream().mapToDouble(direction -> direction.value * direction.value).sum();
  }

  /** No budget grants an array that Java cannot index. */
  private static long denseBytes(long rows, long columns, int copies) {
    return rows * columns > Integer.MAX_VALUE ? Long.MAX_VALUE : 8L * copies * rows * columns;
  }

  // A(node, letter) · centre(node·letter, right) → (node, letter · right)
  private Slab slab(int site, int block, int[] members, Budget.Lease lease) {
    int first = set.firstNode(site);
    int next = set.firstNode(site + 1);
    Long2IntOpenHashMap offsets = new Long2IntOpenHashMap();
    IntArrayList columns = new IntArrayList();
    for (int member : members) {
      for (int e = set.firstEdge(first + member); e < set.firstEdge(first + member + 1); e++) {
        int target = blocks.blockOf(set.target(e) - next);
        if (offsets.containsKey(Blocks.step(set.letter(e), target))) continue;
        offsets.put(Blocks.step(set.letter(e), target), columns.size());
        for (Column column : centre.get(target)) columns.add(set.letter(e) * bond + column.index);
      }
    }
    lease.add(denseBytes(members.length, columns.size(), 4));
    DMatrixRMaj matrix = new DMatrixRMaj(members.length, columns.size());
    for (int row = 0; row < members.length; row++) {
      int node = first + members[row];
      for (int edge = set.firstEdge(node); edge < set.firstEdge(node + 1); edge++) {
        int target = set.target(edge) - next;
        int at = offsets.get(Blocks.step(set.letter(edge), blocks.blockOf(target)));
        for (Column column : centre.get(blocks.blockOf(target))) {
          matrix.set(row, at++, state.amplitude(edge) * column.values.get(blocks.indexOf(target)));
        }
      }
    }
    return new Slab(block, matrix, columns);
  }

  private static void decompose(Slab slab, List<Direction> directions) {
    DMatrixRMaj matrix = slab.matrix.copy();
    // Entries far below rounding would only stall the iteration.
    Arrays.setAll(matrix.data, i -> Math.abs(matrix.data[i]) < 1e-30 ? 0 : matrix.data[i]);
    if (Arrays.stream(matrix.data).allMatch(entry -> entry == 0)) return;
    var svd = DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, false, true, true);
    if (!svd.decompose(matrix)) throw new IllegalStateException("the SVD did not converge");
    DMatrixRMaj vectors = svd.getV(null, true);
    for (int i = 0; i < svd.numberOfSingularValues(); i++) {
      double value = svd.getSingularValues()[i];
      if (value > NOISE) {
        directions.add(new Direction(slab, value, CommonOps_DDRM.extractRow(vectors, i, null)));
      }
    }
  }

  /** The vector becomes a row of the tensor, and slab · vector a column of the next centre. */
  private void keep(Direction direction, int left, double norm, DMatrixRMaj tensor) {
    Slab slab = direction.slab;
    for (int k = 0; k < slab.columns.size(); k++) {
      tensor.set(left, slab.columns.getInt(k), direction.vector.get(k));
    }
    DMatrixRMaj column = CommonOps_DDRM.multTransB(1 / norm, slab.matrix, direction.vector, null);
    centre.get(slab.block).add(new Column(left, column));
  }
}
