package dev.orbitsrs.engine.exact;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import java.util.Arrays;

/**
 * The letters that rules can make from those of a word, numbered afresh in their order. A node has
 * room for each, so a short word over a large alphabet should not pay for the others.
 */
final class LettersInPlay {
  private static final int OUT = -1;

  private final int[] numbers;
  private final int[] originals;

  LettersInPlay(RewritingSystem system, Word word, Budget budget) {
    numbers = new int[system.alphabet().size()];
    Arrays.fill(numbers, OUT);
    int count = admit(word);
    for (int before = 0; before < count && 2 * count <= numbers.length; ) {
      budget.poll();
      before = count;
      for (Rule rule : system.rules()) {
        if (spells(rule.left())) count += admit(rule.right());
        if (spells(rule.right())) count += admit(rule.left());
      }
    }
    // With most letters in play, all are, and the tables serve every later word.
    boolean all = 2 * count > numbers.length;
    originals = new int[all ? numbers.length : count];
    for (int letter = 0, next = 0; letter < numbers.length; letter++) {
      if (all || numbers[letter] != OUT) {
        originals[next] = letter;
        numbers[letter] = next++;
      }
    }
  }

  private int admit(Word word) {
    int added = 0;
    for (int i = 0; i < word.length(); i++) {
      if (numbers[word.letter(i)] == OUT) added++;
      numbers[word.letter(i)] = 0;
    }
    return added;
  }

  int size() {
    return originals.length;
  }

  boolean spells(Word word) {
    for (int i = 0; i < word.length(); i++) {
      if (numbers[word.letter(i)] == OUT) return false;
    }
    return true;
  }

  int[] renumber(Word word) {
    int[] letters = word.toArray();
    for (int i = 0; i < letters.length; i++) letters[i] = numbers[letters[i]];
    return letters;
  }

  int original(int number) {
    return originals[number];
  }
}
