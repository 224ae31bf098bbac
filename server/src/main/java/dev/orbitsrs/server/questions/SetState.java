package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.spectrum.UniformState;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.meaning.WordClass;
import java.util.function.Function;

/**
 * The quantum state of a set.
 *
 * @param method the road that found the set's words
 */
record SetState(UniformState state, String method) {
  /** Asks a question of a set's state, or says why it has none. */
  static Answer answer(WordClass set, Evaluation evaluation, Function<SetState, Answer> question) {
    Members members = Members.of(set, evaluation);
    return members.answerUnlessEmpty(
        found -> {
          if (!UniformState.exists(found.words())) {
            throw new InvalidQuestionException(
                "a state needs words of one length; narrow the set with 'where length N'");
          }
          return question.apply(new SetState(UniformState.of(found.words()), members.method()));
        });
  }

  void requirePosition(int position) {
    if (position > state.length()) {
      throw new InvalidQuestionException(
          "position " + position + " is past the end of the set's words, at " + state.length());
    }
  }
}
