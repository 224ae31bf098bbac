package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.exact.WordSet;
import java.util.List;
import java.util.Optional;

/** The race for one question: which roads enter it when, and when it is over. */
final class Decision {
  // Rounds in which the dearer roads enter. Most questions are over before they are even loaded.
  private static final int COMPLETION_ROUND = 1;
  private static final int OTHER_ORDERS_ROUND = 3;
  private static final int SATURATION_ROUND = 4;

  /** The work, a few seconds' worth, that a proved answer may wait for a derivation. */
  private static final long WORK_FOR_A_DERIVATION = 600_000_000;

  /** The work spent on bettering a derivation that has more than a few steps a letter. */
  private static final long WORK_FOR_A_SHORTER_ONE = 4_000_000;

  private static final int FEW_STEPS_A_LETTER = 3;

  private final WordProblem problem;
  private final Question question;
  private final RewritingSystem system;
  private final int maxLength;
  private final KnownClasses known;
  private final Budget budget;
  private final int length;
  private int leadingOrder;
  // The race's work when the words were proved equivalent, and when they got a derivation.
  private long provedAt = -1;
  private long derivedAt = -1;
  private boolean saturationHasAll;

  Decision(
      WordProblem problem, Question question, int maxLength, KnownClasses known, Budget budget) {
    this.problem = problem;
    this.question = question;
    this.maxLength = maxLength;
    this.known = known;
    this.budget = budget;
    system = question.moves.system();
    length = Math.max(question.first.length(), question.second.length());
  }

  Verdict run() {
    BudgetExceededException interruption;
    try (Race race = new Race(budget)) {
      try {
        run(race);
        interruption = race.shortage();
      } catch (BudgetExceededException exceeded) {
        interruption = exceeded;
      }
      for (Method method : race.starved()) question.noteOutOfMemory(method);
    }
    return question.verdict(interruption, budget);
  }

  private void run(Race race) {
    race.enter(Method.CHARGES, problem.invariants().road(question), 0.25);
    race.turn(Long.MAX_VALUE);
    if (!question.isDecided()) lookUp();
    if (workLeft(race) <= 0) return;
    Actions actions = problem.actions();
    if (!actions.isEmpty()) race.enter(Method.QUOTIENT, actions.road(question), 0);
    race.enter(Method.SEARCH, new Search(question, maxLength), system.keepsLength() ? 0.1 : 0.3);
    for (long left; (left = workLeft(race)) > 0; ) {
      if (question.isProved()) {
        race.withdraw(Method.CHARGES);
        race.withdraw(Method.SATURATION);
      }
      if (race.nextRound()) enter(race);
      if (deservesRetry(race)) retry(race);
      if (race.isEmpty() && race.round() >= SATURATION_ROUND) return;
      // Near the end, no one road takes all that is left.
      race.turn(Math.max(left / 3, Race.FIRST_SLICE));
    }
  }

  /** Returns how long the race goes on: until a proof, then a while for a good derivation. */
  private long workLeft(Race race) {
    if (!question.isDecided()) return Long.MAX_VALUE;
    if (!question.isProved() || !question.wantsDerivation) return 0;
    if (question.lacksDerivation()) {
      if (provedAt < 0) provedAt = race.work();
      long patience =
          question.sawTooLong()
              ? WORK_FOR_A_DERIVATION / 4
              : Math.max(WORK_FOR_A_DERIVATION, provedAt);
      return provedAt + patience - race.work();
    }
    if (question.steps() <= FEW_STEPS_A_LETTER * length) return 0;
    if (derivedAt < 0) derivedAt = race.work();
    return derivedAt + WORK_FOR_A_SHORTER_ONE - race.work();
  }

  /** Returns whether saturation lacked the memory that the completions have now given up. */
  private boolean deservesRetry(Race race) {
    return !saturationHasAll
        && !question.isDecided()
        && race.starved().contains(Method.SATURATION)
        && !race.has(Method.COMPLETION);
  }

  private void retry(Race race) {
    saturationHasAll = true;
    race.enterInFront(Method.SATURATION, new ExactClass(question, known, race.news), 1);
  }

  private void lookUp() {
    if (!system.keepsLength()) return;
    Optional<WordSet> ofFirst = known.classOf(question.first);
    Optional<WordSet> either = ofFirst.isPresent() ? ofFirst : known.classOf(question.second);
    if (either.isPresent()) {
      question.lookUp(Method.KNOWN_CLASS, either.get(), ofFirst.isPresent(), budget);
    }
  }

  /** Enters the roads of a new round, each with its share of the memory. */
  private void enter(Race race) {
    Completions completions = problem.completions();
    Presentation presentation = completions.presentation;
    boolean keepsLength = system.keepsLength();
    double forCompletion = keepsLength ? 0.2 : 0.4;
    switch (race.round()) {
      case COMPLETION_ROUND -> {
        if (Reversing.suits(system)) {
          Road road = keepsLength ? new Reversing(question) : new Fractions(question);
          race.enter(Method.REVERSING, road, 0.2);
        }
        if (keepsLength) race.enter(Method.SEARCH, new Alignment(question), 0.1);
        leadingOrder = Math.max(completions.decisive(length), 0);
        race.enter(Method.COMPLETION, normalForms(leadingOrder), forCompletion);
      }
      case OTHER_ORDERS_ROUND -> {
        for (int order = 0; order < completions.count(); order++) {
          if (order == leadingOrder) continue;
          race.enter(Method.COMPLETION, normalForms(order), forCompletion / completions.count());
        }
        if (keepsLength && !presentation.faithful) {
          Road road = new Wandering(question, presentation, completions.get(leadingOrder));
          race.enter(Method.SEARCH, road, 0.1);
        }
      }
      case SATURATION_ROUND -> {
        if (question.isDecided()) return;
        if (presentation.isMonoid()) {
          for (boolean fromRight : List.of(false, true)) {
            Road road = new Quotients(question, presentation.plain, fromRight, problem.actions());
            race.enter(Method.QUOTIENT, road, 0);
          }
        }
        if (keepsLength) {
          saturationHasAll = !race.has(Method.COMPLETION);
          Road road = new ExactClass(question, known, race.news);
          race.enterInFront(Method.SATURATION, road, saturationHasAll ? 1 : 0.5);
        }
      }
      default -> budget.report("word problem", Double.NaN);
    }
  }

  private Road normalForms(int order) {
    Completions completions = problem.completions();
    Completion rival = order == leadingOrder ? null : completions.get(leadingOrder);
    return new NormalForms(question, completions.presentation, completions.get(order), rival);
  }
}
