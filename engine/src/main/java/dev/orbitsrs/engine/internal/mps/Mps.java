package dev.orbitsrs.engine.internal.mps;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A finished matrix product state, whose outer bonds have dimension 1. It has no canonical form: in
 * its place it keeps, for each sector of each bond, the Gram matrix of the states to the right.
 * Results are those of the state scaled to norm 1.
 */
public final class Mps {
  private final List<SiteTensor> sites;
  private final double[][][] grams;

  private Mps(List<SiteTensor> sites, double[][][] grams) {
    this.sites = sites;
    this.grams = grams;
  }

  /** Returns the state of these sites, which nobody may change afterwards. */
  public static Mps of(List<SiteTensor> sites, Budget budget) {
    double[][][] grams = new double[sites.size() + 1][][];
    grams[sites.size()] = new double[][] {{1}};
    for (int at = sites.size() - 1; at >= 0; at--) {
      SiteTensor site = sites.get(at);
      grams[at] = new double[site.left().sectors()][];
      for (int sector = 0; sector < grams[at].length; sector++) {
        budget.poll();
        int rows = site.left().dimension(sector);
        double[] gram = Blocks.allocate((long) rows * rows, budget);
        for (int letter = 0; letter < site.letters(); letter++) {
          int target = site.target(sector, letter);
          if (target < 0) continue;
          // site(l, s, r) · gram(r, r') · site(l', s, r') → (l, l')
          int block = site.offset(sector, letter);
          int inner = site.right().dimension(target);
          double[] half = new double[rows * inner];
          Blocks.multiply(
              1, site.data(), block, grams[at + 1][target], 0, half, 0, rows, inner, inner);
          Blocks.multiplyTransposed(1, half, 0, site.data(), block, gram, 0, rows, rows, inner);
        }
        grams[at][sector] = gram;
      }
    }
    return new Mps(List.copyOf(sites), grams);
  }

  /** Returns the number of sites. */
  public int length() {
    return sites.size();
  }

  SiteTensor site(int at) {
    return sites.get(at);
  }

  double[] gram(int bond, int sector) {
    return grams[bond][sector];
  }

  /** Returns ⟨ψ|ψ⟩ of the tensors as they are. */
  public double squaredNorm() {
    return grams[0][0][0];
  }

  /** Returns the largest bond dimension. */
  public int bondDimension() {
    return sites.stream().mapToInt(site -> site.right().dimension()).max().orElse(1);
  }

  /** Returns the memory that the state takes. */
  public long bytes() {
    long bytes = sites.stream().mapToLong(SiteTensor::bytes).sum();
    for (double[][] bond : grams) {
      for (double[] gram : bond) bytes += 8L * gram.length + 24;
    }
    return bytes;
  }

  /** Returns ⟨word|ψ⟩ for a word as long as the state. */
  public Scaled amplitude(Word word) {
    double[] row = {1};
    double log = -Math.log(squaredNorm()) / 2;
    int sector = 0;
    for (int at = 0; at < length(); at++) {
      SiteTensor site = site(at);
      if (site.target(sector, word.letter(at)) < 0) return Scaled.ZERO;
      row = advanced(row, site, sector, word.letter(at));
      sector = site.target(sector, word.letter(at));
      log += Math.log(Blocks.normalise(row));
    }
    return Scaled.of(row[0], log);
  }

  /** Draws a word with the probability |⟨word|ψ⟩|², each letter given those before it. */
  public Word sample(SplittableRandom random) {
    int[] letters = new int[length()];
    double[] row = {1};
    int sector = 0;
    for (int at = 0; at < letters.length; at++) {
      SiteTensor site = site(at);
      double[] chosen = row;
      double total = 0;
      for (int letter = 0; letter < site.letters(); letter++) {
        int target = site.target(sector, letter);
        if (target < 0) continue;
        double[] next = advanced(row, site, sector, letter);
        double[] half = new double[next.length];
        Blocks.multiply(1, next, 0, grams[at + 1][target], 0, half, 0, 1, next.length, next.length);
        double weight = Math.abs(Blocks.dot(half, 0, next, 0, next.length));
        total += weight;
        // Each letter displaces the choice so far with its share of the weight so far.
        if (random.nextDouble() * total < weight) {
          letters[at] = letter;
          chosen = next;
        }
      }
      row = chosen;
      Blocks.normalise(row);
      sector = site.target(sector, letters[at]);
    }
    return Word.of(letters);
  }

  private static double[] advanced(double[] row, SiteTensor site, int sector, int letter) {
    double[] next = new double[site.right().dimension(site.target(sector, letter))];
    site.advance(row, sector, letter, next);
    return next;
  }
}
