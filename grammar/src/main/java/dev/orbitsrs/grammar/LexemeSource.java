package dev.orbitsrs.grammar;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenFactory;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenFactory;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Feeds a stretch of lexemes to an ANTLR parser. A token's start index is its lexeme's index. */
final class LexemeSource implements TokenSource {
  private final Lexemes lexemes;
  private final int end;
  private int next;

  private LexemeSource(Lexemes lexemes, int from, int to) {
    this.lexemes = lexemes;
    next = from;
    end = to;
  }

  static TokenStream stream(Lexemes lexemes, int from, int to) {
    return new UnbufferedTokenStream<>(new LexemeSource(lexemes, from, to), 4);
  }

  static int index(Token token) {
    return token.getStartIndex();
  }

  static int index(TerminalNode node) {
    return index(node.getSymbol());
  }

  @Override
  public Token nextToken() {
    CommonToken token = new CommonToken(next < end ? lexemes.type(next) : Token.EOF);
    token.setStartIndex(next);
    if (next < end) next++;
    return token;
  }

  @Override
  public int getLine() {
    return 0;
  }

  @Override
  public int getCharPositionInLine() {
    return 0;
  }

  @Override
  public CharStream getInputStream() {
    return new FoldedText(lexemes.source());
  }

  @Override
  public String getSourceName() {
    return CharStream.UNKNOWN_SOURCE_NAME;
  }

  @Override
  public void setTokenFactory(TokenFactory<?> factory) {
    throw new UnsupportedOperationException("the tokens are already made");
  }

  @Override
  public TokenFactory<?> getTokenFactory() {
    return CommonTokenFactory.DEFAULT;
  }
}
