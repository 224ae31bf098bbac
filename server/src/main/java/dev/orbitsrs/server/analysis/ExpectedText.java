package dev.orbitsrs.server.analysis;

import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.AnswerText;
import dev.orbitsrs.server.answer.Certainty;
import dev.orbitsrs.server.answer.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An answer as it would stand after {@code expect}. */
final class ExpectedText {
  private ExpectedText() {}

  /** Returns source text that the answer meets, or null if there is none. */
  static @Nullable String of(Answer answer) {
    Value value = answer.value();
    if (value == null || answer.certainty() == Certainty.BOUND) return null;
    if (value instanceof Value.Spelled word) return word(word);
    if (value instanceof Value.Items list) {
      List<String> words = new ArrayList<>();
      for (Value item : list.items()) {
        if (item instanceof Value.Spelled word) words.add(word(word));
      }
      return words.isEmpty() ? null : String.join(", ", words);
    }
    String text = AnswerText.inline(value);
    if (value instanceof Value.Real real) {
      if (!Double.isFinite(real.number())) return null;
      // From here on, the twelve digits that are shown no longer reach down to 1e-9.
      if (Math.abs(real.number()) >= 100) text = BigDecimal.valueOf(real.number()).toPlainString();
    }
    boolean rough = value instanceof Value.Real || value instanceof Value.Size;
    return rough && answer.certainty() == Certainty.ESTIMATE ? text + " within 5%" : text;
  }

  private static String word(Value.Spelled word) {
    String spelled = AnswerText.spell(word.alphabet(), word.word());
    if (word.word().length() == 0 || spelled.equals(Quoting.letter(spelled))) return spelled;
    List<String> letters = new ArrayList<>();
    for (int letter : word.word().toArray()) letters.add(word.alphabet().names().get(letter));
    return Quoting.letters(letters);
  }
}
