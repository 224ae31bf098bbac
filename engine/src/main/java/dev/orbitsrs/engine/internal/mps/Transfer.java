package dev.orbitsrs.engine.internal.mps;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.spectrum.SiteMatrix.Entry;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The first sites of two states, contracted: a matrix (bra, ket) for each pair of sectors that has
 * been reached. The states need not share their charges.
 */
final class Transfer {
  private final Mps bra;
  private final Mps ket;
  private final int bond;
  private final Long2ObjectMap<double[]> blocks = new Long2ObjectLinkedOpenHashMap<>();

  private Transfer(Mps bra, Mps ket, int bond) {
    this.bra = bra;
    this.ket = ket;
    this.bond = bond;
  }

  /** Returns the contraction of no sites, which holds the factor that gives both states norm 1. */
  static Transfer start(Mps bra, Mps ket) {
    Transfer start = new Transfer(bra, ket, 0);
    start.blocks.put(0, new double[] {1 / Math.sqrt(bra.squaredNorm() * ket.squaredNorm())});
    return start;
  }

  /** Returns the contraction one site further, with nothing between the two states there. */
  Transfer next(Budget budget) {
    int letters = ket.site(bond).letters();
    return next(IntStream.range(0, letters).mapToObj(s -> new Entry(s, s, 1)).toList(), budget);
  }

  /** Returns the contraction one site further, with this matrix between the letters. */
  Transfer next(List<Entry> matrix, Budget budget) {
    SiteTensor above = bra.site(bond);
    SiteTensor below = ket.site(bond);
    Transfer next = new Transfer(bra, ket, bond + 1);
    try (Budget.Lease lease = budget.lease()) {
      for (Long2ObjectMap.Entry<double[]> block : blocks.long2ObjectEntrySet()) {
        budget.poll();
        int p = (int) (block.getLongKey() >>> 32);
        int q = (int) block.getLongKey();
        for (Entry entry : matrix) {
          int toP = above.target(p, entry.row());
          int toQ = below.target(q, entry.column());
          if (toP < 0 || toQ < 0) continue;
          // above(l', s', r') · block(l', l) · below(l, s, r) → (r', r)
          int inner = above.left().dimension(p);
          int rows = above.right().dimension(toP);
          int columns = below.right().dimension(toQ);
          double[] half = new double[inner * columns];
          Blocks.multiply(
              entry.value(),
              block.getValue(),
              0,
              below.data(),
              below.offset(q, entry.column()),
              half,
              0,
              inner,
              columns,
              below.left().dimension(q));
          double[] sum = next.blocks.get(key(toP, toQ));
          if (sum == null) {
            lease.add(8L * rows * columns + 64);
            sum = new double[rows * columns];
            next.blocks.put(key(toP, toQ), sum);
          }
          Blocks.transposeMultiply(
              1, above.data(), above.offset(p, entry.row()), half, 0, sum, 0, rows, columns, inner);
        }
      }
    }
    return next;
  }

  /** Returns the block of one sector with itself. */
  double @Nullable [] diagonal(int sector) {
    return blocks.get(key(sector, sector));
  }

  /**
   * Returns the full contraction, if all sites are done, or if bra and ket are one state in which
   * the sectors reached have orthogonal remainders.
   */
  double closed() {
    double sum = 0;
    for (Long2ObjectMap.Entry<double[]> block : blocks.long2ObjectEntrySet()) {
      int sector = (int) block.getLongKey();
      if (block.getLongKey() != key(sector, sector)) continue;
      sum += Blocks.dot(block.getValue(), 0, ket.gram(bond, sector), 0, block.getValue().length);
    }
    return sum;
  }

  private static long key(int braSector, int ketSector) {
    return (long) braSector << 32 | ketSector;
  }
}
