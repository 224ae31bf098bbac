package dev.orbitsrs.engine.lengths;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.wordproblem.WordProblem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A class as what its normal form derives by complete rules read backwards. These never shorten a
 * word, so a search within a bound finds all that the class has there, even if it is infinite.
 */
record Ascent(RewritingSystem system, Word foot) {
  /** A completion may never end, so it gets this share of the time. */
  private static final int TIME_SHARE = 30;

  private static final Duration LEAST_TIME = Duration.ofMillis(500);
  private static final int POLL_MASK = 0xFFF;

  static Optional<Ascent> find(RewritingSystem system, Word word, Budget budget) {
    Duration time = budget.timeLeft().dividedBy(TIME_SHARE).plus(LEAST_TIME);
    Optional<RewritingSystem> complete;
    try {
      complete = new WordProblem(system).completion(budget.withTimeout(time));
    } catch (BudgetExceededException endless) {
      return Optional.empty();
    }
    return complete.map(rules -> of(rules, word, budget));
  }

  private static Ascent of(RewritingSystem complete, Word word, Budget budget) {
    List<Rule> down =
        complete.rules().stream()
            .map(rule -> Rule.of(rule.left(), rule.right()).directed())
            .toList();
    List<Rule> up =
        down.stream().map(rule -> Rule.of(rule.right(), rule.left()).directed()).toList();
    Moves reducing = Moves.of(RewritingSystem.of(complete.alphabet(), down).forward());
    return new Ascent(
        RewritingSystem.of(complete.alphabet(), up).forward(), reduce(word, reducing, budget));
  }

  /** Moves letters from the word's end onto a stack, which no rule applies to below its top. */
  private static Word reduce(Word word, Moves moves, Budget budget) {
    IntArrayList unread = new IntArrayList(word.toArray());
    IntArrayList reduced = new IntArrayList();
    for (int steps = 0; !unread.isEmpty(); steps++) {
      if ((steps & POLL_MASK) == 0) budget.poll();
      reduced.push(unread.popInt());
      for (Move move : moves.startingWith(reduced.topInt())) {
        if (!isOnTop(move.from(), reduced)) continue;
        reduced.size(reduced.size() - move.from().length());
        unread.addElements(unread.size(), move.to().toArray());
        break;
      }
    }
    while (!reduced.isEmpty()) unread.push(reduced.popInt());
    return Word.of(unread.toIntArray());
  }

  private static boolean isOnTop(Word factor, IntArrayList stack) {
    for (int k = 0; k < factor.length(); k++) {
      if (k == stack.size() || stack.peekInt(k) != factor.letter(k)) return false;
    }
    return true;
  }
}
