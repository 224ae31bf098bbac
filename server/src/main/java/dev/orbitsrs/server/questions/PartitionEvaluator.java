package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.wordproblem.Grouping;
import dev.orbitsrs.engine.wordproblem.Method;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Answers {@code partition}. */
final class PartitionEvaluator {
  private PartitionEvaluator() {}

  static Answer evaluate(Question.Partition question, Evaluation evaluation) {
    Grouping grouping;
    try (CachedProblem cached = new CachedProblem(question.system(), evaluation.cache())) {
      grouping =
          cached
              .problem()
              .partition(question.words(), question.maxLength(), cached, evaluation.budget());
    }
    if (grouping.undecided().isPresent()) {
      Grouping.Undecided pair = grouping.undecided().get();
      String clause =
          "words " + (pair.first() + 1) + " and " + (pair.second() + 1) + " are undecided";
      return AttemptText.unknown(clause, pair.verdict(), question.maxLength());
    }
    List<Value> groups = new ArrayList<>();
    Value[] rows = new Value[question.words().size()];
    for (List<Integer> group : grouping.groups()) {
      List<Value> members = new ArrayList<>();
      // Orbit states are equal or orthogonal, so the words of a group share a row of ones and
      // zeros.
      Value[] fidelities = new Value[rows.length];
      Arrays.fill(fidelities, Value.integer(0));
      for (int index : group) {
        members.add(Value.integer(index + 1));
        fidelities[index] = Value.integer(1);
      }
      Value row = Value.items(List.of(fidelities));
      for (int index : group) rows[index] = row;
      groups.add(Value.items(members));
    }
    StringJoiner methods = new StringJoiner(", ").setEmptyValue(EquivEvaluator.name(Method.SEARCH));
    for (Method method : grouping.methods()) methods.add(EquivEvaluator.name(method));
    return Answer.exact(methods.toString(), Value.integer(groups.size()))
        .with("groups", Value.items(groups))
        .with("fidelity", Value.items(List.of(rows)));
  }
}
