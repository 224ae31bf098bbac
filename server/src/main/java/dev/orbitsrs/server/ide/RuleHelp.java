package dev.orbitsrs.server.ide;

import static java.util.stream.Collectors.joining;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.RuleChain;
import dev.orbitsrs.grammar.syntax.Statement;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.analysis.NamedSystem;
import dev.orbitsrs.server.answer.AnswerText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says in Markdown what a rule or a system does. */
final class RuleHelp {
  private static final int LISTED = 12;
  private static final int WIDTH = 120;

  private RuleHelp() {}

  /** Describes the rule statement at an offset, with its chain and its {@code for} written out. */
  static Optional<String> at(Analysis analysis, int offset) {
    Document document = analysis.document();
    Statement.SystemBlock block = CursorContext.blockAt(document, offset);
    NamedSystem home = analysis.systems().get(block == null ? "" : block.name().text());
    if (home == null) return Optional.empty();
    return (block == null ? document.statements() : block.body())
        .stream()
            .filter(statement -> statement instanceof RuleChain)
            .filter(rule -> rule.range().touches(offset))
            .findFirst()
            .map(rule -> alone(home, document.text(rule.range())))
            .map(alone -> describe(alone, home.system().isPeriodic()));
  }

  /** Describes a whole system. */
  static String of(NamedSystem named) {
    RewritingSystem system = named.system();
    String letters = AnswerText.clip(String.join(" ", system.alphabet().names()), WIDTH);
    return counted(system)
        + " over "
        + Markdown.code(letters)
        + (system.isPeriodic() ? ", on a ring." : ".")
        + listing(named);
  }

  /** A system keeps no trace of which statement made a rule, so the statement is read by itself. */
  private static @Nullable NamedSystem alone(NamedSystem home, String rule) {
    String letters =
        home.system().alphabet().names().stream()
            .map(letter -> '"' + letter + '"')
            .collect(joining(" "));
    return Analysis.of(Parser.parse("alphabet " + letters + "\n" + rule)).systems().get("");
  }

  private static String describe(NamedSystem alone, boolean periodic) {
    List<Rule> rules = alone.system().rules();
    if (rules.isEmpty()) return "This changes no word.";
    String places =
        rules.stream().map(rule -> place(rule, periodic)).distinct().collect(joining(" or "));
    String text = counted(alone.system()) + ", used both ways, " + places + ".";
    if (rules.stream().anyMatch(Rule::isDirected)) {
      text += " Under `forward`, an arrow leads only from left to right.";
    }
    if (!alone.system().keepsLength()) text += " Words change length, so a class may be infinite.";
    return text + listing(alone);
  }

  private static String place(Rule rule, boolean periodic) {
    String ring = periodic ? " of the ring" : "";
    return switch (rule.placement()) {
      case ANYWHERE -> "at every position" + ring;
      case GAPPED -> "at every position" + ring + ", leaving the letters in between alone";
      case FIXED -> "at fixed positions";
      case START -> "at the start of a word";
      case END -> "at the end of a word";
    };
  }

  private static String counted(RewritingSystem system) {
    int count = system.rules().size();
    return count + (count == 1 ? " rule" : " rules");
  }

  private static String listing(NamedSystem system) {
    int count = system.system().rules().size();
    if (count == 0) return "";
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < Math.min(count, LISTED); i++) {
      String label = system.labels().get(i);
      lines.add(AnswerText.clip((label.isEmpty() ? "" : label + ": ") + system.ruleText(i), WIDTH));
    }
    if (count > LISTED) lines.add("# and " + (count - LISTED) + " more");
    return "\n\n" + Markdown.block("srs", String.join("\n", lines));
  }
}
