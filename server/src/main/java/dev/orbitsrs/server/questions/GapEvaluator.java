package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.spectrum.ClassGraph;
import dev.orbitsrs.engine.spectrum.Gap;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Sizes;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.meaning.WordClass;
import java.math.BigInteger;
import java.util.Optional;

/** Answers {@code gap}. */
final class GapEvaluator {
  private static final String METHOD = "lanczos";

  private GapEvaluator() {}

  static Answer evaluate(Question.Gap question, Evaluation evaluation) {
    WordClass set = question.set();
    Budget budget = evaluation.budget();
    long limit = Math.min(ClassGraph.MAX_WORDS, budget.bytesLeft() / Gap.BYTES_PER_WORD);
    if (!set.system().keepsLength() || !set.filter().isAll()) {
      return Members.of(set, evaluation)
          .answer(found -> of(set.system(), found.words(), limit, budget));
    }
    SmallClass whole = SmallClass.of(set.system(), set.word(), limit, evaluation);
    if (whole.isTooLarge()) return tooLarge(whole.size(), limit);
    return of(set.system(), whole.state().wholeClass(), limit, budget);
  }

  private static Answer of(RewritingSystem system, WordSet words, long limit, Budget budget) {
    BigInteger size = words.size(budget);
    if (size.compareTo(BigInteger.valueOf(limit)) > 0) {
      return tooLarge(Sizes.readable(size) + " words", limit);
    }
    ClassGraph graph = ClassGraph.of(system, words, budget);
    Optional<Gap> gap = Gap.of(graph, budget);
    if (gap.isEmpty()) return Answer.none(METHOD, "there is no gap: " + edgeless(graph.size()));
    return Answer.exact(METHOD, Value.real(gap.get().value()))
        .with("residual", Value.real(gap.get().residual()))
        .with("vertices", Value.integer(graph.size()))
        .with("edges", Value.integer(graph.edgeCount()));
  }

  private static String edgeless(int words) {
    if (words == 0) return "no word passes the filter";
    String why = words == 1 ? "the set has one word" : "no rule joins two words of the set";
    return why + ", so the Laplacian's only eigenvalue is 0";
  }

  private static Answer tooLarge(String size, long limit) {
    return Answer.unknown(
            METHOD,
            "the set has %s, and Lanczos' vectors have room for %s; use a shorter word%s"
                .formatted(
                    size,
                    Sizes.readableFloor(BigInteger.valueOf(limit)),
                    limit < ClassGraph.MAX_WORDS ? " or allow more memory (--memory)" : ""))
        .limitedBy(Limit.MEMORY);
  }
}
