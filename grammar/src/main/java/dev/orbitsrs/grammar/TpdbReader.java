package dev.orbitsrs.grammar;

import static dev.orbitsrs.grammar.LexemeSource.index;
import static dev.orbitsrs.grammar.SyntaxError.quote;

import dev.orbitsrs.grammar.antlr.TpdbLexer;
import dev.orbitsrs.grammar.antlr.TpdbParser;
import dev.orbitsrs.grammar.antlr.TpdbParser.SectionContext;
import dev.orbitsrs.grammar.antlr.TpdbParser.StringRuleContext;
import dev.orbitsrs.grammar.antlr.TpdbParser.TermRuleContext;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Factor;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Phrase;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.RuleChain.Arrow;
import dev.orbitsrs.grammar.syntax.Token.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads {@code (RULES a b -> b a, ...)}, and {@code (VAR x) (RULES a(b(x)) -> b(a(x)) ...)}. */
final class TpdbReader extends ForeignReader {
  private static final Comparator<Name> BY_CODE_POINTS =
      Comparator.comparing(name -> name.text().codePoints().toArray(), Arrays::compare);

  private final Set<String> variables = new HashSet<>();
  private final BitSet remarks = new BitSet();
  private int declared;

  private TpdbReader(String text, Preamble preamble) {
    super(text, preamble);
  }

  static Document read(String text, Preamble preamble) {
    return new TpdbReader(text, preamble).document();
  }

  @Override
  Range readSystem() {
    scan(new TpdbLexer(new FoldedText(lexemes.source())), ABSENT, TpdbParser.NAME);
    markOutermost(TpdbParser.LPAREN, TpdbParser.RPAREN, TpdbParser.OPEN, TpdbParser.CLOSE);
    limitItems(TpdbParser.ARROW);
    limitItems(TpdbParser.OPEN);
    int head = markRules();
    List<SectionContext> sections =
        strict(new TpdbParser(LexemeSource.stream(lexemes, 0, lexemes.size()))).file().sections;
    if (head < 0) {
      throw error(0, "incomplete", "the file has no rules", "add a section (RULES a b -> b a)");
    }
    for (SectionContext section : sections) {
      if (section.start.getType() == TpdbParser.NAME) {
        otherSection(index(section.start), index(section.stop));
      }
    }
    declared = letters.size();
    for (SectionContext section : sections) {
      for (StringRuleContext rule : section.stringRules) stringRule(rule);
      for (TermRuleContext rule : section.termRules) termRule(rule);
    }
    return lexemes.range(head);
  }

  /** Rules are over terms if they hold a bracket. Returns the first RULES, or -1. */
  private int markRules() {
    int first = -1;
    for (int open = 0; open < lexemes.size(); open++) {
      if (lexemes.type(open) != TpdbParser.OPEN || !lexemes.spells(open + 1, "RULES")) continue;
      int type = TpdbParser.STRING_RULES;
      for (int i = open; i < lexemes.closer(open); i++) {
        if (lexemes.type(i) == TpdbParser.LPAREN) type = TpdbParser.TERM_RULES;
      }
      lexemes.retype(open + 1, type);
      if (first < 0) first = open + 1;
    }
    return first;
  }

  private void otherSection(int head, int last) {
    switch (lexemes.text(head)) {
      case "THEORY" ->
          throw error(
              head,
              "unsupported",
              "rewriting modulo a theory is not read",
              "move its equations into RULES, where every rule is read both ways");
      case "STRATEGY" -> {
        if (!problems.isEmpty()) return;
        problems.add(
            Problem.warning(
                lexemes.range(head),
                "ignored-strategy",
                "the strategy is ignored: rules apply at every position",
                "remove this section"));
      }
      case "VAR" -> {
        for (int i = head + 1; i <= last; i++) variables.add(name(i).text());
      }
      case "ALPHABET" -> {
        for (int i = head + 1; i <= last; i++) {
          if (lexemes.type(i) == TpdbParser.NAME) letter(i);
        }
      }
      default -> remarks.set(head + 1, last + 1);
    }
  }

