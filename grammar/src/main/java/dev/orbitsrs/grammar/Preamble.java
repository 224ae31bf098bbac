package dev.orbitsrs.grammar;

import dev.orbitsrs.grammar.syntax.Document.Format;

/**
 * What the start of a text says about its format.
 *
 * @param comments the comment lines that precede everything else, in any format's style
 * @param end the offset after them
 */
record Preamble(Format format, Lexemes comments, int end) {
  static Preamble of(String text) {
    Lexemes comments = new Lexemes(text);
    int at = skipBlanks(text, 0);
    while (text.startsWith("#", at) || text.startsWith(";", at) || text.startsWith("//", at)) {
      int start = at;
      while (FoldedText.at(text, at) != '\n') at++;
      comments.add(0, start, at, true);
      at = skipBlanks(text, at);
    }
    return new Preamble(format(text, at), comments, at);
  }

  private static Format format(String text, int start) {
    if (text.startsWith("(", start)) {
      if (heads(text, start, "format", "meta-info", "fun")) return Format.ARI;
      if (heads(text, start, "RULES", "VAR", "COMMENT", "STRATEGY", "THEORY")) return Format.TPDB;
      // Sections may have any name, but one of them holds the rules.
      for (int at = start; at >= 0; at = text.indexOf('(', at + 1)) {
        if (heads(text, at, "RULES")) return Format.TPDB;
      }
      return Format.SRS;
    }
    int record = afterAssignment(text, start);
    int at = record < 0 ? start : record;
    if (!text.startsWith("rec", at)) return Format.SRS;
    at = skipBlanks(text, at + "rec".length());
    boolean kbmag = text.startsWith("(", at) && (record >= 0 || text.indexOf(":=", at) >= 0);
    return kbmag ? Format.KBMAG : Format.SRS;
  }

  /** Returns whether one of these names comes first in the bracket at an offset. */
  private static boolean heads(String text, int bracket, String... names) {
    int at = skipBlanks(text, bracket + 1);
    for (String name : names) {
      if (!text.startsWith(name, at)) continue;
      int end = at + name.length();
      // (VAR)^2 and (fun)^2 are words of Orbit's.
      if (" \n(".indexOf(FoldedText.at(text, end)) >= 0) return true;
      if (text.startsWith(")", end) && name.equals("RULES")) return true;
    }
    return false;
  }

  /** Returns where the value starts in {@code name := value}, or -1 for any other text. */
  private static int afterAssignment(String text, int start) {
    int at = start;
    while (" \n:(".indexOf(FoldedText.at(text, at)) < 0) at++;
    at = skipBlanks(text, at);
    return text.startsWith(":=", at) ? skipBlanks(text, at + 2) : -1;
  }

  private static int skipBlanks(String text, int offset) {
    int at = offset;
    while (at < text.length() && " \n".indexOf(FoldedText.at(text, at)) >= 0) at++;
    return at;
  }
}
