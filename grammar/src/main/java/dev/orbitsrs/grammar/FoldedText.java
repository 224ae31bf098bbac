package dev.orbitsrs.grammar;

import java.text.Normalizer;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * The source as the lexers see it, one UTF-16 unit for each of the text's, so that offsets agree.
 * Every kind of space, line end and quote becomes its ASCII form here, once for all formats. Other
 * characters past ASCII become {@code _}, because ANTLR caches its transitions for ASCII alone.
 */
final class FoldedText implements CharStream {
  /** Sorting the accents on one character takes quadratic time; no script needs more than this. */
  private static final int MOST_MARKS = 30;

  private final String text;
  private int index;

  FoldedText(String text) {
    this.text = text;
  }

  static char fold(char c) {
    if (c >= ' ' && c < 0x80) return c;
    return switch (c) {
      case '\n', '\r', 0x85, 0x2028, 0x2029 -> '\n';
      // 0x1A is the end-of-file mark of DOS; the last five have no width.
      case '\t', '\f', 0x0B, 0x1A, 0x200B, 0x200E, 0x200F, 0x2060, 0xFEFF -> ' ';
      case '“', '”', '„', '‟' -> '"';
      case '‘', '’' -> '\'';
      case '≈', '→', '↔', '−' -> c;
      default -> Character.isSpaceChar(c) ? ' ' : Character.isISOControl(c) ? '\0' : '_';
    };
  }

  /** Returns the folded character at an offset; beyond either end of the text, a line end. */
  static char at(String text, int offset) {
    return offset >= 0 && offset < text.length() ? fold(text.charAt(offset)) : '\n';
  }

  /** Returns the first offset from this one on that holds no space. */
  static int skipSpaces(String text, int offset) {
    int next = offset;
    while (at(text, next) == ' ') next++;
    return next;
  }

  /** Returns the form in which names and letters are compared: NFC, with plain apostrophes. */
  static String normalize(String name) {
    boolean ascii = true;
    int marks = 0;
    for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
      int c = name.codePointAt(i);
      ascii &= c < 0x80;
      marks = c >= 0x80 && isMark(c) ? marks + 1 : 0;
      if (marks > MOST_MARKS) return name;
    }
    if (ascii) return name;
    String plain = name.replace('‘', '\'').replace('’', '\'').replace('\u00A0', ' ');
    return Normalizer.normalize(plain, Normalizer.Form.NFC);
  }

  private static boolean isMark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  @Override
  public int LA(int ahead) {
    int offset = index + (ahead > 0 ? ahead - 1 : ahead);
    return offset >= 0 && offset < text.length() ? fold(text.charAt(offset)) : EOF;
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int offset) {
    index = offset;
  }

  @Override
  public int size() {
    return text.length();
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public String getText(Interval interval) {
    return text.substring(interval.a, Math.min(interval.b + 1, text.length()));
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }
}
