package dev.orbitsrs.engine.internal.tdvp;

import dev.orbitsrs.engine.internal.mps.Blocks;
import dev.orbitsrs.engine.internal.mps.Bond;
import dev.orbitsrs.engine.internal.mps.ChargeTable;
import dev.orbitsrs.engine.internal.mps.SiteTensor;
import dev.orbitsrs.engine.internal.mps.Stacks;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Chooses the basis of the bond to the right of the centre: the heaviest Schmidt vectors, and then
 * spare vectors that the state does not use yet.
 *
 * <p>The spares are random combinations of what the left part of the Laplacian makes of the state,
 * half-applied rules included. The next site carries a half-applied rule on, so within one sweep a
 * rule of any reach can act, and a sector that was never there, or was dropped, comes in.
 */
final class BondBasis {
  /** Vectors that weigh less, in a state of norm 1, are dropped. */
  private static final double CUTOFF = 1e-12;

  /** A state of low rank has no use for many spares, and they would set the cost of a step. */
  private static final int SPARES_PER_KEPT = 4;

  private static final int FEWEST_SPARES = 16;

  /**
   * How much less, in logarithms, each further spare of a sector counts. By weight alone the heavy
   * sectors would take every place, and the light ones at the rim could not grow.
   */
  private static final double CROWDING = 10;

  private final SiteTensor centre;
  private final ChargeTable charges;
  private final int site;
  private final Workers workers;
  private final LongArrayList stackCharges = new LongArrayList();
  private final Stacks stacks;
  private final SectorBasis[] sectors;

  /** Starts from every charge that the left bond and a letter can make. */
  BondBasis(SiteTensor centre, ChargeTable charges, int site, Workers workers) {
    this.centre = centre;
    this.charges = charges;
    this.site = site;
    this.workers = workers;
    Bond left = centre.left();
    int letters = centre.letters();
    int[] targets = new int[left.sectors() * letters];
    Long2IntOpenHashMap known = new Long2IntOpenHashMap(targets.length);
    for (int slot = 0; slot < targets.length; slot++) {
      long charge = charges.after(site, left.charge(slot / letters), slot % letters);
      if (!known.containsKey(charge)) {
        known.put(charge, stackCharges.size());
        stackCharges.add(charge);
      }
      targets[slot] = known.get(charge);
    }
    stacks = new Stacks(left, letters, targets, stackCharges.size());
    sectors = new SectorBasis[stacks.count()];
    Arrays.setAll(sectors, stack -> new SectorBasis(stacks.height(stack)));
  }

  /** Takes at most so many Schmidt vectors, and returns the weight of those it had no room for. */
  double keep(int most) {
    Bond right = centre.right();
    workers.forEach(
        sectors.length,
        20L * centre.data().length * right.largest(),
        stack -> {
          int sector = centre.stacks().target(stacks.firstSlot(stack));
          if (sector < 0) return;
          sectors[stack].addSchmidtVectors(
              centre.data(), centre.start(sector), right.dimension(sector), CUTOFF);
        });
    return trim(new int[sectors.length], most, 0);
  }

  /** Adds about so many spare vectors: fewer if few were kept, but never only a handful. */
  void expand(HalfProduct half, int wanted, long seed) {
    int[] kept = new int[sectors.length];
    Arrays.setAll(kept, stack -> sectors[stack].size());
    int most =
        Math.max(FEWEST_SPARES, Math.min(wanted, SPARES_PER_KEPT * Arrays.stream(kept).sum()));
    workers.forEach(
        sectors.length,
        half.cost(),
        stack -> addSpares(half, stack, most, new SplittableRandom(seed << 32 | stack)));
    trim(kept, most, CROWDING);
  }

  private void addSpares(HalfProduct half, int stack, int most, SplittableRandom random) {
    int count = Math.min(most, sectors[stack].room());
    if (count == 0) return;
    int height = stacks.height(stack);
    double[] sketch = new double[count * height];
    for (HalfProduct.Part part : half.parts(stacks, stack, -1)) {
      // mix(k, r) · part(l s, r) → (k, l s)
      int columns = centre.right().dimension(part.ket);
      double[] mix = new double[count * columns];
      for (int i = 0; i < mix.length; i++) mix[i] = random.nextDouble() - 0.5;
      Blocks.multiplyTransposed(1, mix, 0, part.matrix, 0, sketch, 0, count, height, columns);
    }
    for (int k = 0; k < count; k++) {
      double[] vector = Arrays.copyOfRange(sketch, k * height, (k + 1) * height);
      if (!sectors[stack].addRemainder(vector, CUTOFF)) return;
    }
  }

  /**
   * Of the vectors past each sector's {@code fixed} ones keeps the best; returns the rest's weight.
   */
  private double trim(int[] fixed, int most, double crowding) {
    DoubleArrayList scores = new DoubleArrayList();
    for (int stack = 0; stack < sectors.length; stack++) {
      double score = Double.POSITIVE_INFINITY;
      for (int k = fixed[stack]; k < sectors[stack].size(); k++) {
        score = Math.min(score, Math.log(sectors[stack].weight(k)) - crowding * (k - fixed[stack]));
        scores.add(score);
      }
    }
    if (scores.size() <= most) return 0;
    double[] sorted = scores.toDoubleArray();
    Arrays.sort(sorted);
    double least = sorted[sorted.length - most];
    int ties = 0;
    for (int i = sorted.length - most; i < sorted.length && sorted[i] == least; i++) ties++;
    double dropped = 0;
    int index = 0;
    for (int stack = 0; stack < sectors.length; stack++) {
      int size = fixed[stack];
      for (int k = size; k < sectors[stack].size(); k++) {
        double score = scores.getDouble(index++);
        if (score > least || (score == least && ties-- > 0)) {
          size++;
        } else {
          dropped += sectors[stack].weight(k);
        }
      }
      sectors[stack].truncate(size);
    }
    return dropped;
  }

  /** Returns the isometry from the centre's left bond and letter to the chosen basis. */
  SiteTensor isometry() {
    int[] used = IntStream.range(0, sectors.length).filter(s -> sectors[s].size() > 0).toArray();
    Bond right =
        new Bond(
            Arrays.stream(used).mapToLong(stackCharges::getLong).toArray(),
            Arrays.stream(used).map(stack -> sectors[stack].size()).toArray());
    SiteTensor isometry =
        SiteTensor.allowed(centre.left(), centre.letters(), right, charges, site, workers.budget());
    for (int k = 0; k < used.length; k++) {
      sectors[used[k]].writeTo(isometry.data(), isometry.start(k));
    }
    return isometry;
  }
}
