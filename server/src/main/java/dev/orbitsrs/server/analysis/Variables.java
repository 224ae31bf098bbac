package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.RuleChain;
import dev.orbitsrs.grammar.syntax.RuleChain.Condition;
import dev.orbitsrs.grammar.syntax.RuleChain.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The variables of one rule, in the order of its {@code for}. The k-th has the symbol ~k. */
final class Variables {
  static final Variables NONE = new Variables();

  final List<Name> names = new ArrayList<>();
  final Vocabulary vocabulary = new Vocabulary();

  private Variables() {}

  /**
   * Finds the variables: the bare terms that are no letters or stand alone. A condition on letters
   * alone would say nothing, so its bare terms are variables too, and hide those letters.
   */
  static Variables of(RuleChain chain, Predicate<String> isLetter) {
    if (chain.conditions().isEmpty()) return NONE;
    Set<String> certain = new HashSet<>();
    for (Condition condition : chain.conditions()) {
      for (Term term : condition.terms()) {
        String name = term.name().text();
        if (!term.quoted() && (condition.relations().isEmpty() || !isLetter.test(name))) {
          certain.add(name);
        }
      }
    }
    Variables variables = new Variables();
    for (Condition condition : chain.conditions()) {
      boolean lettersAlone = true;
      for (Term term : condition.terms()) {
        lettersAlone &= term.quoted() || !certain.contains(term.name().text());
      }
      for (Term term : condition.terms()) {
        if (!term.quoted() && (lettersAlone || certain.contains(term.name().text()))) {
          variables.add(term.name());
        }
      }
    }
    return variables;
  }

  private void add(Name name) {
    AlphabetReader.checkLength(name);
    if (symbol(name.text()) != Vocabulary.NONE) return;
    vocabulary.add(name.text(), ~names.size());
    names.add(name);
  }

  /** Returns the symbol of a name, or {@link Vocabulary#NONE}. */
  int symbol(String name) {
    return vocabulary.symbol(name, 0, name.length());
  }

  /** Returns the end of the longest variable that starts at an offset, or the offset itself. */
  int endOfVariable(String text, int start) {
    int end = start;
    Vocabulary node = vocabulary;
    for (int i = start; i < text.length() && !node.isEmpty(); i++) {
      node = node.after(text.charAt(i));
      if (node.symbol() != Vocabulary.NONE) end = i + 1;
    }
    return end;
  }
}
