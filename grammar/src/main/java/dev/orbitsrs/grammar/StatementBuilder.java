package dev.orbitsrs.grammar;

import static dev.orbitsrs.grammar.LexemeSource.index;

import dev.orbitsrs.grammar.antlr.OrbitParser;
import dev.orbitsrs.grammar.antlr.OrbitParser.AlphabetContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.ArrowContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.BoundaryContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.ChainContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.ConditionContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.DefinitionContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.LetterContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.MaxLengthContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.RelationContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.SideContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.StatementContext;
import dev.orbitsrs.grammar.antlr.OrbitParser.TermContext;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Phrase;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Relation;
import dev.orbitsrs.grammar.syntax.RuleChain;
import dev.orbitsrs.grammar.syntax.RuleChain.Arrow;
import dev.orbitsrs.grammar.syntax.Statement;
import dev.orbitsrs.grammar.syntax.Statement.Alphabet.Entry;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.tree.ParseTree;

/** Turns the parse tree of a statement, other than a system's head, into its syntax tree. */
final class StatementBuilder extends NodeBuilder {
  private static final String DOTS = "..";

  StatementBuilder(Lexemes lexemes) {
    super(lexemes);
  }

  Statement statement(StatementContext statement) {
    ParseTree node = statement.getChild(0);
    if (node instanceof ChainContext chain) return chain(chain);
    if (node instanceof AlphabetContext alphabet) return alphabet(alphabet);
    if (node instanceof DefinitionContext word) {
      return new Statement.WordDefinition(name(word.WORD_NAME()), phrase(word.word()), range(word));
    }
    if (node instanceof BoundaryContext boundary) {
      return new Statement.Boundary(boundary.PERIODIC() != null, range(boundary));
    }
    if (node instanceof MaxLengthContext bound) {
      return new Statement.MaxLength(whole(bound.WHOLE()), range(bound));
    }
    return new QuestionBuilder(lexemes).question(statement.question());
  }

  /** A letter or the dots of a range. Dots are lexed as text, since one may be a letter. */
  private record Piece(Name name, boolean dots) {}

  private Statement alphabet(AlphabetContext alphabet) {
    List<Piece> pieces = new ArrayList<>();
    for (LetterContext letter : alphabet.letter()) addPieces(index(letter.start), pieces);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Name first = pieces.get(i).name();
      if (pieces.get(i).dots()) throw badRange(first.range());
      if (i + 1 == pieces.size() || !pieces.get(i + 1).dots()) {
        entries.add(new Entry(first, null, first.range()));
        continue;
      }
      i += 2;
      if (i == pieces.size() || pieces.get(i).dots()) {
        throw badRange(pieces.get(i - 1).name().range());
      }
      Name last = pieces.get(i).name();
      entries.add(new Entry(first, last, first.range().to(last.range())));
    }
    return new Statement.Alphabet(List.copyOf(entries), range(alphabet));
  }

  private void addPieces(int index, List<Piece> pieces) {
    Name whole = lexemes.name(index);
    boolean quoted = lexemes.type(index) == OrbitParser.QUOTED;
    if (whole.text().equals(quoted ? "" : "ε")) {
      throw new SyntaxError(
          whole.range(),
          "empty-letter",
          lexemes.text(index) + " is the empty word, not a letter",
          "leave it out; the Greek letter is written \"ε\", in quotes");
    }
    int dots = quoted ? -1 : lexemes.text(index).indexOf(DOTS);
    if (dots < 0) {
      pieces.add(new Piece(whole, false));
      return;
    }
    int from = lexemes.start(index) + dots;
    int to = from + DOTS.length();
    if (dots > 0) pieces.add(new Piece(part(lexemes.start(index), from), false));
    pieces.add(new Piece(part(from, to), true));
    if (to < lexemes.end(index)) pieces.add(new Piece(part(to, lexemes.end(index)), false));
  }

  private Name part(int start, int end) {
    String text = FoldedText.normalize(lexemes.source().substring(start, end));
    return new Name(text, new Range(start, end));
  }

  private static SyntaxError badRange(Range dots) {
    return new SyntaxError(
        dots,
        "bad-range",
        "a range needs a letter on each side of '..'",
        "write it as in 1..6 or a..d");
  }

  private RuleChain chain(ChainContext chain) {
    List<Phrase> sides = new ArrayList<>();
    List<Arrow> arrows = new ArrayList<>();
    List<RuleChain.Condition> conditions = new ArrayList<>();
    for (ParseTree child : chain.children) {
      if (child instanceof SideContext side) sides.add(phrase(side));
      else if (child instanceof ArrowContext arrow) arrows.add(arrow(arrow));
      else if (child instanceof ConditionContext condition) conditions.add(condition(condition));
    }
    return new RuleChain(
        chain.LABEL() == null ? null : name(chain.LABEL()),
        List.copyOf(sides),
        List.copyOf(arrows),
        List.copyOf(conditions),
        range(chain));
  }

  private Arrow arrow(ArrowContext arrow) {
    Arrow.Kind kind =
        switch (arrow.start.getType()) {
          case OrbitParser.DIRECTED -> Arrow.Kind.DIRECTED;
          case OrbitParser.AT_START -> Arrow.Kind.AT_START;
          case OrbitParser.AT_END -> Arrow.Kind.AT_END;
          default -> Arrow.Kind.BOTH_WAYS;
        };
    return new Arrow(kind, range(arrow));
  }

  private RuleChain.Condition condition(ConditionContext condition) {
    List<RuleChain.Term> terms = new ArrayList<>();
    List<Relation> relations = new ArrayList<>();
    for (TermContext term : condition.term()) terms.add(term(term));
    for (RelationContext relation : condition.relation()) relations.add(relation(relation));
    return new RuleChain.Condition(List.copyOf(terms), List.copyOf(relations), range(condition));
  }

  /** Signs and digits may be letters, so {@code x+1} arrives as text, in up to three pieces. */
  private RuleChain.Term term(TermContext term) {
    int first = index(term.start);
    boolean quoted = lexemes.type(first) == OrbitParser.QUOTED;
    Name name = lexemes.name(first);
    StringBuilder rest = new StringBuilder();
    for (int i = first + 1; i <= index(term.stop); i++) rest.append(lexemes.text(i));
    String shift = rest.toString();
    String head = lexemes.text(first);
    int sign = Math.max(head.lastIndexOf('+'), head.lastIndexOf('-'));
    if (!quoted && sign > 0 && isShift(head.substring(sign) + shift)) {
      name = part(lexemes.start(first), lexemes.start(first) + sign);
      shift = head.substring(sign) + shift;
    }
    if (!shift.isEmpty() && !isShift(shift)) {
      throw new SyntaxError(
          range(term),
          "bad-condition",
          "a condition compares single variables or letters, such as x, x+1 or a",
          "put commas between conditions, as in 'for x, y' or 'for x < y, y != z'");
    }
    int steps = (shift.startsWith("-") ? -1 : 1) * Numerals.offset(shift);
    return new RuleChain.Term(name, quoted, steps, range(term));
  }

  private static boolean isShift(String text) {
    return (text.startsWith("+") || text.startsWith("-")) && Numerals.isWhole(text.substring(1));
  }
}
