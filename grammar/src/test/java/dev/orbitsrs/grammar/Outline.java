package dev.orbitsrs.grammar;

import static java.util.stream.Collectors.joining;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Factor;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Phrase;
import dev.orbitsrs.grammar.syntax.Position;
import dev.orbitsrs.grammar.syntax.Question;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.RuleChain;
import dev.orbitsrs.grammar.syntax.Whole;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;

/** Prints a syntax tree without its ranges, nulls and empty lists. A word is {@code <a|b^2>}. */
final class Outline {
  private Outline() {}

  static String of(String text) {
    return of(Parser.parse(text));
  }

  static String of(Document document) {
    return document.statements().stream().map(Outline::print).collect(joining("; "));
  }

  private static String print(Object node) {
    if (node == null || node instanceof Range) return "";
    if (node instanceof List<?> list)
      return list.stream().map(Outline::print).collect(joining(" "));
    if (node instanceof Name name) return name.text();
    if (node instanceof Whole whole) return "" + whole.value();
    if (node instanceof Position place) return "[" + print(place.base()) + place.offset() + "]";
    if (node instanceof Phrase word) {
      return word.factors().stream().map(Outline::print).collect(joining("|", "<", ">"));
    }
    if (node instanceof Factor.Run run) return run.text();
    if (node instanceof Factor.Quoted quoted) return '"' + quoted.text() + '"';
    if (node instanceof Factor.Empty) return "∅";
    if (node instanceof Factor.Group group) return print(group.inner());
    if (node instanceof Factor.Power power)
      return print(power.base()) + "^" + print(power.exponent());
    if (node instanceof Factor.Placed placed)
      return print(placed.base()) + print(placed.position());
    if (node instanceof RuleChain.Arrow arrow) return arrow.kind().name();
    if (node instanceof Question question) {
      return (print(question.query()) + " " + print(question.using())).strip()
          + (question.expect() == null ? "" : " " + print(question.expect()));
    }
    if (!(node instanceof Record)) return node.toString();
    List<String> parts = new ArrayList<>();
    for (RecordComponent component : node.getClass().getRecordComponents()) {
      try {
        parts.add(print(component.getAccessor().invoke(node)));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(e.getMessage(), e);
      }
    }
    parts.removeIf(String::isEmpty);
    return node.getClass().getSimpleName() + "(" + String.join(", ", parts) + ")";
  }
}
