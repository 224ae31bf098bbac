package dev.orbitsrs.engine.wordproblem;

import static java.util.Objects.requireNonNull;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The race for a finite complete system on the letters themselves, under some shortlex order. */
final class CompleteSystem {
  private CompleteSystem() {}

  static Optional<RewritingSystem> find(Alphabet alphabet, Completions completions, Budget budget) {
    if (!completions.presentation.isMonoid()) return Optional.empty();
    List<Completion> entered = new ArrayList<>();
    try (Race race = new Race(budget)) {
      for (int order = 0; order < completions.count(); order++) {
        if (!completions.order(order).isShortlex()) continue;
        Completion completion = completions.get(order);
        entered.add(completion);
        race.enter(
            Method.COMPLETION,
            effort -> {
              effort.hold(completion.bytes());
              while (!completion.isFinished()) completion.step(effort);
            },
            order == 0 ? 0.5 : 0.1);
      }
      while (!race.isEmpty()) {
        race.nextRound();
        race.turn(Long.MAX_VALUE);
        for (Completion completion : entered) {
          if (completion.isFinished()) return Optional.of(written(alphabet, completion));
        }
      }
      throw requireNonNull(race.shortage());
    }
  }

  private static RewritingSystem written(Alphabet alphabet, Completion completion) {
    Ordering order = completion.order();
    List<Rule> rules = new ArrayList<>();
    for (Lemma rule : completion.rules()) {
      Word left = Word.of(order.decode(rule.left));
      rules.add(Rule.of(left, Word.of(order.decode(rule.right))).directed());
    }
    return RewritingSystem.of(alphabet, rules);
  }
}
