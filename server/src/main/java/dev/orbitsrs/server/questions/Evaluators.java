package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.cache.CachePool;
import dev.orbitsrs.server.meaning.Question;
import java.util.Locale;

/** The one path from a question to its answer. */
public final class Evaluators {
  /** Caches that hold less than this share of the free memory are not worth a second try. */
  private static final int NEGLIGIBLE = 16;

  private Evaluators() {}

  /**
   * Answers a question. Whatever runs out, be it the budget, the heap or the stack, ends only this
   * question. The caches give way to it as it needs memory.
   *
   * @throws InvalidQuestionException if no budget could answer it
   */
  public static Answer answer(Question question, Evaluation evaluation) {
    CachePool pool = evaluation.cache().pool();
    boolean crowded = pool.bytes() > evaluation.budget().bytesLeft() / NEGLIGIBLE;
    Evaluation reclaiming = evaluation.within(evaluation.budget().withReclaimer(pool::release));
    Answer answer = guarded(question, reclaiming);
    if (answer.limit() != Limit.MEMORY || !crowded) return answer;
    // The first try may have planned by the memory then free, or built on large cached tables.
    pool.clear();
    return answer.orBetter(guarded(question, reclaiming));
  }

  private static Answer guarded(Question question, Evaluation evaluation) {
    try {
      return dispatch(question, evaluation);
    } catch (BudgetExceededException spent) {
      return Answer.unknown(method(question), spent);
    } catch (OutOfMemoryError full) {
      return Answer.unknown(method(question), "the heap is full; allow more memory (--memory)")
          .limitedBy(Limit.MEMORY);
    } catch (StackOverflowError deep) {
      return Answer.unknown(method(question), "the stack is full; try a simpler question");
    }
  }

  private static String method(Question question) {
    if (question instanceof Question.Simulated simulated) {
      return simulated.protocol().name().toLowerCase(Locale.ROOT);
    }
    return question instanceof Question.Annealed ? "anneal" : "saturation";
  }

  private static Answer dispatch(Question question, Evaluation evaluation) {
    if (question instanceof Question.Count q) return CountEvaluator.evaluate(q, evaluation);
    if (question instanceof Question.Equiv q) return EquivEvaluator.evaluate(q, evaluation);
    if (question instanceof Question.Partition q) return PartitionEvaluator.evaluate(q, evaluation);
    if (question instanceof Question.Overlap q) return OverlapEvaluator.evaluate(q, evaluation);
    if (question instanceof Question.Compare q) return CompareEvaluator.evaluate(q, evaluation);
    if (question instanceof Question.Least q) return LeastEvaluator.evaluate(q, evaluation);
    if (question instanceof Question.ListFirst q) return ListEvaluator.evaluate(q, evaluation);
    if (question instanceof Question.Sample q) return SampleEvaluator.evaluate(q, evaluation);
    if (question instanceof Question.Probability q)
      return ProbabilityEvaluator.evaluate(q, evaluation);
    if (question instanceof Question.Profile q) return ProfileEvaluator.evaluate(q, evaluation);
    if (question instanceof Question.Minimize q) return MinimizeEvaluator.evaluate(q, evaluation);
    if (question instanceof Question.Classes q) return ClassesEvaluator.evaluate(q, evaluation);
    if (question instanceof Question.Entropy q) return EntropyEvaluator.evaluate(q, evaluation);
    if (question instanceof Question.Gap q) return GapEvaluator.evaluate(q, evaluation);
    if (question instanceof Question.Observe q) return ObserveEvaluator.evaluate(q, evaluation);
    if (question instanceof Question.Annealed q) return AnnealEvaluator.evaluate(q, evaluation);
    return ProtocolEvaluator.evaluate((Question.Simulated) question, evaluation);
  }
}
