package dev.orbitsrs.engine.internal.tdvp;

import dev.orbitsrs.engine.internal.mps.Blocks;
import dev.orbitsrs.engine.internal.mps.Bond;
import dev.orbitsrs.engine.internal.mps.ChargeTable;
import dev.orbitsrs.engine.internal.mps.SiteTensor;
import dev.orbitsrs.engine.internal.mps.Stacks;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Chooses the basis of the bond to the right of the centre: the heaviest Schmidt vectors of each
 * fragment, and then spare vectors that the state does not use yet.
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
   * How much less, in logarithms, each further spare of a fragment counts. By weight alone the
   * heavy fragments would take every place, and the light ones at the rim could not grow.
   */
  private static final double CROWDING = 10;

  private final SiteTensor centre;
  private final ChargeTable charges;
  private final int site;
  private final Workers workers;
  private final LongArrayList stackCharges = new LongArrayList();
  private final Stacks stacks;
  private final List<List<FragmentBasis>> byStack = new ArrayList<>();
  private final List<FragmentBasis> fragments = new ArrayList<>();

  /**
   * Starts from every charge that the left bond and a letter can make.
   *
   * @param grouping tells which rows of each stack a vector may combine
   */
  BondBasis(
      SiteTensor centre,
      ChargeTable charges,
      int site,
      Function<Stacks, List<List<int[]>>> grouping,
      Workers workers) {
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
    for (List<int[]> groups : grouping.apply(stacks)) {
      List<FragmentBasis> ofStack = groups.stream().map(FragmentBasis::new).toList();
      byStack.add(ofStack);
      fragments.addAll(ofStack);
    }
  }

  /** Takes at most so many Schmidt vectors, and returns the weight of those it had no room for. */
  double keep(int most) {
    Bond right = centre.right();
    workers.forEach(
        stacks.count(),
        20L * centre.data().length * right.largest(),
        stack -> {
          int sector = centre.stacks().target(stacks.firstSlot(stack));
          if (sector < 0) return;
          for (FragmentBasis fragment : byStack.get(stack)) {
            fragment.addSchmidtVectors(
                centre.data(), centre.start(sector), right.dimension(sector), CUTOFF);
          }
        });
    return trim(new int[fragments.size()], most, 0);
  }

  /** Adds about so many spare vectors: fewer if few were kept, but never only a handful. */
  void expand(HalfProduct half, int wanted, long seed) {
    int[] kept = fragments.stream().mapToInt(FragmentBasis::size).toArray();
    int most =
        Math.max(FEWEST_SPARES, Math.min(wanted, SPARES_PER_KEPT * Arrays.stream(kept).sum()));
    workers.forEach(
        stacks.count(),
        half.cost(),
        stack -> addSpares(half, stack, most, new SplittableRandom(seed << 32 | stack)));
    trim(kept, most, CROWDING);
  }

  private void addSpares(HalfProduct half, int stack, int most, SplittableRandom random) {
    int count = 0;
    for (FragmentBasis fragment : byStack.get(stack)) {
      count = Math.max(count, Math.min(most, fragment.room()));
    }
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
    for (FragmentBasis fragment : byStack.get(stack)) {
      for (int k = 0; k < count && fragment.room() > 0; k++) {
        if (!fragment.addRemainder(sketch, k * height, CUTOFF)) break;
      }
    }
  }

  /** Keeps the best vectors past each fragment's {@code fixed} ones; returns the rest's weight. */
  private double trim(int[] fixed, int most, double crowding) {
    DoubleArrayList scores = new DoubleArrayList();
    for (int f = 0; f < fixed.length; f++) {
      FragmentBasis fragment = fragments.get(f);
      double score = Double.POSITIVE_INFINITY;
      for (int k = fixed[f]; k < fragment.size(); k++) {
        score = Math.min(score, Math.log(fragment.weight(k)) - crowding * (k - fixed[f]));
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
    for (int f = 0; f < fixed.length; f++) {
      FragmentBasis fragment = fragments.get(f);
      int size = fixed[f];
      for (int k = size; k < fragment.size(); k++) {
        double score = scores.getDouble(index++);
        if (score > least || (score == least && ties-- > 0)) {
          size++;
        } else {
          dropped += fragment.weight(k);
        }
      }
      fragment.truncate(size);
    }
    return dropped;
  }

  /** Returns the isometry from the centre's left bond and letter to the chosen basis. */
  SiteTensor isometry() {
    int[] used = usedStacks();
    Bond right =
        new Bond(
            Arrays.stream(used).mapToLong(stackCharges::getLong).toArray(),
            Arrays.stream(used).map(this::dimension).toArray());
    SiteTensor isometry =
        SiteTensor.allowed(centre.left(), centre.letters(), right, charges, site, workers.budget());
    for (int k = 0; k < used.length; k++) {
      int at = isometry.start(k);
      for (FragmentBasis fragment : byStack.get(used[k])) {
        fragment.writeTo(isometry.data(), at, right.dimension(k));
        at += fragment.size();
      }
    }
    return isometry;
  }

  /** Returns the fragment of each vector of the isometry's right bond. */
  Fragments fragments() {
    int[] used = usedStacks();
    int[][] labels = new int[used.length][];
    int count = 0;
    for (int k = 0; k < used.length; k++) {
      labels[k] = new int[dimension(used[k])];
      int at = 0;
      for (FragmentBasis fragment : byStack.get(used[k])) {
        if (fragment.size() > 0) Arrays.fill(labels[k], at, at + fragment.size(), count++);
        at += fragment.size();
      }
    }
    return new Fragments(labels, count);
  }

  private int[] usedStacks() {
    return IntStream.range(0, stacks.count()).filter(stack -> dimension(stack) > 0).toArray();
  }

  private int dimension(int stack) {
    int dimension = 0;
    for (FragmentBasis fragment : byStack.get(stack)) dimension += fragment.size();
    return dimension;
  }
}
