package dev.orbitsrs.engine.internal.mps;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.charge.Charge;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * What each letter at each site adds to the conserved charges, all packed into one long.
 *
 * <p>Modular charges have bit fields in the low half. The high half holds a random combination of
 * the integer ones. Any combination of charges is conserved, so a collision, or a modular charge
 * that finds no room, merges two sectors: that costs time but changes no result.
 */
public final class ChargeTable {
  private static final int MODULAR_BITS = 32;

  /** Wide enough for the sum of two residues, so that no carry reaches the next field. */
  private record Field(int shift, long mask, long modulus) {
    long of(long packed) {
      return packed >>> shift & mask;
    }
  }

  private final Field[] fields;
  private final long[][] weights;

  private ChargeTable(Field[] fields, long[][] weights) {
    this.fields = fields;
    this.weights = weights;
  }

  /** Packs the charges of words of a length. */
  public static ChargeTable of(List<Charge> charges, int length, int letters, Budget budget) {
    long[][] weights = new long[length][letters];
    List<Field> fields = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(1);
    int shift = 0;
    for (Charge charge : charges) {
      budget.poll();
      long modulus = charge.modulus();
      long factor;
      if (modulus == 0) {
        factor = (random.nextLong() | 1) << MODULAR_BITS;
      } else {
        int bits = Long.SIZE - Long.numberOfLeadingZeros(2 * (modulus - 1));
        if (shift + bits > MODULAR_BITS) continue;
        fields.add(new Field(shift, (1L << bits) - 1, modulus));
        factor = 1L << shift;
        shift += bits;
      }
      for (int site = 0; site < length; site++) {
        for (int letter = 0; letter < letters; letter++) {
          long weight = charge.weight(site, letter);
          weights[site][letter] +=
              factor * (modulus == 0 ? weight : Math.floorMod(weight, modulus));
        }
      }
    }
    return new ChargeTable(fields.toArray(Field[]::new), weights);
  }

  /** Returns the charge after a site, given the charge before it and its letter. */
  public long after(int site, long charge, int letter) {
    long sum = charge + weights[site][letter];
    for (Field field : fields) {
      if (field.of(sum) >= field.modulus) sum -= field.modulus << field.shift;
    }
    return sum;
  }

  /** Returns the table for reading from the last site to the first, which undoes each step. */
  public ChargeTable mirrored() {
    long[][] negated = new long[weights.length][];
    for (int site = 0; site < weights.length; site++) {
      long[] row = weights[weights.length - 1 - site].clone();
      for (int letter = 0; letter < row.length; letter++) row[letter] = negate(row[letter]);
      negated[site] = row;
    }
    return new ChargeTable(fields, negated);
  }

  private long negate(long charge) {
    long negated = -(charge >>> MODULAR_BITS) << MODULAR_BITS;
    for (Field field : fields) {
      negated += ((field.modulus - field.of(charge)) % field.modulus) << field.shift;
    }
    return negated;
  }
}
