package dev.orbitsrs.grammar;

import static dev.orbitsrs.grammar.LexemeSource.index;
import static dev.orbitsrs.grammar.SyntaxError.quote;

import dev.orbitsrs.grammar.antlr.AriLexer;
import dev.orbitsrs.grammar.antlr.AriParser;
import dev.orbitsrs.grammar.antlr.AriParser.FormContext;
import dev.orbitsrs.grammar.antlr.AriParser.TermContext;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Factor;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Phrase;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.RuleChain.Arrow;
import dev.orbitsrs.grammar.syntax.Token.Role;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code (format TRS) (fun a 1) (rule (a (b x)) (b (a x)))}. */
final class AriReader extends ForeignReader {
  private AriReader(String text, Preamble preamble) {
    super(text, preamble);
  }

  static Document read(String text, Preamble preamble) {
    return new AriReader(text, preamble).document();
  }

  @Override
  Range readSystem() {
    scan(new AriLexer(new FoldedText(lexemes.source())), AriParser.COMMENT, ABSENT);
    markOutermost(AriParser.LPAREN, AriParser.RPAREN, AriParser.OPEN, AriParser.CLOSE);
    limitItems(AriParser.OPEN);
    AriParser parser = strict(new AriParser(LexemeSource.stream(lexemes, 0, 0)));
    // Declarations come first, so that a symbol of two arguments is named before a rule uses it.
    List<Integer> rules = new ArrayList<>();
    for (int open = 0; open < lexemes.size(); open = lexemes.closer(open) + 1) {
      if (lexemes.type(open) != AriParser.OPEN) throw unexpected(open);
      int head = markHead(open + 1);
      if (head == AriParser.RULE) rules.add(open);
      else if (head == AriParser.FUN) declare(form(parser, open));
      else if (head == AriParser.FORMAT) checkFormat(form(parser, open));
      else form(parser, open);
    }
    for (int open : rules) rule(form(parser, open));
    return lexemes.range(1);
  }

  private int markHead(int index) {
    int type =
        switch (lexemes.text(index)) {
          case "format" -> AriParser.FORMAT;
          case "fun" -> AriParser.FUN;
          case "rule" -> AriParser.RULE;
          case "meta-info" -> AriParser.META_INFO;
          default -> lexemes.type(index);
        };
    lexemes.retype(index, type);
    return type;
  }

  private FormContext form(AriParser parser, int open) {
    parser.setTokenStream(LexemeSource.stream(lexemes, open, lexemes.closer(open) + 1));
    return parser.form();
  }

  private void checkFormat(FormContext format) {
    Name name = name(index(format.name));
    if (name.text().equals("TRS") || name.text().equals("SRS")) return;
    throw notStrings(name.range(), "its format is " + quote(name.text()) + ", not 'TRS'");
  }

  private void declare(FormContext fun) {
    Name symbol = name(index(fun.name));
    String arity = lexemes.text(index(fun.arity));
    if (!Numerals.isWhole(arity)) throw unexpected(index(fun.arity));
    if (Numerals.whole(arity) != 1) {
      throw notStrings(
          lexemes.range(index(fun.name), index(fun.arity)),
          quote(symbol.text()) + " has arity " + Numerals.whole(arity));
    }
    letters.putIfAbsent(symbol.text(), symbol);
  }

  private void rule(FormContext rule) {
    Phrase left = side(rule.left);
    Phrase right = side(rule.right);
    requireSameVariable(name(variable(rule.left)), name(variable(rule.right)));
    int open = index(rule.start);
    Arrow arrow = new Arrow(Arrow.Kind.DIRECTED, lexemes.range(open + 1));
    addRule(left, arrow, right, lexemes.range(open, lexemes.closer(open)));
  }

  /** A term of n symbols is 2n lexemes, then its variable, then n closing brackets. */
  private int variable(TermContext term) {
    int variable = index(term.stop);
    while (lexemes.type(variable) == AriParser.RPAREN) variable--;
    return variable;
  }

  private Phrase side(TermContext term) {
    int first = index(term.start);
    int last = index(term.stop);
    int variable = variable(term);
    if (variable - first != 2 * (last - variable)) throw unexpected(last + 1);
    if (letters.containsKey(name(variable).text())) {
      throw notStrings(lexemes.range(variable), quote(lexemes.text(variable)) + " has no argument");
    }
    List<Factor> factors = new ArrayList<>();
    for (int i = first + 1; i < variable; i += 2) {
      Name declared = letters.get(name(i).text());
      if (declared == null) {
        throw error(
            i,
            "unknown-letter",
            "the symbol " + quote(lexemes.text(i)) + " is not declared",
            "declare it as in (fun a 1)");
      }
      factors.add(run(declared.text(), lexemes.range(i)));
    }
    return phrase(factors, lexemes.range(first, last));
  }

  private Name name(int index) {
    String text = lexemes.text(index);
    String bare = text.startsWith("|") ? text.substring(1, text.length() - 1) : text;
    return new Name(FoldedText.normalize(bare), lexemes.range(index));
  }

  @Override
  SyntaxError unexpected(int lexeme) {
    return cannotStand(
        lexeme,
        "a string system in ARI has the forms (format TRS), (fun a 1) and (rule (a (a x)) (a x)),"
            + " with one argument for each symbol");
  }

  @Override
  public Role role(int lexeme) {
    if (lexemes.type(lexeme - 1) == AriParser.OPEN) return Role.KEYWORD;
    return switch (lexemes.type(lexeme)) {
      case AriParser.KEY -> Role.SETTING;
      case AriParser.STRING -> Role.QUOTED;
      case AriParser.NAME -> {
        if (lexemes.type(lexeme - 1) == AriParser.FORMAT) yield Role.KEYWORD;
        boolean number =
            lexemes.type(lexeme - 1) == AriParser.KEY || lexemes.type(lexeme - 2) == AriParser.FUN;
        yield number ? Role.NUMBER : Role.LETTERS;
      }
      default -> Role.PUNCTUATION;
    };
  }
}
