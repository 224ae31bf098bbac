package dev.orbitsrs.server.analysis;

import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Factor;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Phrase;
import dev.orbitsrs.grammar.syntax.RuleChain;
import dev.orbitsrs.grammar.syntax.RuleChain.Arrow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects the rules of one system. A rule counts once whichever way round it is written, so two
 * opposite productions become one rule that is read both ways. A rule that changes nothing is left
 * out.
 */
final class RuleReader {
  final List<Rule> rules = new ArrayList<>();

  /** The statement that each rule comes from. */
  final List<RuleChain> sources = new ArrayList<>();

  /** The index of each rule, under its undirected form with the lesser side first. */
  private final Map<Rule, Integer> indices = new HashMap<>();

  private final Letters letters;
  private final Pass pass;
  private long choicesMade;

  RuleReader(Letters letters, Pass pass) {
    this.letters = letters;
    this.pass = pass;
  }

  void read(RuleChain chain) {
    Variables variables = Variables.of(chain, name -> letters.alphabet.indexOf(name) >= 0);
    List<Side> sides = sides(chain, variables);
    Schema schema = new Schema(chain, variables, letters, pass);
    long choices = reserve(chain, sides, schema);
    RuleChain repeated = null;
    for (Schema.Choices choice = schema.choices(); choice.next(); ) {
      for (int k = 0; k < chain.arrows().size(); k++) {
        RuleChain earlier = add(chain, sides, k, choice.letters);
        // A schema such as xy = yx meets each of its own rules twice, and that is no slip.
        if (earlier == null) continue;
        if (variables.names.isEmpty() || earlier.range().start() != chain.range().start()) {
          repeated = earlier;
        }
      }
    }
    if (repeated != null && pass.document.format() == Document.Format.SRS) {
      String subject = choices * chain.arrows().size() > 1 ? "one of these rules" : "this rule";
      pass.warn(
          chain.range(),
          "duplicate-rule",
          subject + " is already stated on " + pass.line(repeated.range()),
          "it counts once");
    }
    checkVariables(chain, variables, sides, choices);
  }

  private List<Side> sides(RuleChain chain, Variables variables) {
    PhraseReader reader =
        new PhraseReader() {
          @Override
          @Nullable Spelling named(Factor.Text text) {
            return null;
          }

          @Override
          int[] split(Factor.Text text) {
            return letters.split(text, variables, List.of(), pass);
          }
        };
    List<Side> sides = new ArrayList<>();
    for (Phrase phrase : chain.sides()) {
      if (Side.hasPositions(phrase)) {
        sides.add(Side.placed(phrase, reader, pass.limits));
      } else {
        Spelling spelling = reader.read(phrase);
        pass.limits.expand(spelling.length(), phrase.range());
        sides.add(Side.plain(spelling.symbols(), phrase.range()));
        if (pass.index != null && variables.names.isEmpty()) {
          pass.index.word(phrase.range(), letters, spelling);
        }
      }
    }
    for (int k = 0; k < chain.arrows().size(); k++) {
      sides.get(k).checkAgainst(sides.get(k + 1), chain.arrows().get(k));
    }
    return sides;
  }

  /** Counts a schema's choices against the limits before any rule is made, and returns them. */
  private long reserve(RuleChain chain, List<Side> sides, Schema schema) {
    long choices = 0;
    for (Schema.Choices choice = schema.choices(); choice.next(); ) {
      if (choicesMade + ++choices * chain.arrows().size() > Limits.RULES) {
        throw Limits.exceeded(
            chain.range(),
            "written out, the system passes the limit of "
                + Limits.grouped(Limits.RULES)
                + " rules",
            "use fewer variables or letters, or more conditions");
      }
    }
    long cost = 0;
    for (int k = 0; k < chain.arrows().size(); k++) {
      cost += Limits.RULE_COST + sides.get(k).length() + sides.get(k + 1).length();
    }
    pass.limits.expand(choices * cost, chain.range());
    choicesMade += choices * chain.arrows().size();
    return choices;
  }

  /** Adds the rule of one arrow, and returns the statement that it repeats, if there is one. */
  private @Nullable RuleChain add(RuleChain chain, List<Side> sides, int arrow, int[] choice) {
    Side side = sides.get(arrow);
    Word left = side.word(choice);
    Word right = sides.get(arrow + 1).word(choice);
    int order = left.compareTo(right);
    if (order == 0) return null;
    Arrow.Kind kind = chain.arrows().get(arrow).kind();
    boolean directed = kind != Arrow.Kind.BOTH_WAYS;
    Rule rule = side.rule(left, right, kind);
    Integer index =
        indices.putIfAbsent(order < 0 ? rule : side.rule(right, left, kind), rules.size());
    if (index == null) {
      rules.add(directed ? rule.directed() : rule);
      sources.add(chain);
      return null;
    }
    Rule known = rules.get(index);
    boolean opposite = known.isDirected() && directed && !known.left().equals(left);
    if (opposite || !directed) rules.set(index, side.rule(known.left(), known.right(), kind));
    return opposite ? null : sources.get(index);
  }

  private void checkVariables(
      RuleChain chain, Variables variables, List<Side> sides, long choices) {
    if (choices == 0) {
      pass.warn(
          chain.range(),
          "empty-schema",
          "no choice of letters meets these conditions, so this states no rule",
          "check the conditions and the alphabet");
    }
    BitSet used = new BitSet();
    for (Side side : sides) side.markVariables(used);
    for (int k = 0; k < variables.names.size(); k++) {
      Name name = variables.names.get(k);
      if (letters.alphabet.indexOf(name.text()) >= 0) {
        pass.warn(
            name.range(),
            "hidden-letter",
            Quoting.cite(name.text()) + " is a letter, but in this rule it is read as a variable",
            "rename the variable, or put the letter in quotes");
      } else if (!used.get(k)) {
        pass.warn(
            name.range(),
            "unused-variable",
            Quoting.cite(name.text()) + " is read as a variable, but neither side uses it",
            "if it is meant as a letter, add it to the alphabet");
      }
    }
  }
}
