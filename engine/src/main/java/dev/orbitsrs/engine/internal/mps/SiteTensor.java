package dev.orbitsrs.engine.internal.mps;

import dev.orbitsrs.engine.Budget;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/**
 * A tensor with legs (left, letter, right). All blocks lie row-major in one array, stack by stack,
 * so the array is at once a Krylov vector and one matrix (left and letter, right) for each right
 * sector, ready to be decomposed.
 */
public final class SiteTensor {
  private final Stacks stacks;
  private final Bond right;
  private final int[] starts;
  private final double[] data;

  /** Returns a tensor of zeros; {@code targets} holds each slot's right sector, or -1. */
  public SiteTensor(Bond left, int letters, int[] targets, Bond right, Budget budget) {
    this.stacks = new Stacks(left, letters, targets, right.sectors());
    this.right = right;
    starts = new int[right.sectors()];
    long size = 0;
    for (int sector = 0; sector < starts.length; sector++) {
      starts[sector] = (int) size;
      size += (long) stacks.height(sector) * right.dimension(sector);
    }
    data = Blocks.allocate(size, budget);
  }

  /** Returns a tensor of zeros with every block that the charges allow at a site. */
  public static SiteTensor allowed(
      Bond left, int letters, Bond right, ChargeTable charges, int site, Budget budget) {
    Long2IntOpenHashMap sectors = right.byCharge();
    int[] targets = new int[left.sectors() * letters];
    for (int slot = 0; slot < targets.length; slot++) {
      targets[slot] = sectors.get(charges.after(site, left.charge(slot / letters), slot % letters));
    }
    return new SiteTensor(left, letters, targets, right, budget);
  }

  /** Returns the left bond. */
  public Bond left() {
    return stacks.left();
  }

  /** Returns the right bond. */
  public Bond right() {
    return right;
  }

  /** Returns the size of the alphabet. */
  public int letters() {
    return stacks.letters();
  }

  /** Returns the layout of the rows; stack k belongs to right sector k. */
  public Stacks stacks() {
    return stacks;
  }

  /** Returns the entries themselves, not a copy. */
  public double[] data() {
    return data;
  }

  /** Returns the right sector that a left sector and a letter lead to, or -1. */
  public int target(int sector, int letter) {
    return stacks.target(sector * letters() + letter);
  }

  /** Returns where the block of a left sector and a letter starts, if they have a target. */
  public int offset(int sector, int letter) {
    int slot = sector * letters() + letter;
    int target = stacks.target(slot);
    return starts[target] + stacks.firstRow(slot) * right.dimension(target);
  }

  /** Returns where the matrix of a right sector starts. */
  public int start(int sector) {
    return starts[sector];
  }

  /** sum(r) += row(l) · this(l, letter, r), within the block of a left sector. */
  public void advance(double[] row, int sector, int letter, double[] sum) {
    int block = offset(sector, letter);
    for (int l = 0; l < row.length; l++) {
      Blocks.add(row[l], data, block + l * sum.length, sum, 0, sum.length);
    }
  }

  /** Returns a tensor with the same blocks and entries. */
  public SiteTensor copy(Budget budget) {
    int[] targets = new int[left().sectors() * letters()];
    Arrays.setAll(targets, stacks::target);
    SiteTensor copy = new SiteTensor(left(), letters(), targets, right, budget);
    System.arraycopy(data, 0, copy.data, 0, data.length);
    return copy;
  }

  /** Returns the tensor with its bonds swapped. No two sectors may share a letter and a target. */
  public SiteTensor mirrored(Budget budget) {
    int letters = letters();
    int[] sources = new int[right.sectors() * letters];
    Arrays.fill(sources, -1);
    for (int sector = 0; sector < left().sectors(); sector++) {
      for (int letter = 0; letter < letters; letter++) {
        int target = target(sector, letter);
        if (target >= 0) sources[target * letters + letter] = sector;
      }
    }
    SiteTensor mirror =
        new SiteTensor(/* left= */ right, letters, sources, /* right= */ left(), budget);
    for (int slot = 0; slot < sources.length; slot++) {
      if (sources[slot] < 0) continue;
      Blocks.transpose(
          data,
          offset(sources[slot], slot % letters),
          mirror.data,
          mirror.offset(slot / letters, slot % letters),
          left().dimension(sources[slot]),
          right.dimension(slot / letters));
    }
    return mirror;
  }

  /** Returns the memory that the tensor and its right bond take. */
  public long bytes() {
    return 8L * data.length + 12L * left().sectors() * letters() + 24L * right.sectors() + 256;
  }
}
