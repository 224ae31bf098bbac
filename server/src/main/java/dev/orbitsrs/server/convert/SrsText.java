package dev.orbitsrs.server.convert;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.grammar.Keywords;
import java.util.regex.Pattern;

/** A system in Orbit's language. Spaces part all letters, so that no word splits in two ways. */
final class SrsText {
  private static final Pattern BARE = Pattern.compile("[[\\p{L}\\p{N}_'*+$&@.-]&&[^ε]]+");
  private static final Pattern QUOTABLE = Pattern.compile("\"|[^\"“”„‟]+");

  private SrsText() {}

  static String of(RewritingSystem system) {
    Spelling spelling =
        new Spelling(system.alphabet(), QUOTABLE.asMatchPredicate(), SrsText::quote);
    StringBuilder text = new StringBuilder(spelling.legend("# "));
    if (!spelling.names().isEmpty()) {
      text.append("alphabet ").append(String.join(" ", spelling.names())).append('\n');
    }
    for (Rule rule : system.rules()) {
      text.append("rule ")
          .append(spelling.join(rule.left(), " ", "ε"))
          .append(rule.isDirected() ? " -> " : " = ")
          .append(spelling.join(rule.right(), " ", "ε"))
          .append('\n');
    }
    return text.toString();
  }

  private static String quote(String letter) {
    boolean bare =
        BARE.matcher(letter).matches() && !letter.contains("..") && !Keywords.contains(letter);
    return bare ? letter : '"' + letter + '"';
  }
}
