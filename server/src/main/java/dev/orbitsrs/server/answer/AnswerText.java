package dev.orbitsrs.server.answer;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.server.meaning.Question;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Answers as plain text. It holds users' letters as they are, so a front must escape it. */
public final class AnswerText {
  /** How many steps, rows or numbers of a further field are shown. */
  private static final int SHOWN = 20;

  private static final int HEADLINE_LENGTH = 60;
  private static final MathContext DIGITS = new MathContext(12);
  private static final MathContext ESTIMATED_DIGITS = new MathContext(6);

  private AnswerText() {}

  /**
   * Returns a few words for a hint or lens, such as "1.48 × 10²⁸ words", "at least 12 words",
   * "about 0.36" or "unknown".
   */
  public static String headline(Question question, Answer answer) {
    return clip(phrase(question, answer, false), HEADLINE_LENGTH);
  }

  /** Returns the whole value on one line: a size has all its digits and its readable form. */
  public static String statement(Question question, Answer answer) {
    return phrase(question, answer, true);
  }

  private static String phrase(Question question, Answer answer, boolean whole) {
    Value value = answer.value();
    if (value == null) return answer.certainty() == Certainty.UNKNOWN ? "unknown" : "none";
    boolean estimate = answer.certainty() == Certainty.ESTIMATE;
    if (value instanceof Value.Truth truth) {
      return (estimate ? "probably " : "") + (truth.truth() ? "equivalent" : "not equivalent");
    }
    Question plain = question.plain();
    boolean classes = plain instanceof Question.Classes;
    if (value instanceof Value.Infinite) return "infinitely many " + noun(classes, false);
    if (value instanceof Value.Items items) {
      int size = items.items().size();
      String noun = plain instanceof Question.Profile ? " position" : " word";
      return size + noun + (size == 1 ? "" : "s");
    }
    String about = estimate ? "about " : "";
    if (value instanceof Value.Size size) {
      boolean bound = answer.certainty() == Certainty.BOUND;
      return (bound ? "at least " : about) + counted(size.size(), classes, bound, whole);
    }
    String text = inline(value, digits(answer));
    if (plain instanceof Question.Entropy) text += text.equals("1") ? " bit" : " bits";
    if (plain instanceof Question.Partition) text += text.equals("1") ? " group" : " groups";
    return about + text;
  }

  private static MathContext digits(Answer answer) {
    return answer.certainty() == Certainty.EXACT ? DIGITS : ESTIMATED_DIGITS;
  }

  private static String counted(BigInteger size, boolean classes, boolean bound, boolean whole) {
    String noun = noun(classes, size.equals(BigInteger.ONE));
    String readable = bound ? Sizes.readableFloor(size) : Sizes.readable(size);
    if (!whole || !Sizes.isLong(size)) return readable + " " + noun;
    return size + " " + noun + " (" + readable + ")";
  }

  private static String noun(boolean classes, boolean one) {
    if (classes) return one ? "class" : "classes";
    return one ? "word" : "words";
  }

  /**
   * Returns the lines under a {@link #statement}: the items of a list, the reason, and the start of
   * each further field.
   */
  public static List<String> details(Answer answer, List<String> ruleNames) {
    List<String> lines = new ArrayList<>();
    MathContext digits = digits(answer);
    if (answer.value() instanceof Value.Items items) {
      int position = 0;
      for (Value item : items.items()) {
        position++;
        lines.add(
            item instanceof Value.Spelled ? inline(item) : position + ": " + members(item, digits));
      }
    }
    if (answer.reason() != null) lines.add(answer.reason());
    for (Map.Entry<String, Value> field : answer.fields().entrySet()) {
      if (field.getValue() instanceof Value.Derivation derivation) {
        lines.add(field.getKey() + ": " + inline(derivation));
        addSteps(lines, derivation, ruleNames);
      } else {
        lines.add(field.getKey() + ": " + members(field.getValue(), digits));
      }
    }
    return lines;
  }

  private static void addSteps(
      List<String> lines, Value.Derivation derivation, List<String> names) {
    List<Value.Step> steps = derivation.steps();
    for (Value.Step step : steps.subList(0, Math.min(SHOWN, steps.size()))) {
      String from = spell(derivation.alphabet(), step.from());
      String to = spell(derivation.alphabet(), step.to());
      int position = step.position() + 1;
      lines.add("  at " + position + ": " + from + " → " + to + "  by " + names.get(step.rule()));
    }
    if (steps.size() > SHOWN) lines.add("  " + more(steps.size()));
  }

  /** Returns a value on one line, with no more than the start of a long list. */
  public static String inline(Value value) {
    return inline(value, DIGITS);
  }

  private static String inline(Value value, MathContext digits) {
    if (value instanceof Value.Size size) return size.size().toString();
    if (value instanceof Value.Infinite) return "infinite";
    if (value instanceof Value.Truth truth) return Boolean.toString(truth.truth());
    if (value instanceof Value.Decimal exact) {
      return exact.number().stripTrailingZeros().toPlainString();
    }
    if (value instanceof Value.Real real) return rounded(real.number(), digits);
    if (value instanceof Value.Text text) return text.text();
    if (value instanceof Value.Spelled word) return spell(word.alphabet(), word.word());
    if (value instanceof Value.Derivation derivation) {
      int steps = derivation.steps().size();
      return steps + (steps == 1 ? " step" : " steps");
    }
    return "(" + members(value, digits) + ")";
  }

  private static String members(Value value, MathContext digits) {
    List<String> parts = new ArrayList<>();
    if (value instanceof Value.Items list) {
      List<Value> items = list.items();
      for (Value item : items.subList(0, Math.min(SHOWN, items.size()))) {
        parts.add(inline(item, digits));
      }
      if (items.size() > SHOWN) parts.add(more(items.size()));
    } else if (value instanceof Value.Fields fields) {
      for (Map.Entry<String, Value> field : fields.fields().entrySet()) {
        if (parts.size() == SHOWN) break;
        parts.add(field.getKey() + ": " + inline(field.getValue(), digits));
      }
      if (fields.fields().size() > SHOWN) parts.add(more(fields.fields().size()));
    } else {
      return inline(value, digits);
    }
    return String.join(", ", parts);
  }

  private static String more(int total) {
    return "… " + (total - SHOWN) + " more";
  }

  private static String rounded(double number, MathContext digits) {
    if (!Double.isFinite(number)) return "undefined";
    BigDecimal rounded = new BigDecimal(number, digits).stripTrailingZeros();
    return Math.abs(number) >= 1 && Math.abs(number) < 1e15
        ? rounded.toPlainString()
        : rounded.toString().replace('E', 'e');
  }

  /** Returns a word's letters, or ε. */
  public static String spell(Alphabet alphabet, Word word) {
    return word.length() == 0 ? "ε" : alphabet.spell(word);
  }

  /** Returns a text, cut short with an ellipsis if it has more code points than this. */
  public static String clip(String text, int length) {
    if (text.length() <= length || text.codePointCount(0, text.length()) <= length) return text;
    return text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }
}
