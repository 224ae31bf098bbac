package dev.orbitsrs.engine.internal.memory;

import dev.orbitsrs.engine.Budget;
import java.util.Arrays;

/** Grows arrays, leasing the new bytes first. An array too long for Java is over any budget. */
public final class LeasedArrays {
  private static final long MAX_LENGTH = 1 << 30;

  private LeasedArrays() {}

  /** Returns the array, or a longer copy if it has fewer than {@code wanted} places. */
  public static int[] withRoom(int[] array, long wanted, Budget.Lease lease) {
    if (wanted <= array.length) return array;
    long roomy = Math.max(wanted, array.length + array.length / 2L + 8);
    return Arrays.copyOf(array, length(roomy, array.length, Integer.BYTES, lease));
  }

  /** Leases what an array needs to go from one length to another, and returns the new length. */
  public static int length(long wanted, int held, int bytesEach, Budget.Lease lease) {
    if (wanted > MAX_LENGTH) lease.add(Long.MAX_VALUE);
    // While it is copied the old array is still there.
    lease.add(wanted * bytesEach);
    lease.add(-(long) held * bytesEach);
    return (int) wanted;
  }
}
