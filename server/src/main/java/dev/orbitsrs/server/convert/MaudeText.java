package dev.orbitsrs.server.convert;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import java.util.Set;
import java.util.regex.Pattern;

/** A system as a Maude module with each rule both ways, so that a search lists a class. */
final class MaudeText {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9]+");

  /** The empty word, and the tokens of BOOL, of statements and of the search command. */
  private static final Set<String> RESERVED =
      Set.of(
          ("nil true false and or not xor implies if then else fi in is such that op ops rl endm"
                  + " Letter Word")
              .split(" ", -1));

  private MaudeText() {}

  static String of(RewritingSystem system) {
    Spelling spelling = Spelling.bare(system.alphabet(), NAME, RESERVED);
    StringBuilder text = new StringBuilder(spelling.legend("--- "));
    text.append(
        """
        --- To list a class: search WORD =>* W:Word .   (with spaces between the letters of WORD)
        mod ORBIT is
          sorts Letter Word .
          subsort Letter < Word .
          op nil : -> Word [ctor] .
          op __ : Word Word -> Word [ctor assoc id: nil] .
        """);
    for (String name : spelling.names()) {
      text.append("  op ").append(name).append(" : -> Letter [ctor] .\n");
    }
    for (Rule rule : system.rules()) {
      append(text, spelling, rule.left(), rule.right());
      append(text, spelling, rule.right(), rule.left());
    }
    return text.append("endm\n").toString();
  }

  private static void append(StringBuilder text, Spelling spelling, Word from, Word to) {
    String right = spelling.join(to, " ", "nil");
    if (from.length() > 0) {
      // For a side without a variable, Maude 3.2 rewrites only the first place where it occurs.
      text.append(
          "  rl %s S:Word => %s S:Word .\n".formatted(spelling.join(from, " ", "nil"), right));
      return;
    }
    text.append("  rl nil => %s .\n".formatted(right));
    // Maude finds no nil between two letters, so the insertion is tied to a neighbour.
    text.append("  rl X:Letter => %s X:Letter .\n".formatted(right));
    text.append("  rl X:Letter => X:Letter %s .\n".formatted(right));
  }
}
