package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.query.Language;
import dev.orbitsrs.engine.spectrum.UniformState;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.WordClass;
import java.util.function.Function;

/** Takes a set to its quantum state, or says why it has none. */
final class SetState {
  static final String METHOD = "saturation";

  private SetState() {}

  static Answer answer(WordClass set, Evaluation evaluation, Function<UniformState, Answer> ask) {
    return words(
        set,
        evaluation,
        words -> {
          if (words.isEmpty()) {
            return Answer.none(METHOD, "no word passes the filter, so there is no state");
          }
          if (!UniformState.exists(words)) {
            throw new InvalidQuestionException(
                "a state needs words of one length; narrow the set with 'where length N'");
          }
          return ask.apply(UniformState.of(words));
        });
  }

  static Answer words(WordClass set, Evaluation evaluation, Function<WordSet, Answer> ask) {
    WordSet whole = evaluation.orbit(set.system(), set.word()).wholeClass();
    return ask.apply(
        Language.of(set.alphabet(), whole).where(set.filter(), evaluation.budget()).words());
  }

  static void requireLength(UniformState state, int position) {
    if (position > state.length()) {
      throw new InvalidQuestionException(
          "position %d is past the end: the set's words have %d letters"
              .formatted(position, state.length()));
    }
  }
}
