package dev.orbitsrs.engine.internal.tdvp;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.internal.mps.Blocks;
import dev.orbitsrs.engine.internal.mps.Bond;
import dev.orbitsrs.engine.internal.mps.SiteTensor;
import java.util.Arrays;

/**
 * The Laplacian on one side of a bond, in the basis of that bond, with legs (bra, channel, ket). A
 * channel shifts the charge by a fixed amount, so it and a bra sector have at most one block.
 */
final class Environment {
  /** Stands for the offset of a block of the channel in which this side does nothing. */
  static final int IDENTITY = -1;

  /** Blocks of a smaller squared norm are rounding errors, and are left out. */
  private static final double NEGLIGIBLE = 1e-26;

  private final Bond bond;
  private final int channels;
  private final int idle;
  private final int[] kets;
  private final int[] offsets;
  private double[] data = {};

  private Environment(Bond bond, int channels, int idle) {
    this.bond = bond;
    this.channels = channels;
    this.idle = idle;
    kets = new int[Math.multiplyExact(bond.sectors(), channels)];
    offsets = new int[kets.length];
    Arrays.fill(kets, -1);
    for (int sector = 0; sector < bond.sectors(); sector++) {
      kets[sector * channels + idle] = sector;
      offsets[sector * channels + idle] = IDENTITY;
    }
  }

  /** Returns the environment beyond an end of the chain, which is 1 in the idle channel. */
  static Environment outside(Bond bond, int idle) {
    return new Environment(bond, LaplacianMpo.AFTER + 1, idle);
  }

  /** Returns the environment one site further on; the site must be an isometry. */
  Environment extended(MpoSite operator, SiteTensor site, Workers workers, Budget budget) {
    Bond right = site.right();
    Environment next = new Environment(right, operator.rightChannels(), idle);
    double[][] blocks = new double[next.kets.length][];
    HalfProduct half = new HalfProduct(this, operator, site);
    workers.forEach(
        right.sectors(),
        half.cost(),
        bra -> {
          int rows = right.dimension(bra);
          int height = site.stacks().height(bra);
          for (HalfProduct.Part part : half.parts(site.stacks(), bra, idle)) {
            // site(l' s', r') · part(l' s', w, r) → (r', w, r)
            int columns = right.dimension(part.ket);
            double[] block = new double[rows * columns];
            Blocks.transposeMultiply(
                1, site.data(), site.start(bra), part.matrix, 0, block, 0, rows, columns, height);
            if (Blocks.dot(block, 0, block, 0, block.length) < NEGLIGIBLE) continue;
            blocks[bra * next.channels + part.channel] = block;
            next.kets[bra * next.channels + part.channel] = part.ket;
          }
        });
    next.pack(blocks, budget);
    return next;
  }

  private void pack(double[][] blocks, Budget budget) {
    long size = 0;
    for (double[] block : blocks) size += block == null ? 0 : block.length;
    data = Blocks.allocate(size, budget);
    int used = 0;
    for (int i = 0; i < blocks.length; i++) {
      if (blocks[i] == null) continue;
      offsets[i] = used;
      System.arraycopy(blocks[i], 0, data, used, blocks[i].length);
      used += blocks[i].length;
    }
  }

  /** Returns the channel of the terms that lie wholly on this side. */
  int ended() {
    return idle == LaplacianMpo.BEFORE ? LaplacianMpo.AFTER : LaplacianMpo.BEFORE;
  }

  Bond bond() {
    return bond;
  }

  /** Returns the ket sector of the block of a bra sector and a channel, or -1 if there is none. */
  int ket(int bra, int channel) {
    return kets[bra * channels + channel];
  }

  /** Returns where a block starts in {@link #data}, or {@link #IDENTITY}. */
  int offset(int bra, int channel) {
    return offsets[bra * channels + channel];
  }

  double[] data() {
    return data;
  }

  long bytes() {
    return 8L * data.length + 8L * kets.length + 96;
  }
}
