package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.charge.Charge;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes a charge as a formula, such as "#(b at 1, 5, 9, …) − #(b at 3, 7, 11, …)". */
final class ChargeText {
  private static final int LONGEST_PERIOD = 12;
  private static final int MOST_TERMS = 24;
  private static final int MOST_POSITIONS = 200;

  private final Charge charge;
  private final Alphabet alphabet;
  private final int length;
  private final StringBuilder text = new StringBuilder();
  private int terms;

  ChargeText(Charge charge, Alphabet alphabet, int length) {
    this.charge = charge;
    this.alphabet = alphabet;
    this.length = length;
  }

  String formula() {
    for (int letter = 0; letter < alphabet.size(); letter++) {
      String name = alphabet.names().get(letter);
      if (charge.isPositional()) addTerms(name, weights(letter));
      else add(charge.weight(0, letter), "#(" + name + ")");
    }
    if (terms > MOST_TERMS) text.append(" + … (").append(terms - MOST_TERMS).append(" more terms)");
    if (charge.modulus() != 0) text.append(" modulo ").append(charge.modulus());
    return text.toString();
  }

  private int[] weights(int letter) {
    int[] weights = new int[length];
    for (int position = 0; position < length; position++) {
      weights[position] = charge.weight(position, letter);
    }
    return weights;
  }

  private void addTerms(String name, int[] weights) {
    if (hasPeriod(weights, 1)) {
      add(weights[0], "#(" + name + ")");
    } else if (length > 2 && isLinear(weights)) {
      int slope = weights[1] - weights[0];
      add(slope, "(sum of the positions of " + name + ")");
      add(weights[0] - slope, "#(" + name + ")");
    } else {
      int period = 2;
      while (period <= LONGEST_PERIOD && !hasPeriod(weights, period)) period++;
      if (period <= LONGEST_PERIOD && length > 3 * period) addPeriodic(name, weights, period);
      else addListed(name, weights);
    }
  }

  private static boolean hasPeriod(int[] weights, int period) {
    for (int k = period; k < weights.length; k++) {
      if (weights[k] != weights[k - period]) return false;
    }
    return true;
  }

  private static boolean isLinear(int[] weights) {
    for (int k = 2; k < weights.length; k++) {
      if (weights[k] - weights[k - 1] != weights[1] - weights[0]) return false;
    }
    return true;
  }

  private void addPeriodic(String name, int[] weights, int period) {
    for (int at = 1; at <= period; at++) {
      String positions = at + ", " + (at + period) + ", " + (at + 2 * period) + ", …";
      add(weights[at - 1], "#(" + name + " at " + positions + ")");
    }
  }

  private void addListed(String name, int[] weights) {
    Map<Integer, List<Integer>> byWeight = new LinkedHashMap<>();
    for (int k = 0; k < length; k++) {
      if (!byWeight.containsKey(weights[k])) byWeight.put(weights[k], new ArrayList<>());
      byWeight.get(weights[k]).add(k + 1);
    }
    for (Map.Entry<Integer, List<Integer>> entry : byWeight.entrySet()) {
      add(entry.getKey(), "#(" + name + " at " + ranges(entry.getValue()) + ")");
    }
  }

  private static String ranges(List<Integer> positions) {
    StringJoiner list = new StringJoiner(", ");
    for (int k = 0, listed = 0; k < positions.size(); k++) {
      if (listed++ == MOST_POSITIONS) return list.add("…").toString();
      int end = k;
      while (end + 1 < positions.size() && positions.get(end + 1) == positions.get(end) + 1) end++;
      if (end < k + 2) end = k;
      list.add(
          end == k ? positions.get(k).toString() : positions.get(k) + ".." + positions.get(end));
      k = end;
    }
    return list.toString();
  }

  private void add(int weight, String term) {
    if (weight == 0 || ++terms > MOST_TERMS) return;
    if (terms > 1) text.append(weight < 0 ? " − " : " + ");
    else if (weight < 0) text.append('−');
    if (Math.abs(weight) != 1) text.append(Math.abs(weight)).append('·');
    text.append(term);
  }
}
