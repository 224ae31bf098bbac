package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.query.Language;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Answers {@code profile}. */
final class ProfileEvaluator {
  private static final long BYTES_PER_SHARE = 80;

  private ProfileEvaluator() {}

  static Answer evaluate(Question.Profile question, Evaluation evaluation) {
    Members members = Members.of(question.set(), evaluation);
    return members.answerUnlessEmpty(
        words -> profile(words, members.method(), evaluation.budget()));
  }

  private static Answer profile(Language words, String method, Budget budget) {
    double[][] shares = words.profile(budget);
    try (Budget.Lease lease = budget.lease()) {
      lease.add(BYTES_PER_SHARE * shares.length * (words.alphabet().size() + 2));
      return Answer.exact(method, positions(words.alphabet(), shares));
    }
  }

  /** Returns a profile's value: for each position, each letter's name with its probability. */
  static Value positions(Alphabet alphabet, double[][] shares) {
    List<Value> positions = new ArrayList<>();
    for (double[] position : shares) {
      Map<String, Value> letters = new LinkedHashMap<>();
      for (int letter = 0; letter < position.length; letter++) {
        letters.put(alphabet.names().get(letter), Value.real(Math.min(1, position[letter])));
      }
      positions.add(new Value.Fields(Collections.unmodifiableMap(letters)));
    }
    return Value.items(positions);
  }
}
