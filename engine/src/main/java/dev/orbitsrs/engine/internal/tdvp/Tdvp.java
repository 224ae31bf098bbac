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
import dev.orbitsrs.engine.internal.mps.Stacks;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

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

  private final RewritingSystem system;
  private final Budget budget;
  private final Budget.Lease lease;
  private final Workers workers;
  private final SiteTensor[] sites;

  // Both are indexed by bond, and hold the side that faces away from the centre.
  private final Environment[] environments;
  private final WordOverlap[] overlaps;

  /** The Laplacian itself, read from the right. */
  private final Reading untilted;

  private Reading reading;
  private Reading opposite;
  private Fragments fragments = Fragments.EDGE;
  private long expansions;
  private double discarded;
  private IntToDoubleFunction mixedLoss = most -> 0;
  private boolean mixing;
  private double tilt;

  /** Starts at a word of at least one letter; every rule must keep length. */
  public Tdvp(RewritingSystem system, Word word, Budget budget) {
    this.system = system;
    this.budget = budget;
    int length = word.length();
    int letters = system.alphabet().size();
    lease = budget.lease();
    workers = new Workers(budget);
    sites = new SiteTensor[length];
    environments = new Environment[length + 1];
    overlaps = new WordOverlap[length + 1];
    MpoSite[] laplacian = LaplacianMpo.of(system, length, 0, budget);
    ChargeTable charges =
        ChargeTable.of(Charges.of(system, length, budget), length, letters, budget);
    reading = new Reading(List.of(laplacian), charges, word);
    opposite = reading.mirrored();
    untilted = opposite;
    try {
      lease.add(3 * reading.bytes());
      startAtWord(letters);
    } catch (RuntimeException stopped) {
      lease.close();
      throw stopped;
    }
  }

  private void startAtWord(int letters) {
    long total = 0;
    for (int site = 0; site < sites.length; site++) {
      total = reading.charges().after(site, total, reading.word().letter(site));
    }
    Bond bond = Bond.single(total);
    environments[0] = Environment.outside(bond, LaplacianMpo.AFTER);
    overlaps[0] = WordOverlap.WHOLE;
    for (int site = 0; site < sites.length; site++) {
      budget.poll();
      int letter = opposite.word().letter(site);
      Bond next = Bond.single(opposite.charges().after(site, bond.charge(0), letter));
      SiteTensor tensor = SiteTensor.allowed(bond, letters, next, opposite.charges(), site, budget);
      tensor.data()[tensor.offset(0, letter)] = 1;
      sites[site] = tensor;
      environments[site + 1] =
          environments[site].extended(opposite.operator().get(site), tensor, workers, budget);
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

  /**
   * From now on lets a basis vector combine {@linkplain Fragments fragments}. Where these are many,
   * that needs a far smaller χ; but truncation then leaks into other classes.
   */
  public void mix() {
    mixing = true;
  }

  /** Returns whether {@link #mix} has been called. */
  public boolean isMixing() {
    return mixing;
  }

  /**
   * Puts 𝓛 − μ·D in the place of 𝓛, where D counts the rewrites that fit a word and 0 ≤ μ &lt; 1.
   * That joins the same words, but its ground state in a class favours those with many rewrites.
   */
  public void tilt(double mu) {
    if (mu == tilt) return;
    tilt = mu;
    Reading tilted = reading.with(LaplacianMpo.of(system, sites.length, mu, budget));
    lease.add(2 * (tilted.bytes() - reading.bytes()));
    reading = tilted;
    opposite = reading.mirrored();
    for (int site = sites.length - 1; site > 0; site--) {
      replace(site, fromRight(environments[site + 1], opposite, site));
    }
  }

  /** Extends the environment on the right of a site over it, given the mirrored reading. */
  private Environment fromRight(Environment right, Reading mirrored, int site) {
    budget.poll();
    MpoSite operator = mirrored.operator().get(sites.length - 1 - site);
    return right.extended(operator, sites[site].mirrored(budget), workers, budget);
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
      MpoSite operator = reading.operator().get(site);
      Environment right = environments[site + 1];
      WordOverlap rightOverlap = overlaps[site + 1];
      if (time > 0) {
        LocalLaplacian local =
            new LocalLaplacian(environments[site], operator, centre, right, workers);
        exponential.apply(
            hamiltonian(
                h, local, overlaps[site], centre, reading.word().letter(site), rightOverlap),
            time,
            centre.data(),
            budget);
      }
      if (site == sites.length - 1) break;

      BondMatrix matrix = split(site, chi, spares);
      if (time > 0 && faithful) {
        SiteTensor bond = matrix.tensor();
        MpoSite passing = MpoSite.passing(operator.rightChannels());
        LocalLaplacian local =
            new LocalLaplacian(environments[site + 1], passing, bond, right, workers);
        exponential.apply(
            hamiltonian(h, local, overlaps[site + 1], bond, 0, rightOverlap),
            -time,
            bond.data(),
            budget);
      }
      replace(site + 1, matrix.times(sites[site + 1], reading.charges(), site + 1, budget));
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

  /** Makes the centre an isometry, and returns the rest of it. */
  private BondMatrix split(int site, int chi, int spares) {
    SiteTensor centre = sites[site];
    MpoSite operator = reading.operator().get(site);
    Fragments before = site == 0 ? Fragments.EDGE : fragments;
    Function<Stacks, List<List<int[]>>> grouping =
        mixing ? Fragments::mixed : stacks -> before.extended(environments[site], operator, stacks);
    ChargeTable charges = reading.charges();
    BondBasis basis = new BondBasis(centre, charges, site, grouping, workers);
    double lost = basis.keep(chi);
    if (lost > discarded) {
      discarded = lost;
      mixedLoss =
          most -> new BondBasis(centre, charges, site, Fragments::mixed, workers).keep(most);
    }
    if (spares > 0) {
      basis.expand(new HalfProduct(environments[site], operator, centre), spares, expansions++);
    }
    SiteTensor isometry = basis.isometry();
    replace(site, isometry);
    fragments = basis.fragments();
    replace(site + 1, environments[site].extended(operator, isometry, workers, budget));
    overlaps[site + 1] = overlaps[site].extended(isometry, reading.word().letter(site));
    return BondMatrix.between(isometry, centre, budget);
  }

  private void replace(int site, SiteTensor tensor) {
    lease.add(tensor.bytes() - sites[site].bytes());
    sites[site] = tensor;
  }

  private void replace(int bond, Environment environment) {
    lease.add(environment.bytes() - environments[bond].bytes());
    environments[bond] = environment;
  }

  private void mirrorState() {
    for (int site = 0; site < sites.length; site++) replace(site, sites[site].mirrored(budget));
    Collections.reverse(Arrays.asList(sites));
    Collections.reverse(Arrays.asList(environments));
    Collections.reverse(Arrays.asList(overlaps));
  }

  /** Returns the Dirichlet energy ⟨ψ|𝓛|ψ⟩. */
  public double energy() {
    if (tilt == 0) return Math.max(0, tiltedEnergy());
    Environment right = environments[sites.length];
    for (int site = sites.length - 1; site > 0; site--) right = fromRight(right, untilted, site);
    return Math.max(0, expectation(untilted.operator().get(sites.length - 1).mirrored(), right));
  }

  /** Returns ⟨ψ|𝓛 − μ·D|ψ⟩, which the steps lower. */
  public double tiltedEnergy() {
    return expectation(reading.operator().get(0), environments[1]);
  }

  private double expectation(MpoSite first, Environment right) {
    double[] x = sites[0].data();
    double[] y = new double[x.length];
    new LocalLaplacian(environments[0], first, sites[0], right, workers).apply(x, y);
    return Blocks.dot(x, 0, y, 0, x.length);
  }

  /** Returns the most weight that a bond has lost for lack of room since the last step began. */
  public double discarded() {
    return discarded;
  }

  /** Returns what the bond that lost most would have lost with mixed vectors, and so many. */
  public double discardedIfMixing(int chi) {
    return mixedLoss.applyAsDouble(chi);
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
