package dev.orbitsrs.engine.quantum;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.spectrum.ClassGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.List;

/**
 * Prepares a word's orbit state as hardware would, on a complex vector over the words that it can
 * reach. The class gives that vector its basis and judges the result; it plays no part in the
 * evolution or the tuning.
 */
public final class Simulator {
  /** The most words that a state vector may have. */
  public static final int MAX_WORDS = 1 << 20;

  /** The most edge updates in one preparation: about a minute. */
  private static final long MAX_WORK = 20_000_000_000L;

  /** A chosen τ is no longer doubled once a run would take this many edge updates. */
  private static final long CHOSEN_WORK = 1_000_000_000L;

  /** The step lengths tried where only the number of steps is given. */
  private static final List<Double> STEP_LENGTHS = List.of(0.1, 0.2, 0.4, 0.8);

  private final RewritingSystem system;
  private final ClassGraph graph;
  private final Evolution evolution;

  private Simulator(RewritingSystem system, ClassGraph graph, Evolution evolution) {
    this.system = system;
    this.graph = graph;
    this.evolution = evolution;
  }

  /**
   * Returns the simulator for a start word and its class.
   *
   * @throws IllegalArgumentException if the system is forward or changes length, or the class lacks
   *     the word or has more than {@link #MAX_WORDS} words
   */
  public static Simulator of(RewritingSystem system, Word word, WordSet itsClass, Budget budget) {
    if (!itsClass.contains(word)) throw new IllegalArgumentException("the class lacks the word");
    if (itsClass.size(budget).compareTo(BigInteger.valueOf(MAX_WORDS)) > 0) {
      throw new IllegalArgumentException("a state vector holds at most " + MAX_WORDS + " words");
    }
    try (Budget.Lease lease = budget.lease()) {
      List<Term> terms = Term.inOrder(system, word.length(), lease);
      ClassGraph graph = ClassGraph.of(system, itsClass, budget);
      lease.add(graph.bytes() + 32 * graph.edgeCount());
      Long2ObjectOpenHashMap<IntArrayList> byTerm = edgesByTerm(graph);
      IntArrayList ends = new IntArrayList();
      for (Term term : terms) {
        budget.poll();
        IntArrayList edges = byTerm.remove(key(term.rule(), term.sites(system, word.length())[0]));
        if (edges != null) ends.addAll(edges);
      }
      Evolution evolution = new Evolution(graph.size(), graph.vertex(word), ends.toIntArray());
      return new Simulator(system, graph, evolution);
    }
  }

  private static Long2ObjectOpenHashMap<IntArrayList> edgesByTerm(ClassGraph graph) {
    Long2ObjectOpenHashMap<IntArrayList> byTerm = new Long2ObjectOpenHashMap<>();
    graph
        .edges()
        .forEach(
            edge -> {
              IntArrayList ends =
                  byTerm.computeIfAbsent(
                      key(edge.rule(), edge.position()), k -> new IntArrayList());
              ends.add(2 * edge.from());
              ends.add(2 * edge.to());
            });
    return byTerm;
  }

  private static long key(int rule, int position) {
    return (long) rule << 32 | position;
  }

  /** Returns the most steps that a preparation of this kind may have on this class. */
  public int maxSteps(Preparation preparation) {
    return (int) (MAX_WORK / work(preparation.tuned(), 1));
  }

  private long work(boolean tuned, long steps) {
    return (tuned ? Tuning.FEWEST_RUNS : 1) * steps * evolution.stepCost();
  }

  /**
   * Runs a preparation. Where neither τ nor the steps are given, τ is doubled until the state has
   * the wanted fidelity or no run of a few seconds would reach it; see {@link
   * PreparedState#fidelity}.
   *
   * @throws IllegalArgumentException if it has more than {@link #maxSteps}
   */
  public PreparedState prepare(Preparation preparation, double wantedFidelity, Budget budget) {
    if (preparation.leastSteps() > maxSteps(preparation)) {
      throw new IllegalArgumentException("more than " + maxSteps(preparation) + " steps");
    }
    int steps = (int) preparation.leastSteps();
    try (Budget.Lease lease = budget.lease()) {
      // Three vectors, and for QAOA the optimiser's copies of the angles.
      long angles = preparation instanceof Preparation.Qaoa ? 256L * steps : 0;
      lease.add(graph.bytes() + evolution.bytes() + 48L * graph.size() + angles);
      if (!(preparation instanceof Preparation.Anneal anneal)) {
        return run(Tuning.angles(evolution, steps, budget), budget);
      }
      if (anneal.tau().isPresent()) {
        return anneal(anneal.tau().getAsDouble(), steps, anneal.tuned(), budget);
      }
      if (anneal.steps().isPresent())
        return anneal(bestTau(steps, budget), steps, anneal.tuned(), budget);
      for (; ; steps *= 2) {
        PreparedState state =
            anneal(steps * Preparation.Anneal.STEP, steps, anneal.tuned(), budget);
        double headroom = (double) CHOSEN_WORK / work(anneal.tuned(), steps);
        // The orbit state's amplitude grows about in proportion to τ at best.
        boolean inReach = headroom >= 2 && state.fidelity() * headroom * headroom >= wantedFidelity;
        if (state.fidelity() >= wantedFidelity || !inReach) return state;
      }
    }
  }

  private double bestTau(int steps, Budget budget) {
    double tau = 0;
    double leastEnergy = Double.POSITIVE_INFINITY;
    for (double length : STEP_LENGTHS) {
      double energy = anneal(length * steps, steps, false, budget).dirichletEnergy();
      if (energy < leastEnergy) {
        leastEnergy = energy;
        tau = length * steps;
      }
    }
    return tau;
  }

  private PreparedState anneal(double tau, int steps, boolean tuned, Budget budget) {
    return run(
        tuned ? Tuning.pace(evolution, tau, steps, budget) : Schedule.linear(tau, steps), budget);
  }

  /** Returns the state that a schedule reaches. */
  public PreparedState run(Schedule schedule, Budget budget) {
    double[] amplitudes = evolution.run(schedule, budget);
    return new PreparedState(
        system.alphabet(), graph, schedule, amplitudes, evolution.energy(amplitudes));
  }

  Evolution evolution() {
    return evolution;
  }
}
