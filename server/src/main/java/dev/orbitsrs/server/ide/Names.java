package dev.orbitsrs.server.ide;

import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Token;

/** Letters and names as source text. */
final class Names {
  private Names() {}

  /** Returns whether the parser reads a name as one plain token. */
  static boolean standsBare(String name) {
    Document document = Parser.parse("alphabet " + name);
    return document.problems().isEmpty()
        && !name.contains("..")
        && document.tokens().size() == 2
        && document.tokens().get(1).role() == Token.Role.LETTERS
        && document.text(document.tokens().get(1).range()).equals(name);
  }

  /** Returns a name, in quotes if it needs them. */
  static String written(String name) {
    return standsBare(name) ? name : '"' + name + '"';
  }
}
