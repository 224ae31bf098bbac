package dev.orbitsrs.server.convert;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A system in the termination community's two formats, whose rules all have a direction. */
final class TerminationText {
  private static final Pattern TPDB_NAME =
      Pattern.compile("(?!.*(->|==))[^\\s\\p{Z}\\p{C}(),\"“”„‟|]+");
  private static final Set<String> TPDB_KEYWORDS =
      Set.of("RULES", "STRATEGY", "VAR", "THEORY", "COMMENT", "LEFTMOST", "RIGHTMOST");
  private static final Pattern ARI_NAME = Pattern.compile("[^|\\\\]+");
  private static final Pattern ARI_BARE = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
  private static final Set<String> ARI_KEYWORDS =
      Set.of("format", "fun", "rule", "sort", "theory", "prule", "entrypoint");

  private TerminationText() {}

  static String tpdb(RewritingSystem system) {
    Spelling spelling = Spelling.bare(system.alphabet(), TPDB_NAME, TPDB_KEYWORDS);
    StringBuilder text = new StringBuilder();
    if (!rulesImplyAlphabet(system, spelling.names())) {
      text.append("(ALPHABET ").append(String.join(" ", spelling.names())).append(")\n");
    }
    text.append("(RULES");
    String separator = "\n  ";
    for (Rule rule : oriented(system)) {
      String line =
          spelling.join(rule.left(), " ", "") + " -> " + spelling.join(rule.right(), " ", "");
      text.append(separator).append(line.strip());
      separator = " ,\n  ";
    }
    text.append("\n)\n");
    // Even in a comment, brackets and quotes must pair up.
    String legend =
        spelling.legend("  ").replace("(", "U+0028").replace(")", "U+0029").replace("\"", "U+0022");
    if (!legend.isEmpty()) text.append("(COMMENT\n").append(legend).append(")\n");
    return text.toString();
  }

  static String ari(RewritingSystem system) {
    Spelling spelling =
        new Spelling(
            system.alphabet(),
            ARI_NAME.asMatchPredicate(),
            name ->
                ARI_BARE.matcher(name).matches() && !ARI_KEYWORDS.contains(name)
                    ? name
                    : "|" + name + "|");
    String variable = spelling.fresh("x");
    StringBuilder text = new StringBuilder(spelling.legend("; ")).append("(format TRS)\n");
    for (String name : spelling.names()) text.append("(fun ").append(name).append(" 1)\n");
    for (Rule rule : oriented(system)) {
      text.append("(rule ")
          .append(term(rule.left(), spelling, variable))
          .append(' ')
          .append(term(rule.right(), spelling, variable))
          .append(")\n");
    }
    return text.toString();
  }

  private static String term(Word word, Spelling spelling, String variable) {
    StringBuilder term = new StringBuilder();
    for (String letter : spelling.letters(word)) term.append('(').append(letter).append(' ');
    return term.append(variable).append(")".repeat(word.length())).toString();
  }

  /**
   * An equation is written once, and not from the empty word, which these formats frown on. Among
   * productions it is written both ways, so that {@code forward} keeps its meaning.
   */
  private static List<Rule> oriented(RewritingSystem system) {
    boolean productions = system.forward().isForward();
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : system.rules()) {
      Rule reversed = Rule.of(rule.right(), rule.left());
      rules.add(!productions && rule.left().length() == 0 ? reversed : rule);
      if (productions && !rule.isDirected()) rules.add(reversed);
    }
    return rules;
  }

  /** Without an ALPHABET section, the letters are those of the rules, in code point order. */
  private static boolean rulesImplyAlphabet(RewritingSystem system, List<String> names) {
    BitSet used = new BitSet();
    for (Rule rule : system.rules()) {
      for (Word side : List.of(rule.left(), rule.right())) {
        for (int i = 0; i < side.length(); i++) used.set(side.letter(i));
      }
    }
    for (int i = 1; i < names.size(); i++) {
      int[] previous = names.get(i - 1).codePoints().toArray();
      if (Arrays.compare(previous, names.get(i).codePoints().toArray()) > 0) return false;
    }
    return used.cardinality() == names.size();
  }
}
