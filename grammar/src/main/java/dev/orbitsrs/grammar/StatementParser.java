package dev.orbitsrs.grammar;

import dev.orbitsrs.grammar.StatementSplitter.Span;
import dev.orbitsrs.grammar.antlr.OrbitParser;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/**
 * The generated parser, with contextual tokens: when it first looks at bare text, the text becomes
 * a keyword, a number or a name if the grammar expects that there. It stops at the first error.
 */
final class StatementParser extends OrbitParser {
  private static final int[] NAMES = {WORD_NAME, SYSTEM_NAME, METHOD, SETTING, CONSTANT};

  private final Lexemes lexemes;
  private Span span = new Span(0, 0, false, false);
  private int parts;

  // Where the parser stood when it first looked at the current token: it expects most there.
  private int lookedAt;
  private int lookState;
  private @Nullable ParserRuleContext lookContext;

  StatementParser(Lexemes lexemes) {
    super(LexemeSource.stream(lexemes, 0, 0));
    this.lexemes = lexemes;
    setErrorHandler(new Strategy());
  }

  /** Returns the parse tree of a statement, or throws a {@link SyntaxError}. */
  StatementContext parse(Span statement) {
    span = statement;
    parts = 0;
    lookedAt = -1;
    setTokenStream(LexemeSource.stream(lexemes, span.from(), span.to()));
    checkNesting();
    return statement();
  }

  /** Returns the size of the last statement's parse tree. */
  int parts() {
    return parts;
  }

  /** Returns the index of the lexeme at which the parser stopped. */
  int stop() {
    return LexemeSource.index(getCurrentToken());
  }

  /** Returns the types that could have stood at {@link #stop}. */
  IntervalSet expected() {
    if (lookedAt != stop()) return IntervalSet.of(EOF);
    return getATN().getExpectedTokens(lookState, lookContext);
  }

  private void checkNesting() {
    int depth = 0;
    for (int i = span.from(); i < span.to(); i++) {
      if (lexemes.type(i) == RPAREN) depth--;
      if (lexemes.type(i) == LPAREN && ++depth > Limits.NESTING) {
        throw Limits.tooDeep(lexemes.range(i));
      }
    }
  }

  /** A word may have a million factors, so they stay out of the tree: see {@link FactorList}. */
  @Override
  protected void addContextToParseTree() {
    if (_ctx instanceof FactorContext
        || _ctx instanceof PlacedContext
        || _ctx.parent instanceof FactorContext) {
      return;
    }
    // A letter may be a range, which weighs as much as three other parts.
    countParts(_ctx instanceof LetterContext ? 3 : 1);
    super.addContextToParseTree();
  }

  @Override
  public Token consume() {
    // These two repeat without a rule of their own round each.
    if (_ctx instanceof NegationContext || _ctx instanceof TermContext) countParts(1);
    return super.consume();
  }

  private void countParts(int more) {
    parts += more;
    if (parts > Limits.PARTS_OF_STATEMENT) {
      throw Limits.statementTooLong(lexemes.range(span.from()));
    }
  }

  private void look() {
    CommonToken token = (CommonToken) getCurrentToken();
    int index = LexemeSource.index(token);
    if (index == lookedAt) return;
    lookedAt = index;
    lookState = getState();
    lookContext = _ctx;
    if (token.getType() != TEXT) return;
    token.setType(contextualType(index));
    lexemes.retype(index, token.getType());
  }

  private int contextualType(int index) {
    boolean letters = isExpectedToken(TEXT);
    int keyword = Keywords.type(lexemes, index);
    if (keyword != Keywords.NONE
        && !Keywords.opensStatement(keyword)
        && isExpectedToken(keyword)
        && (!letters || isSetOff(index))) {
      return keyword;
    }
    int relation = relationSign(index);
    if (relation != TEXT && isExpectedToken(relation)) return relation;
    if (letters) return TEXT;
    String text = lexemes.text(index);
    if (isExpectedToken(WHOLE) && Numerals.isWhole(text)) return WHOLE;
    if (isExpectedToken(NUMBER) && Numerals.decimal(text) != null) return NUMBER;
    if (text.endsWith("%")) {
      String amount = text.substring(0, text.length() - 1);
      if (isExpectedToken(PERCENT) && amount.isEmpty()) return PERCENT;
      if (isExpectedToken(PERCENTAGE) && Numerals.decimal(amount) != null) return PERCENTAGE;
    }
    for (int name : NAMES) {
      if (isExpectedToken(name)) return name;
    }
    return TEXT;
  }

  private int relationSign(int index) {
    if (lexemes.spells(index, "≤")) return AT_MOST;
    if (lexemes.spells(index, "≥")) return AT_LEAST;
    return lexemes.spells(index, "≠") ? UNEQUAL : TEXT;
  }

  private boolean isSetOff(int index) {
    return !lexemes.touchesPrevious(index)
        && (index + 1 == span.to() || !lexemes.touchesPrevious(index + 1));
  }

  private SyntaxError mistake() {
    look();
    return new Mistakes(lexemes, span, stop(), expected()).explain();
  }

  /** ANTLR calls {@code sync} before each decision and {@code recoverInline} on a mismatch. */
  private final class Strategy extends DefaultErrorStrategy {
    @Override
    public void sync(org.antlr.v4.runtime.Parser parser) {
      look();
    }

    @Override
    public Token recoverInline(org.antlr.v4.runtime.Parser parser) {
      look();
      if (!isExpectedToken(getCurrentToken().getType())) throw mistake();
      return consume();
    }

    @Override
    public void reportError(org.antlr.v4.runtime.Parser parser, RecognitionException e) {
      throw mistake();
    }
  }
}
