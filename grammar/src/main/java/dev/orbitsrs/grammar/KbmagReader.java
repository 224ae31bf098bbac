package dev.orbitsrs.grammar;

import static dev.orbitsrs.grammar.LexemeSource.index;
import static dev.orbitsrs.grammar.SyntaxError.quote;

import dev.orbitsrs.grammar.antlr.KbmagLexer;
import dev.orbitsrs.grammar.antlr.KbmagParser;
import dev.orbitsrs.grammar.antlr.KbmagParser.FieldContext;
import dev.orbitsrs.grammar.antlr.KbmagParser.SlotContext;
import dev.orbitsrs.grammar.antlr.KbmagParser.ValueContext;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Factor;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Phrase;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.RuleChain.Arrow;
import dev.orbitsrs.grammar.syntax.Token.Role;
import dev.orbitsrs.grammar.syntax.Whole;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.misc.IntegerStack;
import org.jspecify.annotations.Nullable;

/** Reads {@code rec(generatorOrder := [a, A], inverses := [A, a], equations := [[a^2, A]])}. */
final class KbmagReader extends ForeignReader {
  private static final String FORM =
      "a record looks like rec(generatorOrder := [a, A], inverses := [A, a],"
          + " equations := [[a*a, A], [a^3, IdWord]])";

  private final Map<String, String> inverses = new HashMap<>();

  private KbmagReader(String text, Preamble preamble) {
    super(text, preamble);
  }

  static Document read(String text, Preamble preamble) {
    return new KbmagReader(text, preamble).document();
  }

  @Override
  Range readSystem() {
    scan(new KbmagLexer(new FoldedText(lexemes.source())), KbmagParser.COMMENT, ABSENT);
    pairBrackets();
    limitItems(KbmagParser.COMMA);
    limitItems(KbmagParser.LBRACKET);
    KbmagParser parser = strict(new KbmagParser(LexemeSource.stream(lexemes, 0, lexemes.size())));
    Map<String, FieldContext> fields = new HashMap<>();
    for (FieldContext field : parser.file().body.fields) {
      int name = index(field.name);
      if (fields.put(lexemes.text(name), field) != null) {
        throw error(name, "unexpected", quote(lexemes.text(name)) + " stands twice", "keep one");
      }
    }
    FieldContext generators = fields.get("generatorOrder");
    if (generators == null) {
      throw error(0, "incomplete", "this record has no field 'generatorOrder'", FORM);
    }
    for (SlotContext slot : slots(generators)) declare(slot);
    addInverses(slots(fields.get("inverses")));
    for (SlotContext slot : slots(fields.get("equations"))) addEquation(slot.content);
    return range(generators);
  }

  private void pairBrackets() {
    IntegerStack open = new IntegerStack();
    for (int i = 0; i < lexemes.size(); i++) {
      int type = lexemes.type(i);
      if (type == KbmagParser.LPAREN || type == KbmagParser.LBRACKET) open.push(i);
      if (open.size() > Limits.NESTING) throw Limits.tooDeep(lexemes.range(i));
      if ((type == KbmagParser.RPAREN || type == KbmagParser.RBRACKET) && !open.isEmpty()) {
        lexemes.pair(open.pop(), i);
      }
    }
  }

  private List<SlotContext> slots(@Nullable FieldContext field) {
    if (field == null) return List.of();
    if (field.content.items == null) throw unexpected(index(field.content.start));
    return field.content.items.slots;
  }

  private void declare(SlotContext slot) {
    if (slot.content == null) return;
    Name generator = generator(slot.content);
    if (letters.putIfAbsent(generator.text(), generator) != null) {
      throw new SyntaxError(
          generator.range(),
          "duplicate-letter",
          "the generator " + quote(generator.text()) + " stands twice",
          "keep one");
    }
  }

  /** A generator is a name, or a name with {@code ^-1}. */
  private Name generator(ValueContext value) {
    int first = index(value.start);
    int last = index(value.stop);
    boolean formalInverse = last == first + 2 && lexemes.spells(last, "-1");
    if (lexemes.type(first) != KbmagParser.NAME || lexemes.spells(first, "IdWord")) {
      throw unexpected(first);
    }
    if (first < last && !formalInverse) throw unexpected(first + 1);
    String name = FoldedText.normalize(lexemes.text(first));
    return new Name(formalInverse ? name + "^-1" : name, range(value));
  }

  private void addInverses(List<SlotContext> slots) {
    List<String> generators = new ArrayList<>(letters.keySet());
    for (int i = 0; i < slots.size(); i++) {
      if (slots.get(i).content == null) continue;
      Name inverse = generator(slots.get(i).content);
      requireGenerator(inverse.text(), inverse.range());
      if (i >= generators.size()) {
        throw badInverse(inverse.range(), "there are more inverses than generators");
      }
      addInverse(generators.get(i), inverse.text(), inverse.range());
      addInverse(inverse.text(), generators.get(i), inverse.range());
    }
  }

