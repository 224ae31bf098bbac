package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.wordproblem.Refutation;
import dev.orbitsrs.server.answer.AnswerText;
import dev.orbitsrs.server.answer.Sizes;
import dev.orbitsrs.server.meaning.Question;
import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;

/** Says why two words are not equivalent, so that a person can check it. */
final class RefutationText {
  private static final int LONGEST_WORD = 400;
  private static final int MOST_LETTERS_OF_AN_ORDER = 24;

  private final Question.Equiv question;
  private final Alphabet alphabet;

  RefutationText(Question.Equiv question) {
    this.question = question;
    alphabet = question.system().alphabet();
  }

  String of(Refutation refutation) {
    if (refutation instanceof Refutation.Lengths lengths) {
      return "every rule keeps length, and the words have the lengths "
          + lengths.first()
          + " and "
          + lengths.second();
    }
    if (refutation instanceof Refutation.Charged charged) {
      int length = question.left().length();
      return "no rule changes the charge "
          + new ChargeText(charged.charge(), alphabet, length).formula()
          + ", which is "
          + charged.first()
          + " for the first word and "
          + charged.second()
          + " for the second";
    }
    if (refutation instanceof Refutation.ClosedClass closed) return closedClass(closed);
    if (refutation instanceof Refutation.NormalForms forms) return normalForms(forms);
    int letters = ((Refutation.NoCommonStart) refutation).letters() + 1;
    String start =
        letters <= LONGEST_WORD
            ? spell(question.right().slice(0, letters)) + ", as the second word does"
            : "the first " + letters + " letters of the second word";
    return "no word in the class of the first word starts with "
        + start
        + "; subword reversing would find one, since the rules satisfy the cube condition";
  }

  private static String closedClass(Refutation.ClosedClass closed) {
    String own = closed.ofFirst() ? "first" : "second";
    if (closed.size().equals(BigInteger.ONE)) {
      return "no rule applies to the "
          + own
          + " word, so its class is closed and holds only itself";
    }
    return "the class of the "
        + own
        + " word is closed: it has "
        + Sizes.readable(closed.size())
        + " words, and the other is not among them";
  }

  private String normalForms(Refutation.NormalForms forms) {
    return "their normal forms differ: "
        + spell(forms.first())
        + " and "
        + spell(forms.second())
        + difference(forms.first(), forms.second())
        + ", under "
        + AttemptText.counted(forms.rules(), "rule")
        + (forms.bounded() ? ", complete for words of this length (" : ", a complete system (")
        + order(forms.order())
        + ")";
  }

  /** Two long words that are clipped may look the same. */
  private static String difference(Word first, Word second) {
    if (Math.max(first.length(), second.length()) <= LONGEST_WORD / 4) return "";
    int at = 0;
    int common = Math.min(first.length(), second.length());
    while (at < common && first.letter(at) == second.letter(at)) at++;
    return " (they part at letter " + (at + 1) + ")";
  }

  private String order(Refutation.Order order) {
    StringJoiner rising = new StringJoiner(" < ");
    List<Word> generators = order.generators();
    for (Word word : generators.subList(0, Math.min(generators.size(), MOST_LETTERS_OF_AN_ORDER))) {
      rising.add(word.length() == 1 ? spell(word) : "(" + spell(word) + ")");
    }
    if (generators.size() > MOST_LETTERS_OF_AN_ORDER) rising.add("…");
    return (order.recursive() ? "recursive path order" : "shortlex order")
        + (order.fromRight() ? " from the right, " : ", ")
        + rising;
  }

  private String spell(Word word) {
    if (word.length() <= LONGEST_WORD) return AnswerText.spell(alphabet, word);
    return alphabet.spell(word.slice(0, LONGEST_WORD / 4)) + "…";
  }
}
