package dev.orbitsrs.engine.internal.mps;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** The index between two sites: sectors, each with a charge of its own and a dimension. */
public final class Bond {
  private final long[] charges;
  private final int[] dimensions;

  /** Keeps both arrays, which have one entry for each sector. */
  public Bond(long[] charges, int[] dimensions) {
    this.charges = charges;
    this.dimensions = dimensions;
  }

  /** Returns the bond of a product state. */
  public static Bond single(long charge) {
    return new Bond(new long[] {charge}, new int[] {1});
  }

  /** Returns the number of sectors. */
  public int sectors() {
    return charges.length;
  }

  /** Returns the packed charge of the letters before the bond; see {@link ChargeTable}. */
  public long charge(int sector) {
    return charges[sector];
  }

  /** Returns the dimension of a sector. */
  public int dimension(int sector) {
    return dimensions[sector];
  }

  /** Returns the bond dimension χ: that of all sectors together. */
  public int dimension() {
    int sum = 0;
    for (int dimension : dimensions) sum += dimension;
    return sum;
  }

  /** Returns the dimension of the largest sector. */
  public int largest() {
    int most = 0;
    for (int dimension : dimensions) most = Math.max(most, dimension);
    return most;
  }

  /** Returns a map from charge to sector, which gives -1 for a charge that has none. */
  Long2IntOpenHashMap byCharge() {
    Long2IntOpenHashMap sectors = new Long2IntOpenHashMap(charges.length);
    sectors.defaultReturnValue(-1);
    for (int sector = 0; sector < charges.length; sector++) sectors.put(charges[sector], sector);
    return sectors;
  }
}
