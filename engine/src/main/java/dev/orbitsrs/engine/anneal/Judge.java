package dev.orbitsrs.engine.anneal;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.internal.mps.Mps;
import dev.orbitsrs.engine.internal.mps.Projection;
import dev.orbitsrs.engine.internal.mps.Scaled;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.engine.query.Language;
import java.math.BigInteger;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Tells which words of an annealed state belong there: by the exact class if that is cheap, and
 * else by the word-problem solver.
 */
final class Judge {
  /** How many words a verdict rests on at least. */
  static final int SAMPLES = 1000;

  /** Where the leak or the bias is near its limit, so many are drawn, lest noise decide. */
  private static final int SAMPLES_IF_CLOSE = 6000;

  private static final Duration EXACT_TIME = Duration.ofSeconds(20);
  private static final long EXACT_BYTES = 256L << 20;

  private final RewritingSystem system;
  private final Word word;
  private final @Nullable Language exact;

  private Judge(RewritingSystem system, Word word, @Nullable Language exact) {
    this.system = system;
    this.word = word;
    this.exact = exact;
  }

  static Judge of(RewritingSystem system, Word word, Budget budget) {
    // Its stages would break up the progress of the anneal.
    Budget quiet = budget.withProgress(progress -> {});
    Budget share = quiet.withTimeout(EXACT_TIME).withMemory(EXACT_BYTES);
    OrbitState orbit = OrbitState.of(system, word, share);
    budget.poll();
    return orbit.isComplete()
        ? new Judge(system, word, Language.of(system.alphabet(), orbit.words()))
        : bySolver(system, word);
  }

  static Judge bySolver(RewritingSystem system, Word word) {
    return new Judge(system, word, null);
  }

  /** Returns the judge of a state that has been projected on a filter. */
  Judge narrowed(Filter filter, Budget budget) {
    return exact == null ? this : new Judge(system, word, exact.where(filter, budget));
  }

  /** Returns the words that belong, if they are known. */
  @Nullable Language exact() {
    return exact;
  }

  /** Returns a test of many words, for one thread. */
  Membership membership(Budget budget) {
    return new Membership(system, word, exact == null ? null : exact.words(), budget);
  }

  /**
   * What samples say of a state.
   *
   * @param leak the share of them that was not shown to be in the class
   * @param undecided the share of them that the solver gave up on
   * @param bias by what share the state's count differs from that of its part in the class
   * @param fidelity the squared overlap with the exact state, if that is known
   */
  record Verdict(double leak, double undecided, double bias, OptionalDouble fidelity) {
    /** Returns how much of the class the state's part in the class misses; 0 if not known. */
    double missing() {
      return fidelity.isEmpty() || leak == 1 ? 0 : 1 - fidelity.getAsDouble() / (1 - leak);
    }
  }

  /**
   * Samples a state. Its count is (Σψ)², and a leak of 1% into a class as large as the true one
   * adds 20% to that. But the mean of 1/ψ over the samples estimates Σψ, and the samples in the
   * class estimate its part of the sum, with little noise since ψ is flat there.
   */
  Verdict verdict(Mps state, Membership membership, Budget budget) {
    Scaled sum = Projection.sum(state, budget);
    membership.startBatch();
    SplittableRandom random = new SplittableRandom(0);
    OptionalDouble fidelity = fidelity(state, budget);
    int inside = 0;
    double shares = 0;
    for (int drawn = 1; ; drawn++) {
      Word sample = state.sample(random);
      if (membership.test(sample)) {
        Scaled amplitude = state.amplitude(sample);
        inside++;
        shares += amplitude.sign() * sum.sign() * Math.exp(-amplitude.log() - sum.log());
      }
      if (drawn != SAMPLES && drawn != SAMPLES_IF_CLOSE) continue;
      double leak = (double) (drawn - inside) / drawn;
      double bias =
          shares > 0 ? Math.abs(inside / shares * drawn / shares - 1) : Double.POSITIVE_INFINITY;
      boolean close = leak > 0 && (isClose(leak) || isClose(bias));
      if (drawn == SAMPLES_IF_CLOSE || !close) {
        return new Verdict(leak, (double) membership.undecided() / drawn, bias, fidelity);
      }
    }
  }

  private static boolean isClose(double error) {
    return error > 0.015 && error < 0.08;
  }

  private OptionalDouble fidelity(Mps state, Budget budget) {
    if (exact == null) return OptionalDouble.empty();
    WordSet words = exact.words();
    if (words.isEmpty()) return OptionalDouble.of(0);
    double log = 2 * Projection.sum(state, words, budget).log() - log(words.size(budget));
    return OptionalDouble.of(Math.min(1, Math.exp(log)));
  }

  static double log(BigInteger number) {
    int dropped = Math.max(0, number.bitLength() - Long.SIZE);
    return Math.log(number.shiftRight(dropped).doubleValue()) + dropped * Math.log(2);
  }

  long bytes() {
    return exact == null ? 0 : exact.words().bytes();
  }
}
