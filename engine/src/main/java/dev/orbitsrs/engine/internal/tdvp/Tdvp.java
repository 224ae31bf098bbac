package dev.orbitsrs.engine.internal.tdvp;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.charge.Charges;
import dev.orbitsrs.engine.internal.mps.Blocks;
import dev.orbitsrs.engine.internal.mps.Bond;
import dev.orbitsrs.engine.internal.mps.ChargeTable;
import dev.orbitsrs.engine.internal.mps.Mps;
import dev.orbitsrs.engine.internal.mps.SiteTensor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A state that evolves in imaginary time under H(h) = (1−h)·𝓛 − h·|w⟩⟨w|, starting from the word
 * w, by the one-site time-dependent variational principle with bonds that grow.
 *
 * <p>Between steps the first site is the centre and the others are isometries from the right.
 */
public final class Tdvp implements AutoCloseable {
  /**
   * The longest step that includes TDVP's backward evolution of the bonds. That multiplies errors
   * by exp(δt·‖H‖), so longer steps leave it out. They then lower the energy at every site and
   * relax slow modes much faster than the true evolution, but no longer follow it in time, and leak
   * more into other classes.
   */
  public static final double LONGEST_FAITHFUL_STEP = 1;

  private static final KrylovExponential TIGHT = new KrylovExponential(1e-6, 30);
  private static final KrylovExponential LOOSE = new KrylovExponential(1e-5, 9);

  /** The Laplacian, the charges and the start word, as read in one direction. */
  private record Reading(List<MpoSite> laplacian, ChargeTable charges, Word word) {
    Reading mirrored() {
      List<MpoSite> turned = new ArrayList<>();
      int[] reversed = new int[word.length()];
      for (int site = word.length() - 1; site >= 0; site--) {
        reversed[turned.size()] = word.letter(site);
        turned.add(laplacian.get(site).mirrored());
      }
      return new Reading(turned, charges.mirrored(), Word.of(reversed));
    }
  }

  private final Budget budget;
  private final Budget.Lease lease;
  private final Workers workers;
  private final SiteTensor[] sites;

  // Both are indexed by bond, and hold the side that faces away from the centre.
  private final Environment[] environments;
  private final WordOverlap[] overlaps;

  private Reading reading;
  private Reading opposite;
  private long expansions;
  private double discarded;

  /** Starts at a word of at least one letter; every rule must keep length. */
  public Tdvp(RewritingSystem system, Word word, Budget budget) {
    this.budget = budget;
    int length = word.length();
    int letters = system.alphabet().size();
    lease = budget.lease();
    workers = new Workers(budget);
    sites = new SiteTensor[length];
    environments = new Environment[length + 1];
    overlaps = new WordOverlap[length + 1];
    MpoSite[] laplacian = LaplacianMpo.of(system, length, budget);
    ChargeTable charges =
        ChargeTable.of(Charges.of(system, length, budget), length, letters, budget);
    reading = new Reading(List.of(laplacian), charges, word);
    opposite = reading.mirrored();
    try {
      lease.add(2 * Arrays.stream(laplacian).mapToLong(MpoSite::bytes).sum());
      startAtWord(letters);
    } catch (RuntimeException stopped) {
      lease.close();
      throw stopped;
    }
  }

  private void startAtWord(int letters) {
    long total = 0;
    for (int site = 0; site < sites.length; site++) {
      total = reading.charges.after(site, total, reading.word.letter(site));
    }
    Bond bond = Bond.single(total);
    environments[0] = Environment.outside(bond, LaplacianMpo.AFTER);
    overlaps[0] = WordOverlap.WHOLE;
    for (int site = 0; site < sites.length; site++) {
      budget.poll();
      int letter = opposite.word.letter(site);
      Bond next = Bond.single(opposite.charges.after(site, bond.charge(0), letter));
      SiteTensor tensor = SiteTensor.allowed(bond, letters, next, opposite.charges, site, budget);
      tensor.data()[tensor.offset(0, letter)] = 1;
      sites[site] = tensor;
      environments[site + 1] =
          environments[site].extended(opposite.laplacian.get(site), tensor, workers, budget);
      overlaps[site + 1] = WordOverlap.WHOLE;
      lease.add(tensor.bytes() + environments[site + 1].bytes());
      bond = next;
    }
    environments[sites.length] = Environment.outside(bond, LaplacianMpo.BEFORE);
    mirrorState();
  }

  /**
   * Evolves under H(h) for a time, by one sweep there and one back. Each bond keeps at most {@code
   * chi} Schmidt vectors, and gains {@code spares} to grow into.
   */
  public void step(double h, double time, int chi, int spares) {
    discarded = 0;
    for (int sweep = 0; sweep < 2; sweep++) sweep(h, time / 2, chi, spares);
  }

  /** Drops the spare vectors, so that no bond exceeds {@code chi}. */
  public void compress(int chi) {
    for (int sweep = 0; sweep < 2; sweep++) sweep(0, 0, chi, 0);
  }

