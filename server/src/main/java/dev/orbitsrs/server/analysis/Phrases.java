package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Factor;
import dev.orbitsrs.grammar.syntax.Phrase;
import java.util.ArrayList;
import java.util.List;

/** The texts in a written word, and the characters in a text. */
final class Phrases {
  private Phrases() {}

  /** Returns the runs and quotations of a phrase, in order. */
  static List<Factor.Text> texts(Phrase phrase) {
    List<Factor.Text> texts = new ArrayList<>();
    collect(phrase, texts);
    return texts;
  }

  private static void collect(Phrase phrase, List<Factor.Text> texts) {
    for (Factor factor : phrase.factors()) {
      Factor core = core(factor);
      if (core instanceof Factor.Text text) texts.add(text);
      else if (core instanceof Factor.Group group) collect(group.inner(), texts);
    }
  }

  /** Returns a factor without its exponents and position. */
  static Factor core(Factor factor) {
    Factor core = factor;
    while (true) {
      if (core instanceof Factor.Power power) core = power.base();
      else if (core instanceof Factor.Placed placed) core = placed.base();
      else return core;
    }
  }

  /** Returns the end of a character, with the accents that NFC could not merge into it. */
  static int characterEnd(String text, int start) {
    int end = start + Character.charCount(text.codePointAt(start));
    while (end < text.length()) {
      int next = text.codePointAt(end);
      int type = Character.getType(next);
      if (type != Character.NON_SPACING_MARK && type != Character.ENCLOSING_MARK) break;
      end += Character.charCount(next);
    }
    return end;
  }
}
