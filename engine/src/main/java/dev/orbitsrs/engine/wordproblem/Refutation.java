package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.charge.Charge;
import java.math.BigInteger;
import java.util.List;

/** Why two words are not equivalent. "First" and "second" are the words in the order asked. */
public sealed interface Refutation {
  /** Every rule keeps length, and the lengths differ. */
  record Lengths(int first, int second) implements Refutation {}

  /** No rule changes this charge, and the words have these two values of it. */
  record Charged(Charge charge, long first, long second) implements Refutation {}

  /**
   * The whole class of one word is known, and the other is not in it.
   *
   * @param ofFirst whether it is the class of the first word
   */
  record ClosedClass(boolean ofFirst, BigInteger size) implements Refutation {}

  /**
   * The words reduce to different normal forms under completed rules.
   *
   * @param rules how many rules the completion holds
   * @param bounded whether only the overlaps that fit in these words are resolved, which is enough
   *     where rules keep length
   * @param order the order in which a normal form is the least word of its class
   */
  record NormalForms(Word first, Word second, int rules, boolean bounded, Order order)
      implements Refutation {}

  /**
   * A word of the first word's class starts with this many letters of the second word, but none
   * with one more. The rules satisfy the cube condition, so subword reversing finds every start.
   */
  record NoCommonStart(int letters) implements Refutation {}

  /**
   * The first word times the inverse of the second is {@code numerator} times the inverse of {@code
   * denominator}. These have no inverse letters and the rules without such letters do not join
   * them, so by Ore's theorem the group does not either.
   *
   * @param delta a word whose powers any positive word can start, as the theorem needs
   */
  record Fraction(Word numerator, Word denominator, Word delta) implements Refutation {}

  /**
   * The letters act on a few points so that both sides of each rule act alike, and the words take
   * point 0 to different points.
   *
   * @param images for each letter, where it takes each point
   * @param fromRight whether a word's last letter acts first
   */
  record Action(List<List<Integer>> images, boolean fromRight, int first, int second)
      implements Refutation {}

  /**
   * An order on words.
   *
   * @param recursive whether it is the recursive path order, and not by weight, then by letters
   * @param fromRight whether words are compared from their last letters
   * @param generators what is compared, in rising order: the letters, and any longer words that
   *     were given a generator of their own
   * @param weights what each of these weighs; as a rule, its number of letters
   */
  record Order(
      boolean recursive, boolean fromRight, List<Word> generators, List<Integer> weights) {}
}
