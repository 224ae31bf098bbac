package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Question.Expect;
import dev.orbitsrs.grammar.syntax.Question.Tolerance;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.answer.Expectation;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Reads what follows {@code expect}, as the kind of value that its question has. */
final class ExpectationReader {
  private static final List<String> RELATIONS =
      List.of("equal", "subset", "superset", "disjoint", "overlapping");

  private final Expect expect;
  private final WordReader words;
  private final Pass pass;

  ExpectationReader(Expect expect, WordReader words, Pass pass) {
    this.expect = expect;
    this.words = words;
    this.pass = pass;
  }

  Expectation read(Question question) {
    Value value = value(question);
    Tolerance within = expect.within();
    if (within == null) return new Expectation(value, null);
    if (!(value instanceof Value.Decimal expected)) {
      throw bad(within.range(), "only a number can have a tolerance", "remove it");
    }
    BigDecimal amount = Limits.moderate(within.amount(), within.range());
    if (within.percent()) amount = amount.multiply(expected.number().abs()).movePointLeft(2);
    return new Expectation(value, amount);
  }

  private Value value(Question question) {
    if (question instanceof Question.Equiv) {
      return Value.truth(
          expect.values().isEmpty() || oneOf(List.of("true", "false")).equals("true"));
    }
    if (question instanceof Question.Compare) return Value.text(oneOf(RELATIONS));
    if (question instanceof Question.Least) return word(single("a word"));
    if (question instanceof Question.ListFirst || question instanceof Question.Sample) {
      if (expect.values().isEmpty())
        throw wanted(expect.range(), "words, with commas between them");
      List<Value> items = new ArrayList<>();
      for (var item : expect.values()) items.add(word(item));
      return Value.items(items);
    }
    if (question instanceof Question.Profile) {
      throw bad(
          expect.range(),
          "a profile has no single value to expect",
          "expect one of its entries, as in: probability w where at 3 b expect 0.5");
    }
    boolean size = question instanceof Question.Count || question instanceof Question.Classes;
    String kind = size ? "a number or 'infinite'" : "a number";
    var value = single(kind);
    if (size && value.text().equals("infinite")) return Value.infinite();
    if (value.number() == null) throw wanted(value.range(), kind);
    return new Value.Decimal(Limits.moderate(value.number(), value.range()));
  }

  private String oneOf(List<String> choices) {
    String kind = "one of " + Quoting.list(choices);
    var value = single(kind);
    if (choices.contains(value.text())) return value.text();
    throw pass.unknown(
        new Name(value.text(), value.range()),
        "bad-expectation",
        Quoting.cite(value.text()) + " is no answer to this question",
        choices,
        "expect " + kind);
  }

  private Value word(dev.orbitsrs.grammar.syntax.Question.Value value) {
    if (value.word() == null) throw wanted(value.range(), "a word");
    return Value.word(words.alphabet(), words.word(value.word(), pass));
  }

  private dev.orbitsrs.grammar.syntax.Question.Value single(String kind) {
    if (expect.values().size() == 1) return expect.values().get(0);
    throw bad(expect.range(), "this question has exactly one value", "expect " + kind);
  }

  private static Rejection wanted(Range range, String kind) {
    return bad(range, "this is no answer to this question", "expect " + kind);
  }

  private static Rejection bad(Range range, String message, String hint) {
    return new Rejection(range, "bad-expectation", message, hint);
  }
}