  private void addInverse(String generator, String inverse, Range range) {
    String known = inverses.putIfAbsent(generator, inverse);
    if (known == null) {
      Phrase product = phrase(List.of(run(generator, range), run(inverse, range)), range);
      addRule(product, new Arrow(Arrow.Kind.BOTH_WAYS, range), phrase(List.of(), range), range);
    } else if (!known.equals(inverse)) {
      throw badInverse(
          range,
          quote(generator) + " has two inverses, " + quote(known) + " and " + quote(inverse));
    }
  }

  private static SyntaxError badInverse(Range range, String message) {
    return new SyntaxError(
        range,
        "bad-inverse",
        message,
        "'inverses' gives the inverse of each generator, in the order of 'generatorOrder'");
  }

  private void addEquation(@Nullable ValueContext equation) {
    if (equation == null) return;
    if (equation.items == null || equation.items.slots.size() != 2) {
      throw new SyntaxError(range(equation), "unexpected", "an equation is two words", FORM);
    }
    List<Phrase> sides = new ArrayList<>();
    for (SlotContext slot : equation.items.slots) {
      if (slot.content == null || slot.content.product == null) throw unexpected(index(slot.start));
      sides.add(word(index(slot.start), index(slot.stop), false));
    }
    Range comma = lexemes.range(index(equation.items.slots.get(0).stop) + 1);
    addRule(sides.get(0), new Arrow(Arrow.Kind.BOTH_WAYS, comma), sides.get(1), range(equation));
  }

  /** Returns a product that the parser has accepted, or its inverse: (uv)⁻¹ = v⁻¹u⁻¹. */
  private Phrase word(int first, int last, boolean inverted) {
    List<Factor> factors = new ArrayList<>();
    int start = first;
    while (start <= last) {
      int baseEnd = lexemes.type(start) == KbmagParser.LPAREN ? lexemes.closer(start) : start;
      int end = lexemes.type(baseEnd + 1) == KbmagParser.CARET ? baseEnd + 2 : baseEnd;
      factors.add(factor(start, baseEnd, end, inverted));
      start = end + 2;
    }
    if (inverted) Collections.reverse(factors);
    return phrase(factors, lexemes.range(first, last));
  }

  private Factor factor(int start, int baseEnd, int end, boolean inverted) {
    boolean negative = end > baseEnd && lexemes.text(end).startsWith("-");
    long times = end > baseEnd ? Numerals.whole(lexemes.text(end)) : 1;
    Range range = lexemes.range(start, times == 1 ? end : baseEnd);
    countPart(range);
    Factor base;
    if (start < baseEnd) {
      base = new Factor.Group(word(start + 1, baseEnd - 1, inverted != negative), range);
    } else if (lexemes.spells(start, "IdWord")) {
      base = new Factor.Empty(range);
    } else {
      base = new Factor.Run(letter(start, negative, inverted, range), range);
    }
    if (times == 1) return base;
    countPart(range);
    return new Factor.Power(base, new Whole(times, lexemes.range(end)), lexemes.range(start, end));
  }

  private String letter(int index, boolean negative, boolean inverted, Range range) {
    String name = FoldedText.normalize(lexemes.text(index));
    boolean formalInverse = negative && letters.containsKey(name + "^-1");
    String written = requireGenerator(formalInverse ? name + "^-1" : name, range);
    if (inverted == (negative && !formalInverse)) return written;
    String inverse = inverses.get(written);
    if (inverse == null) throw badInverse(range, quote(written) + " has no inverse");
    return inverse;
  }

  private String requireGenerator(String name, Range range) {
    Name declared = letters.get(name);
    if (declared != null) return declared.text();
    throw new SyntaxError(
        range, "unknown-letter", quote(name) + " is not a generator", "add it to 'generatorOrder'");
  }

  private Range range(ParserRuleContext node) {
    return lexemes.range(index(node.start), index(node.stop));
  }

  @Override
  SyntaxError unexpected(int lexeme) {
    return cannotStand(lexeme, FORM);
  }

  @Override
  public Role role(int lexeme) {
    return switch (lexemes.type(lexeme)) {
      case KbmagParser.REC -> Role.KEYWORD;
      case KbmagParser.NAME -> {
        if (lexemes.type(lexeme + 1) == KbmagParser.ASSIGN) yield Role.SETTING;
        boolean constant =
            lexemes.spells(lexeme, "IdWord") || lexemes.type(lexeme - 1) == KbmagParser.ASSIGN;
        yield constant ? Role.KEYWORD : Role.LETTERS;
      }
      case KbmagParser.INTEGER -> Role.NUMBER;
      case KbmagParser.STRING -> Role.QUOTED;
      case KbmagParser.ASSIGN, KbmagParser.STAR, KbmagParser.CARET -> Role.OPERATOR;
      default -> Role.PUNCTUATION;
    };
  }
}
