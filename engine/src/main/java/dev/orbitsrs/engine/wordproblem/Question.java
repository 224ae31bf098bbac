package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Two words, and what the roads have found out about them so far. */
final class Question {
  final Moves moves;
  final Word first;
  final Word second;
  final boolean wantsDerivation;

  /** Whether a completion has shown that the rules which it can use do not join the words. */
  boolean beyondCompletion;

  private final Map<Method, Attempt> attempts = new EnumMap<>(Method.class);
  private @Nullable Method provedBy;
  private Verdict.@Nullable Distinct refuted;
  private @Nullable Path shortest;
  private boolean tooLong;

  Question(Moves moves, Word first, Word second, boolean wantsDerivation) {
    this.moves = moves;
    this.first = first;
    this.second = second;
    this.wantsDerivation = wantsDerivation;
  }

  void prove(Method method) {
    if (refuted != null) throw contradiction(method, refuted.method());
    if (provedBy == null) provedBy = method;
  }

  /** Proves by a path that may have loops, or have been given up past its most raw steps. */
  void prove(Method method, Path raw, Effort effort) {
    prove(method);
    if (!wantsDerivation) return;
    boolean whole = raw.size() <= Path.MAX_RAW_STEPS;
    offer(whole ? Shortening.of(raw, moves, first.toArray(), effort) : null);
  }

  void refute(Method method, Refutation refutation) {
    if (provedBy != null) throw contradiction(provedBy, method);
    if (refuted == null) refuted = new Verdict.Distinct(method, refutation);
  }

  private static IllegalStateException contradiction(Method yes, Method no) {
    return new IllegalStateException(yes + " proves what " + no + " refutes");
  }

  /** Decides by the whole class of one of the words. */
  void lookUp(Method method, WordSet wholeClass, boolean ofFirst, Budget budget) {
    if (wholeClass.contains(ofFirst ? second : first)) prove(method);
    else refute(method, new Refutation.ClosedClass(ofFirst, wholeClass.size(budget)));
  }

  /** Takes a path without loops from the first word to the second; null if it grew too long. */
  void offer(@Nullable Path path) {
    if (path == null || path.size() > Derivation.MAX_STEPS) tooLong = true;
    else if (shortest == null || path.size() < shortest.size()) shortest = path;
  }

  boolean isProved() {
    return provedBy != null;
  }

  boolean isDecided() {
    return provedBy != null || refuted != null;
  }

  /** Returns whether the words are equivalent and a derivation is still wanted. */
  boolean lacksDerivation() {
    return provedBy != null && wantsDerivation && shortest == null;
  }

  /** Returns whether some derivation was too long to keep. */
  boolean sawTooLong() {
    return tooLong;
  }

  /** Returns the steps of the shortest derivation so far, or 0. */
  int steps() {
    return shortest == null ? 0 : shortest.size();
  }

  /** Notes how far a method has come; of several roads with one method, the furthest counts. */
  void note(Method method, Attempt.Ending ending, long size, int length) {
    Attempt old = attempts.get(method);
    if (old == null || length >= old.length()) {
      attempts.put(method, new Attempt(method, ending, size, length));
    }
  }

  void noteOutOfMemory(Method method) {
    Attempt old = attempts.get(method);
    Attempt.Ending ending = Attempt.Ending.OUT_OF_MEMORY;
    note(method, ending, old == null ? 0 : old.size(), old == null ? 0 : old.length());
  }

  /** Returns the verdict, with its derivation replayed. */
  Verdict verdict(@Nullable BudgetExceededException interruption, Budget budget) {
    if (refuted != null) return refuted;
    if (provedBy == null) {
      return new Verdict.Unknown(List.copyOf(attempts.values()), Optional.ofNullable(interruption));
    }
    if (shortest == null) return new Verdict.Equivalent(provedBy, Optional.empty(), tooLong);
    try (Effort effort = Effort.unsliced(budget)) {
      Derivation derivation = new Tape(moves, first.toArray()).spell(shortest, effort);
      Replay.check(moves.system(), first, derivation, second, budget);
      return new Verdict.Equivalent(provedBy, Optional.of(derivation), false);
    } catch (BudgetExceededException exceeded) {
      return new Verdict.Equivalent(provedBy, Optional.empty(), false);
    }
  }
}
