package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Rule.Placement;
import dev.orbitsrs.engine.Word;
import java.util.Arrays;

/**
 * Checks a derivation against the rules as they were written. It shares no code with the solvers,
 * not even their notion of where a rule fits, so that one mistake cannot fool both.
 */
final class Replay {
  private final RewritingSystem system;
  private int[] letters;
  private int length;

  private Replay(RewritingSystem system, Word start) {
    this.system = system;
    letters = start.toArray();
    length = letters.length;
  }

  /** Throws {@link IllegalStateException} unless the steps lead from one word to the other. */
  static void check(
      RewritingSystem system, Word start, Derivation derivation, Word end, Budget budget) {
    Replay replay = new Replay(system, start);
    int number = 0;
    for (Derivation.Step step : derivation.steps()) {
      if (++number % 256 == 0) budget.poll();
      if (!replay.standsThere(step) || !replay.followsItsRule(step)) {
        throw new IllegalStateException("step " + number + " of a derivation is wrong: " + step);
      }
      replay.take(step);
    }
    if (!Word.of(Arrays.copyOf(replay.letters, replay.length)).equals(end)) {
      throw new IllegalStateException("a derivation ends at the wrong word");
    }
  }

  private boolean standsThere(Derivation.Step step) {
    int span = step.from().length();
    if (step.position() < 0 || step.position() > length || span > length) return false;
    if (!system.isPeriodic() && step.position() + span > length) return false;
    for (int k = 0; k < span; k++) {
      if (letters[(step.position() + k) % length] != step.from().letter(k)) return false;
    }
    return true;
  }

  private boolean followsItsRule(Derivation.Step step) {
    Rule rule = system.rules().get(step.rule());
    return rewrites(step, rule, rule.left(), rule.right())
        || rewrites(step, rule, rule.right(), rule.left());
  }

  private boolean rewrites(Derivation.Step step, Rule rule, Word from, Word to) {
    Placement placement = rule.placement();
    int end = step.position() + step.from().length();
    if (placement == Placement.START && step.position() != 0) return false;
    if (placement == Placement.END && end != length) return false;
    if (placement == Placement.FIXED && end > length) return false;
    if (placement != Placement.GAPPED && placement != Placement.FIXED) {
      return step.from().equals(from) && step.to().equals(to);
    }
    int[] spanned = step.from().toArray();
    boolean[] named = new boolean[spanned.length];
    for (int k = 0; k < from.length(); k++) {
      int at = rule.offset(k);
      if (placement == Placement.FIXED) at += (at < 0 ? length : 0) - step.position();
      if (at < 0 || at >= spanned.length || named[at] || spanned[at] != from.letter(k))
        return false;
      named[at] = true;
      spanned[at] = to.letter(k);
    }
    return named[0] && named[spanned.length - 1] && step.to().equals(Word.of(spanned));
  }

  private void take(Derivation.Step step) {
    int growth = step.to().length() - step.from().length();
    if (growth != 0) {
      int end = step.position() + step.from().length();
      if (length + growth > letters.length) letters = Arrays.copyOf(letters, 2 * (length + growth));
      System.arraycopy(letters, end, letters, end + growth, length - end);
      length += growth;
    }
    for (int k = 0; k < step.to().length(); k++) {
      letters[(step.position() + k) % length] = step.to().letter(k);
    }
  }
}
