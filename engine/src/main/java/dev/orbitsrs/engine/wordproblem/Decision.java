package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.exact.WordSet;
import java.util.Optional;

/** The race for one question: which roads enter it when, and when it is over. */
final class Decision {
  // Rounds in which the dearer roads enter. Most questions are over before they are even loaded.
  private static final int ALIGNMENT_ROUND = 1;
  private static final int OTHER_ORDERS_ROUND = 3;
  private static final int QUOTIENT_ROUND = 4;
  private static final int SATURATION_ROUND = 4;

  /** The work, about two seconds' worth, that a proved answer may wait for a derivation. */
  private static final long WORK_FOR_A_DERIVATION = 400_000_000;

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
    race.enter(Method.SEARCH, new Search(question, maxLength), system.keepsLength() ? 0.1 : 0.3);
    // The work after which the race ends: first while a derivation is missing, then with one.
    long derivationDeadline = -1;
    long shorterDeadline = -1;
    boolean retried = false;
    while (!question.isDecided() || (question.isProved() && question.wantsDerivation)) {
      long deadline = Long.MAX_VALUE;
      if (question.lacksDerivation()) {
        if (derivationDeadline < 0) {
          derivationDeadline = race.work() + Math.max(WORK_FOR_A_DERIVATION, race.work());
          race.withdraw(Method.CHARGES);
          race.withdraw(Method.SATURATION);
        }
        deadline = derivationDeadline;
      } else if (question.isProved()) {
        if (question.steps() <= FEW_STEPS_A_LETTER * length) return;
        if (shorterDeadline < 0) shorterDeadline = race.work() + WORK_FOR_A_SHORTER_ONE;
        race.withdraw(Method.SATURATION);
        deadline = shorterDeadline;
      }
      if (race.work() >= deadline) return;
      if (race.nextRound()) enter(race);
      if (race.isEmpty() && race.round() >= SATURATION_ROUND) {
        if (retried || !race.starved().contains(Method.SATURATION) || question.isDecided()) return;
        retried = true;
        race.enter(Method.SATURATION, new ExactClass(question, known, race.news), 1);
      }
      race.turn(
          deadline == Long.MAX_VALUE ? deadline : Math.max((deadline - race.work()) / 3, 1 << 16));
    }
  }

  private void lookUp() {
    if (!system.keepsLength()) return;
    Optional<WordSet> ofFirst = known.classOf(question.first);
    Optional<WordSet> either = ofFirst.isPresent() ? ofFirst : known.classOf(question.second);
    if (either.isPresent()) {
      question.lookUp(Method.KNOWN_CLASS, either.get(), ofFirst.isPresent(), budget);
    }
  }

  private void enter(Race race) {
    if (race.round() == ALIGNMENT_ROUND) {
      if (Reversing.suits(system)) race.enter(Method.REVERSING, new Reversing(question), 0.2);
      if (system.keepsLength()) race.enter(Method.SEARCH, new Alignment(question), 0.1);
      leadingOrder = Math.max(problem.completions().decisive(length), 0);
      race.enter(Method.COMPLETION, normalForms(leadingOrder), system.keepsLength() ? 0.2 : 0.4);
    }
    if (race.round() == OTHER_ORDERS_ROUND) {
      int orders = problem.completions().count();
      for (int order = 0; order < orders; order++) {
        double share = (system.keepsLength() ? 0.2 : 0.4) / orders;
        if (order != leadingOrder) race.enter(Method.COMPLETION, normalForms(order), share);
      }
    }
    if (race.round() == OTHER_ORDERS_ROUND && !problem.completions().presentation.faithful && system.keepsLength()) {
      Completions completions = problem.completions();
      Road road = new Wandering(question, completions.presentation, completions.get(leadingOrder));
      race.enter(Method.SEARCH, road, 0.1);
    }
    if (race.round() == QUOTIENT_ROUND && problem.completions().presentation.isMonoid()) {
      Moves plain = problem.completions().presentation.plain;
      race.enter(Method.QUOTIENT, new Quotients(question, plain, false), 0);
      race.enter(Method.QUOTIENT, new Quotients(question, plain, true), 0);
    }
    if (race.round() == SATURATION_ROUND && system.keepsLength() && !question.isDecided()) {
      race.enterInFront(Method.SATURATION, new ExactClass(question, known, race.news), 0.5);
    }
    if (race.round() > SATURATION_ROUND) budget.report("word problem", Double.NaN);
  }

  private Road normalForms(int order) {
    Completions completions = problem.completions();
    Completion rival = order == leadingOrder ? null : completions.get(leadingOrder);
    return new NormalForms(question, completions.presentation, completions.get(order), rival);
  }
}
