package dev.orbitsrs.grammar;

import static dev.orbitsrs.grammar.LexemeSource.index;

import dev.orbitsrs.grammar.antlr.OrbitParser;
import dev.orbitsrs.grammar.antlr.OrbitParser.RelationContext;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Phrase;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Relation;
import dev.orbitsrs.grammar.syntax.Whole;
import java.math.BigDecimal;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** The leaves that statements, questions and filters share, from parse tree to syntax tree. */
abstract class NodeBuilder {
  final Lexemes lexemes;

  NodeBuilder(Lexemes lexemes) {
    this.lexemes = lexemes;
  }

  final Range range(ParserRuleContext node) {
    return lexemes.range(index(node.start), index(node.stop));
  }

  final Phrase phrase(ParserRuleContext word) {
    return FactorList.phrase(lexemes, index(word.start), index(word.stop));
  }

  final Name name(TerminalNode node) {
    return lexemes.name(index(node));
  }

  final Whole whole(TerminalNode node) {
    return new Whole(Numerals.whole(lexemes.text(index(node))), lexemes.range(index(node)));
  }

  final BigDecimal number(TerminalNode node) {
    BigDecimal value = Numerals.decimal(lexemes.text(index(node)).replace("%", ""));
    if (value != null) return value;
    throw new SyntaxError(
        lexemes.range(index(node)),
        "bad-number",
        "this number is too long, too large or too small",
        "use a number such as 0.5 or 1e-7");
  }

  /** Where a filter names no relation, it means equality. */
  static Relation relation(@Nullable RelationContext node) {
    return switch (node == null ? OrbitParser.EQUALS : node.start.getType()) {
      case OrbitParser.LESS -> Relation.LESS;
      case OrbitParser.AT_MOST -> Relation.AT_MOST;
      case OrbitParser.UNEQUAL -> Relation.UNEQUAL;
      case OrbitParser.AT_LEAST -> Relation.AT_LEAST;
      case OrbitParser.GREATER -> Relation.GREATER;
      default -> Relation.EQUAL;
    };
  }
}
