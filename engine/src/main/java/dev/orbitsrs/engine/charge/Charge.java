package dev.orbitsrs.engine.charge;

import dev.orbitsrs.engine.Word;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A weight for each letter, perhaps at each position. A word's charge is the sum of the weights of
 * its letters, over the integers or modulo a number.
 */
public final class Charge {
  private final int letters;
  private final boolean positional;
  private final int modulus;
  // Only weights other than 0 are kept, under rising slots: position * letters + letter.
  private final int[] slots;
  private final int[] weights;

  Charge(int letters, boolean positional, int modulus, int[] slots, int[] weights) {
    this.letters = letters;
    this.positional = positional;
    this.modulus = modulus;
    this.slots = slots;
    this.weights = weights;
  }

  /** Returns the number modulo which the charge is conserved, or 0 if it is an integer. */
  public int modulus() {
    return modulus;
  }

  /** Returns whether weights depend on the position; then the charge fits words of one length. */
  public boolean isPositional() {
    return positional;
  }

  /** Returns the weight of a letter at a position counted from 0. */
  public int weight(int position, int letter) {
    int at = Arrays.binarySearch(slots, positional ? position * letters + letter : letter);
    return at < 0 ? 0 : weights[at];
  }

  /** Returns a word's charge: from 0 up to the modulus, if there is one. */
  public long valueOf(Word word) {
    long sum = 0;
    if (positional) {
      for (int k = 0; k < slots.length; k++) {
        if (word.letter(slots[k] / letters) == slots[k] % letters) sum += weights[k];
      }
    } else {
      for (int i = 0; i < word.length(); i++) sum += weight(i, word.letter(i));
    }
    return modulus == 0 ? sum : Math.floorMod(sum, (long) modulus);
  }

  /** Returns the memory that the charge takes. */
  public long bytes() {
    return 72 + 8L * slots.length;
  }

  /** Returns this charge in the plainest form that still shows a difference of its values. */
  Charge plainest(long difference) {
    if (modulus == 0) return this;
    int divisor = 2;
    while (modulus % divisor != 0 || difference % divisor == 0) divisor++;
    int unit = 1;
    for (int weight : weights) {
      if (weight % divisor == 0) continue;
      BigInteger first = BigInteger.valueOf(weight);
      BigInteger by = BigInteger.valueOf(divisor);
      if (first.gcd(by).intValue() == 1) unit = first.modInverse(by).intValue();
      break;
    }
    int[] scaled = new int[weights.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = Math.floorMod((long) weights[k] * unit, divisor);
    }
    return new Charge(letters, positional, divisor, slots, scaled);
  }

  /** Returns the sum of the weights' magnitudes: how hard the charge is to read. */
  long magnitude() {
    long sum = 0;
    for (int weight : weights) sum += Math.abs(weight);
    return sum;
  }

  /** Returns these letter weights at each position, shifted so that the first letter weighs 0. */
  Charge atEachOf(int length) {
    int[] allSlots = new int[length * letters];
    int[] allWeights = new int[allSlots.length];
    for (int slot = 0; slot < allSlots.length; slot++) {
      allSlots[slot] = slot;
      allWeights[slot] = weight(0, slot % letters) - weight(0, 0);
    }
    return new Charge(letters, true, modulus, allSlots, allWeights);
  }
}
