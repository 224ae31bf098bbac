package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.wordproblem.ClassCount;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Answers {@code classes}. */
final class ClassesEvaluator {
  private ClassesEvaluator() {}

  static Answer evaluate(Question.Classes question, Evaluation evaluation) {
    ClassCount count;
    try (CachedProblem cached = new CachedProblem(question.system(), evaluation.cache())) {
      count =
          cached
              .problem()
              .classes(
                  question.length(), question.filter(), question.maxLength(), evaluation.budget());
    }
    String method = EquivEvaluator.name(count.method());
    if (!count.exact()) return unfinished(question, count, method);
    Answer answer = Answer.exact(method, Value.size(count.classes()));
    if (count.sizes().isPresent()) {
      return answer.with("sizes", histogram(question.system().alphabet(), count.sizes().get()));
    }
    if (count.classes().signum() == 0) return answer.with("sizes", Value.items(List.of()));
    return answer.because(
        question.system().keepsLength()
            ? "the sizes are left out: finding them would take far longer than counting did"
            : "the sizes are left out, since rules change length");
  }

  private static Answer unfinished(Question.Classes question, ClassCount count, String method) {
    BudgetExceededException cause = count.interruption().orElse(null);
    if (cause == null) {
      return Answer.unknown(
          method,
          "rules change length and no complete system was found for them; ask 'equiv' of single"
              + " pairs, or raise 'maxlength'");
    }
    if (count.classes().signum() > 0) return Answer.bound(method, count.classes(), cause);
    if (question.system().keepsLength()) return Answer.unknown(method, cause);
    return Answer.unknown(method, cause)
        .because(
            "rules change length, so classes may join through longer words; "
                + Answer.explain(cause));
  }

  /** Lists the sizes from the largest down; the first entry also names its least word. */
  private static Value histogram(Alphabet alphabet, ClassCount.Sizes sizes) {
    List<Value> bars = new ArrayList<>();
    for (Map.Entry<BigInteger, Long> entry : sizes.histogram().entrySet()) {
      Value.Fields bar =
          Value.fields()
              .with("size", Value.size(entry.getKey()))
              .with("classes", Value.size(BigInteger.valueOf(entry.getValue())));
      boolean largest = bars.size() == sizes.histogram().size() - 1;
      bars.add(largest ? bar.with("least", Value.word(alphabet, sizes.leastOfLargest())) : bar);
    }
    Collections.reverse(bars);
    return Value.items(bars);
  }
}
