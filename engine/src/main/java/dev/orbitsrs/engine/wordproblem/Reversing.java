package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Rule.Placement;
import org.jspecify.annotations.Nullable;

/**
 * The road of the {@link Reverser}, where rules keep length. Success is a derivation. Failure
 * refutes only if the rules pass the cube condition.
 */
final class Reversing implements Road {
  private final Question question;
  private final Path path = new Path();
  private @Nullable Reverser reverser;
  private int agreed = -1;
  private long triplesPassed;

  Reversing(Question question) {
    this.question = question;
  }

  /** Returns whether a system has only plain rules, on open ends and few enough letters. */
  static boolean suits(RewritingSystem system) {
    for (Rule rule : system.rules()) {
      if (rule.placement() != Placement.ANYWHERE) return false;
    }
    return !system.isPeriodic() && system.alphabet().size() <= Reverser.MOST_LETTERS;
  }

  @Override
  public void advance(Effort effort) {
    if (reverser == null) {
      Chains chains = new Chains(question.moves);
      reverser = Reverser.of(chains, chains.sides(), false, effort);
      if (reverser == null) return;
      reverser.begin(question.first, question.wantsDerivation ? path : null);
    }
    if (agreed < 0) agreed = reverser.pull(question.second, 0, effort);
    if (agreed == question.second.length()) {
      question.prove(Method.REVERSING, path, effort);
      return;
    }
    int letters = question.moves.system().alphabet().size();
    for (; triplesPassed < (long) letters * letters * letters; triplesPassed++) {
      effort.spend(1);
      int r = (int) (triplesPassed / letters / letters);
      int s = (int) (triplesPassed / letters % letters);
      int t = (int) (triplesPassed % letters);
      // A cube that is longer than the question's words cannot occur in them.
      if (reverser.cube(r, s, t, question.first.length(), effort) == Reverser.Cube.FAILS) return;
    }
    question.refute(Method.REVERSING, new Refutation.NoCommonStart(agreed));
  }
}