  private void stringRule(StringRuleContext rule) {
    int arrow = index(rule.arrow);
    int first = index(rule.start);
    int last = index(rule.stop);
    addRule(string(first, arrow - 1, arrow), arrow, string(arrow + 1, last, arrow));
  }

  private Phrase string(int first, int last, int arrow) {
    List<Factor> factors = new ArrayList<>();
    for (int i = first; i <= last; i++) factors.add(letter(i));
    if (first <= last) return phrase(factors, lexemes.range(first, last));
    int offset = first == arrow ? lexemes.start(arrow) : lexemes.end(arrow);
    return phrase(factors, new Range(offset, offset));
  }

  private void termRule(TermRuleContext rule) {
    int arrow = index(rule.arrow);
    int left = variable(index(rule.start), arrow - 1);
    int right = variable(arrow + 1, index(rule.stop));
    requireSameVariable(name(left), name(right));
    addRule(
        term(index(rule.start), left, arrow - 1), arrow, term(arrow + 1, right, index(rule.stop)));
  }

  /** A term of n symbols is 2n lexemes, then its variable, then n closing brackets. */
  private int variable(int first, int last) {
    int variable = last;
    while (lexemes.type(variable) == TpdbParser.RPAREN) variable--;
    if (variable - first != 2 * (last - variable)) throw unexpected(last + 1);
    if (variables.contains(name(variable).text())) return variable;
    throw notStrings(
        lexemes.range(variable), quote(lexemes.text(variable)) + " is a constant, not a variable");
  }

  private Phrase term(int first, int variable, int last) {
    List<Factor> factors = new ArrayList<>();
    for (int i = first; i < variable; i += 2) factors.add(letter(i));
    return phrase(factors, lexemes.range(first, last));
  }

  private void addRule(Phrase left, int arrow, Phrase right) {
    Arrow directed = new Arrow(Arrow.Kind.DIRECTED, lexemes.range(arrow));
    addRule(left, directed, right, left.range().to(right.range()));
  }

  private Factor letter(int index) {
    Name name = name(index);
    Name first = letters.putIfAbsent(name.text(), name);
    if (letters.size() > Limits.ITEMS) throw Limits.tooManyItems(name.range());
    return run(first == null ? name.text() : first.text(), name.range());
  }

  private Name name(int index) {
    return new Name(FoldedText.normalize(lexemes.text(index)), lexemes.range(index));
  }

  /** The letters of an ALPHABET section keep their order; the rest follow by code point. */
  @Override
  Collection<Name> alphabet() {
    List<Name> names = new ArrayList<>(letters.values());
    names.subList(declared, names.size()).sort(BY_CODE_POINTS);
    return names;
  }

  @Override
  SyntaxError unexpected(int lexeme) {
    int open = Math.min(lexeme, lexemes.size()) - 1;
    while (open > 0 && lexemes.type(open) != TpdbParser.OPEN) open--;
    if (open < 0 || lexeme > lexemes.closer(open)) {
      return cannotStand(
          lexeme,
          "this format has only sections such as (RULES ...); put a question to it with --ask,"
              + " or turn it into Orbit's language with 'srs convert'");
    }
    if (lexemes.type(open + 1) != TpdbParser.TERM_RULES) {
      return cannotStand(lexeme, "rules look like (RULES a b -> b a, c -> ), with commas between");
    }
    if (lexemes.type(lexeme) == TpdbParser.COMMA) {
      return notStrings(lexemes.range(lexeme), "a symbol has more than one argument");
    }
    if (lexemes.type(lexeme) == TpdbParser.RPAREN) {
      return notStrings(lexemes.range(lexeme), "a symbol has no argument");
    }
    return cannotStand(lexeme, "rules over terms look like (VAR x) (RULES a(b(x)) -> b(a(x)))");
  }

  @Override
  public Role role(int lexeme) {
    if (remarks.get(lexeme)) return Role.COMMENT;
    if (lexemes.type(lexeme - 1) == TpdbParser.OPEN) return Role.KEYWORD;
    return switch (lexemes.type(lexeme)) {
      case TpdbParser.NAME -> Role.LETTERS;
      case TpdbParser.ARROW -> Role.OPERATOR;
      default -> Role.PUNCTUATION;
    };
  }
}
