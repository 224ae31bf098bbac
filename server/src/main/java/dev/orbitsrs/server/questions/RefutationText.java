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
    if (refutation instanceof Refutation.Action action) return action(action);
    if (refutation instanceof Refutation.Fraction fraction) return fraction(fraction);
    int letters = ((Refutation.NoCommonStart) refutation).letters() + 1;
    String start =
        letters <= LONGEST_WORD
            ? spell(question.right().slice(0, letters)) + ", as the second word does"
            : "the same " + letters + " letters as the second word";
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

  private String fraction(Refutation.Fraction fraction) {
    return "the first word times the inverse of the second is N·D⁻¹ with N = "
        + spell(fraction.numerator())
        + " and D = "
        + spell(fraction.denominator())
        + ", which subword reversing does not join; nor can inverse letters, by Ore's theorem, since"
        + " the other rules satisfy the cube condition from both ends and have the Garside element "
        + spell(fraction.delta());
  }

  private String action(Refutation.Action action) {
    StringJoiner table = new StringJoiner("; ");
    for (int letter = 0; letter < alphabet.size(); letter++) {
      StringJoiner row = new StringJoiner(" ", alphabet.names().get(letter) + ": ", "");
      for (int image : action.images().get(letter)) row.add(Integer.toString(image + 1));
      table.add(row.toString());
    }
    return "let the letters, read from the "
        + (action.fromRight() ? "right" : "left")
        + ", take the points 1 to "
        + action.images().get(0).size()
        + " to these ("
        + table
        + "); then both sides of each rule act alike, but the first word takes 1 to "
        + (action.first() + 1)
        + " and the second to "
        + (action.second() + 1);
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
    for (int k = 0; k < Math.min(generators.size(), MOST_LETTERS_OF_AN_ORDER); k++) {
      Word word = generators.get(k);
      int weight = order.weights().get(k);
      String name = word.length() == 1 ? spell(word) : "(" + spell(word) + ")";
      rising.add(weight == word.length() ? name : name + " of weight " + weight);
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
