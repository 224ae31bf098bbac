package dev.orbitsrs.server.analysis;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.server.answer.AnswerText;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * A system without errors.
 *
 * @param name empty for the default system
 * @param maxLength the stated bound on lengths; empty where every rule keeps length
 * @param labels for each rule its label, which is empty if it has none
 */
public record NamedSystem(
    String name, RewritingSystem system, OptionalInt maxLength, List<String> labels) {

  /** Returns for each rule its label, or else its text. */
  public List<String> ruleNames() {
    return new AbstractList<>() {
      @Override
      public String get(int rule) {
        String label = labels.get(rule);
        return label.isEmpty() ? ruleText(rule) : label;
      }

      @Override
      public int size() {
        return labels.size();
      }
    };
  }

  /** Returns a rule, with any {@code for} expanded, as people read it. */
  public String ruleText(int index) {
    Rule rule = system.rules().get(index);
    String arrow =
        switch (rule.placement()) {
          case START -> " |-> ";
          case END -> " ->| ";
          case ANYWHERE, GAPPED, FIXED -> rule.isDirected() ? " -> " : " = ";
        };
    return side(rule, rule.left()) + arrow + side(rule, rule.right());
  }

  private String side(Rule rule, Word side) {
    boolean gapped = rule.placement() == Rule.Placement.GAPPED;
    if (!gapped && rule.placement() != Rule.Placement.FIXED) {
      return AnswerText.spell(system.alphabet(), side);
    }
    List<String> letters = new ArrayList<>();
    for (int k = 0; k < side.length(); k++) {
      String letter = system.alphabet().names().get(side.letter(k));
      letters.add(letter + "[" + position(rule.offset(k), gapped) + "]");
    }
    return String.join(" ", letters);
  }

  private static String position(int offset, boolean gapped) {
    if (gapped) return offset == 0 ? "i" : "i+" + offset;
    if (offset >= 0) return Integer.toString(offset + 1);
    return offset == -1 ? "L" : "L" + (offset + 1);
  }
}
