package dev.orbitsrs.engine.exact;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The levels of one system, and the classes of the latest word's suffixes in them. */
final class SuffixClasses {
  /** What a late answer may still take. */
  private static final Duration GRACE = Duration.ofMillis(400);

  private static final long FIRST_TRY_STEPS = 1 << 9;
  private static final long LAST_TRY_STEPS = 1 << 24;
  private static final long STEPS_PER_REPORT = 20_000;

  private final LettersInPlay inPlay;
  private final boolean symmetric;
  private final MovePlan plan;
  private final Meter meter = new Meter();
  private Level[] levels = {};

  /** By suffix length, up to {@link #done}: its class, and the steps that led to it. */
  private int[] roots = {};

  private long[] steps = {};
  private int done;

  SuffixClasses(RewritingSystem system, Word word, Budget budget) {
    inPlay = new LettersInPlay(system, word, budget);
    symmetric = !system.isForward();
    plan = new MovePlan(system, inPlay, word.length(), budget);
  }

  boolean serves(Word word) {
    return inPlay.spells(word) && plan.serves(word.length());
  }

  long bytes() {
    return meter.bytes();
  }

  OrbitState build(Word word, Budget budget, Budget.Lease lease) {
    int length = word.length();
    done = 0;
    meter.charge(lease);
    try {
      if (levels.length <= length) {
        meter.add(20L * (length + 1 - levels.length));
        levels = Arrays.copyOf(levels, length + 1);
        roots = new int[length + 1];
        steps = new long[length + 1];
      }
      if (levels[0] == null) levels[0] = new Level(null, inPlay.size(), plan.at(0), meter);
      saturate(word, budget);
      // The copy takes about as much as the nodes do; where that is tight, make room for it.
      if (budget.bytesLeft() < meter.bytes()) forgetOperations();
      WordSet words = Extraction.of(Word.EMPTY, levels[length], roots[length], inPlay, budget);
      lease.add(words.bytes());
      return new OrbitState(words, words.size(budget), null);
    } finally {
      meter.release();
    }
  }

  private void saturate(Word word, Budget budget) {
    int length = word.length();
    Closure closure = new Closure(levels, budget);
    int[] letters = inPlay.renumber(word);
    roots[0] = levels[0].stride;
    if (symmetric) levels[0].markOneClass(roots[0]);
    long reported = 0;
    for (int next = 1; next <= length; next++) {
      budget.poll();
      if (levels[next] == null)
        levels[next] = new Level(levels[done], inPlay.size(), plan.at(next), meter);
      roots[next] = closure.classOf(levels[next], letters[length - next], roots[done]);
      steps[next] = closure.steps();
      done = next;
      if (steps[done] - reported >= STEPS_PER_REPORT) {
        reported = steps[done];
        budget.report("saturation", shareDone(length));
      }
    }
  }

  /** Takes the work to grow as a power of the length, with the exponent seen so far. */
  private double shareDone(int length) {
    double exponent = Math.log((double) steps[done] / (steps[done / 2] + 1)) / Math.log(2);
    return Math.pow((double) done / length, Math.max(exponent, 1));
  }

  /**
   * After {@link #build} was interrupted, returns the start of the word followed by the class of a
   * long suffix: the longest that can still be copied quickly, if any can.
   */
  @Nullable OrbitState reached(Word word, Budget spent, BudgetExceededException interruption) {
    if (spent.bytesLeft() < 2 * meter.bytes()) forgetOperations();
    Budget grace =
        Budget.unlimited()
            .withTimeout(GRACE)
            .withMemory(Math.max(spent.bytesLeft() - meter.bytes(), 0));
    OrbitState best = null;
    try {
      int copied = 0;
      for (long most = FIRST_TRY_STEPS; copied < done && most <= LAST_TRY_STEPS; most *= 8) {
        int suffix = copied;
        while (suffix < done && steps[suffix + 1] <= most) suffix++;
        if (suffix == copied) continue;
        Word prefix = word.slice(0, word.length() - suffix);
        WordSet words = Extraction.of(prefix, levels[suffix], roots[suffix], inPlay, grace);
        best = new OrbitState(words, words.size(grace), interruption);
        copied = suffix;
      }
      return best;
    } catch (BudgetExceededException tooLarge) {
      return best;
    }
  }

  private void forgetOperations() {
    for (Level level : levels) {
      if (level != null) level.forgetOperations();
    }
  }
}