  private void sweep(double h, double time, int chi, int spares) {
    boolean faithful = 2 * time <= LONGEST_FAITHFUL_STEP;
    KrylovExponential exponential = faithful ? TIGHT : LOOSE;
    for (int site = 0; ; site++) {
      budget.poll();
      SiteTensor centre = sites[site];
      MpoSite operator = reading.laplacian.get(site);
      Environment right = environments[site + 1];
      WordOverlap rightOverlap = overlaps[site + 1];
      if (time > 0) {
        LocalLaplacian local =
            new LocalLaplacian(environments[site], operator, centre, right, workers);
        exponential.apply(
            hamiltonian(h, local, overlaps[site], centre, reading.word.letter(site), rightOverlap),
            time,
            centre.data(),
            budget);
      }
      if (site == sites.length - 1) break;

      SiteTensor bond = split(site, chi, spares);
      if (time > 0 && faithful) {
        MpoSite passing = MpoSite.passing(operator.rightChannels());
        LocalLaplacian local =
            new LocalLaplacian(environments[site + 1], passing, bond, right, workers);
        exponential.apply(
            hamiltonian(h, local, overlaps[site + 1], bond, 0, rightOverlap),
            -time,
            bond.data(),
            budget);
      }
      replace(site + 1, absorbed(bond, site + 1));
    }
    mirrorState();
    Reading finished = reading;
    reading = opposite;
    opposite = finished;
  }

  private static BiConsumer<double[], double[]> hamiltonian(
      double h,
      LocalLaplacian laplacian,
      WordOverlap left,
      SiteTensor shape,
      int letter,
      WordOverlap right) {
    if (h == 0) return laplacian::apply;
    return (x, y) -> {
      laplacian.apply(x, y);
      Blocks.scale(y, 1 - h);
      left.project(-h, shape, letter, right, x, y);
    };
  }

  /** Makes the centre an isometry, and returns the rest of it as a site with one letter. */
  private SiteTensor split(int site, int chi, int spares) {
    SiteTensor centre = sites[site];
    MpoSite operator = reading.laplacian.get(site);
    BondBasis basis = new BondBasis(centre, reading.charges, site, workers);
    discarded = Math.max(discarded, basis.keep(chi));
    if (spares > 0) {
      basis.expand(new HalfProduct(environments[site], operator, centre), spares, expansions++);
    }
    SiteTensor isometry = basis.isometry();
    replace(site, isometry);
    Environment extended = environments[site].extended(operator, isometry, workers, budget);
    lease.add(extended.bytes() - environments[site + 1].bytes());
    environments[site + 1] = extended;
    overlaps[site + 1] = overlaps[site].extended(isometry, reading.word.letter(site));

    // isometry(l s, k) · centre(l s, r) → bond(k, r)
    Bond kept = isometry.right();
    int[] targets = new int[kept.sectors()];
    Arrays.setAll(targets, k -> centre.stacks().target(isometry.stacks().firstSlot(k)));
    SiteTensor bond = new SiteTensor(kept, 1, targets, centre.right(), budget);
    for (int k = 0; k < targets.length; k++) {
      if (targets[k] < 0) continue;
      Blocks.transposeMultiply(
          1,
          isometry.data(),
          isometry.start(k),
          centre.data(),
          centre.start(targets[k]),
          bond.data(),
          bond.offset(k, 0),
          kept.dimension(k),
          centre.right().dimension(targets[k]),
          isometry.stacks().height(k));
    }
    Blocks.normalise(bond.data());
    return bond;
  }

  // bond(k, l) · site(l, s, r) → (k, s, r)
  private SiteTensor absorbed(SiteTensor bond, int site) {
    SiteTensor old = sites[site];
    SiteTensor centre =
        SiteTensor.allowed(bond.left(), old.letters(), old.right(), reading.charges, site, budget);
    for (int k = 0; k < bond.left().sectors(); k++) {
      int sector = bond.target(k, 0);
      for (int letter = 0; sector >= 0 && letter < old.letters(); letter++) {
        int target = old.target(sector, letter);
        if (target < 0) continue;
        Blocks.multiply(
            1,
            bond.data(),
            bond.offset(k, 0),
            old.data(),
            old.offset(sector, letter),
            centre.data(),
            centre.offset(k, letter),
            bond.left().dimension(k),
            old.right().dimension(target),
            old.left().dimension(sector));
      }
    }
    return centre;
  }

  private void replace(int site, SiteTensor tensor) {
    lease.add(tensor.bytes() - sites[site].bytes());
    sites[site] = tensor;
  }

  private void mirrorState() {
    for (int site = 0; site < sites.length; site++) replace(site, sites[site].mirrored(budget));
    Collections.reverse(Arrays.asList(sites));
    Collections.reverse(Arrays.asList(environments));
    Collections.reverse(Arrays.asList(overlaps));
  }

  /** Returns the Dirichlet energy ⟨ψ|𝓛|ψ⟩. */
  public double energy() {
    double[] x = sites[0].data();
    double[] y = new double[x.length];
    new LocalLaplacian(
            environments[0], reading.laplacian.get(0), sites[0], environments[1], workers)
        .apply(x, y);
    return Math.max(0, Blocks.dot(x, 0, y, 0, x.length));
  }

  /** Returns the most weight that a bond has lost for lack of room since the last step began. */
  public double discarded() {
    return discarded;
  }

  /** Returns the largest dimension of a sector, which decides what a step costs. */
  public int largestBlock() {
    return Arrays.stream(sites).mapToInt(site -> site.right().largest()).max().orElseThrow();
  }

  /** Returns the state as it is now; later steps leave it alone. */
  public Mps state() {
    SiteTensor[] copy = sites.clone();
    // Only the centre is ever changed in place.
    copy[0] = sites[0].copy(budget);
    return Mps.of(List.of(copy), budget);
  }

  /** Gives the state's memory back to the budget. */
  @Override
  public void close() {
    lease.close();
  }
}
