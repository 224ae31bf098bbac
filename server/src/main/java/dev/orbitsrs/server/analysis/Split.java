package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Factor;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.answer.AnswerText;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The ways to cut a text into letters and variables, found in one sweep. Text that is itself a
 * letter is that letter. A space, or a bare ε, spells nothing unless a letter starts with it.
 */
final class Split {
  private final String text;
  private final Vocabulary letters;
  private final Vocabulary variables;

  /** For each end, the lengths of up to two pieces that end a split there; 0 for none. */
  private final byte[] lastPiece;

  private final byte[] otherPiece;
  private int reached;

  Split(Factor.Text source, Vocabulary letters, Vocabulary variables, Limits limits) {
    this.text = source.text();
    this.letters = letters;
    this.variables = variables;
    lastPiece = new byte[text.length() + 1];
    otherPiece = new byte[text.length() + 1];
    if (symbol(0, text.length()) != Vocabulary.NONE) {
      addPiece(0, text.length());
      return;
    }
    for (int start = 0; start <= reached && start < text.length(); start++) {
      if (start > 0 && lastPiece[start] == 0) continue;
      int end = addPiecesFrom(start);
      limits.step(end - start + 1, source.range());
      char first = text.charAt(start);
      boolean silent = first == 'ε' ? source instanceof Factor.Run : isSpace(first);
      if (silent && end == start) addPiece(start, start + 1);
    }
  }

  static boolean isSpace(int character) {
    return Character.isSpaceChar(character) || character == '\t';
  }

  /** Returns how far some name agreed with the text. */
  private int addPiecesFrom(int start) {
    Vocabulary letter = letters;
    Vocabulary variable = variables;
    int end = start;
    while (end < text.length()) {
      letter = letter.after(text.charAt(end));
      variable = variable.after(text.charAt(end));
      if (letter.isEmpty() && variable.isEmpty()) break;
      end++;
      if (letter.symbol() != Vocabulary.NONE || variable.symbol() != Vocabulary.NONE) {
        addPiece(start, end);
      }
    }
    return end;
  }

  private void addPiece(int start, int end) {
    (lastPiece[end] == 0 ? lastPiece : otherPiece)[end] = (byte) (end - start);
    reached = Math.max(reached, end);
  }

  /** Returns the end of the longest start of the text that can be split. */
  int reached() {
    return reached;
  }

  boolean isComplete() {
    return reached == text.length();
  }

  /** Returns the start of the last piece in a split up to this end. */
  int startOf(int end) {
    return end - Byte.toUnsignedInt(lastPiece[end]);
  }

  /** Returns the symbol of a piece, or {@link Vocabulary#NONE}. */
  int symbol(int start, int end) {
    int variable = variables.symbol(text, start, end);
    return variable != Vocabulary.NONE ? variable : letters.symbol(text, start, end);
  }

  /** Returns the last end at which two splits of the whole text meet, or 0 if there is only one. */
  int ambiguity() {
    int end = text.length();
    while (end > 0 && otherPiece[end] == 0) end = startOf(end);
    return end;
  }

  /** Returns the last few pieces before an end, by one of the two splits that meet there. */
  String show(int end, boolean other) {
    Deque<String> pieces = new ArrayDeque<>();
    if (end < text.length()) pieces.push(AnswerText.clip(text.substring(end), 12));
    int start = other ? end - Byte.toUnsignedInt(otherPiece[end]) : startOf(end);
    pieces.push(text.substring(start, end));
    for (; start > 0 && pieces.size() < 12; start = startOf(start)) {
      pieces.push(text.substring(startOf(start), start));
    }
    return (start > 0 ? "… " : "") + String.join(" ", pieces);
  }

  /** Returns the symbols of a complete split. */
  int[] symbols(Range range) {
    int[] symbols = new int[Math.min(text.length(), Limits.WORD_LENGTH)];
    int first = symbols.length;
    for (int end = text.length(); end > 0; end = startOf(end)) {
      int symbol = symbol(startOf(end), end);
      if (symbol == Vocabulary.NONE) continue;
      if (first == 0) throw Limits.wordTooLong(range);
      symbols[--first] = symbol;
    }
    return first == 0 ? symbols : Arrays.copyOfRange(symbols, first, symbols.length);
  }
}
