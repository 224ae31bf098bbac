package dev.orbitsrs.server.analysis;

import dev.orbitsrs.server.answer.AnswerText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Users' text as it stands in a message or in an edit. */
final class Quoting {
  private static final int CITED_LENGTH = 40;
  private static final int LISTED = 12;
  private static final String SYNTAX = "#=()[]{}^,;:<>|/ε≈→↔";

  private Quoting() {}

  /** Returns a text in single quotes, cut short if it is long. */
  static String cite(String text) {
    return "'" + AnswerText.clip(text, CITED_LENGTH) + "'";
  }

  /** Returns the first few names, with commas between them. */
  static String list(Collection<String> names) {
    List<String> first = new ArrayList<>();
    for (String name : names) {
      boolean enough = first.size() == LISTED;
      first.add(enough ? "…" : AnswerText.clip(name, CITED_LENGTH));
      if (enough) break;
    }
    return String.join(", ", first);
  }

  /** Returns a letter as source text. */
  static String letter(String name) {
    boolean bare = !name.contains("..");
    for (int i = 0; i < name.length() && bare; i++) {
      bare = SYNTAX.indexOf(name.charAt(i)) < 0 && !Character.isSpaceChar(name.charAt(i));
    }
    return bare ? name : '"' + name + '"';
  }

  /** Returns letters as source text, with spaces between them. */
  static String letters(Collection<String> names) {
    List<String> written = new ArrayList<>();
    for (String name : names) written.add(letter(name));
    return String.join(" ", written);
  }
}
