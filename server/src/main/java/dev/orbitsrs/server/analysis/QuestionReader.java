package dev.orbitsrs.server.analysis;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.grammar.syntax.ClassSet;
import dev.orbitsrs.grammar.syntax.Decimal;
import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Phrase;
import dev.orbitsrs.grammar.syntax.Query;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Whole;
import dev.orbitsrs.server.answer.Expectation;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.meaning.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Reads one question. */
final class QuestionReader {
  private final dev.orbitsrs.grammar.syntax.Question syntax;
  private final Scope scope;
  private final Pass pass;

  /** The reader of each system that the question uses, in order. */
  private final List<WordReader> readers = new ArrayList<>();

  QuestionReader(dev.orbitsrs.grammar.syntax.Question syntax, Scope scope, Pass pass) {
    this.syntax = syntax;
    this.scope = scope;
    this.pass = pass;
  }

  Inquiry read() {
    Question question = read(syntax.query());
    if (syntax.using() != null) {
      question = new MethodReader(syntax.using(), syntax.keyword().text(), pass).wrap(question);
    }
    Expectation expectation = null;
    if (syntax.expect() != null) {
      expectation = new ExpectationReader(syntax.expect(), first(), pass).read(question.plain());
    }
    List<NamedSystem> systems = new ArrayList<>();
    for (WordReader reader : readers) systems.add(reader.system);
    return new Inquiry(syntax, question, List.copyOf(systems), expectation);
  }

  private Question read(Query query) {
    if (query instanceof Query.Count q) return new Question.Count(set(q.set()));
    if (query instanceof Query.Equiv q) return equiv(q);
    if (query instanceof Query.Partition q) return partition(q);
    if (query instanceof Query.Overlap q)
      return new Question.Overlap(set(q.left()), set(q.right()));
    if (query instanceof Query.Compare q)
      return new Question.Compare(set(q.left()), set(q.right()));
    if (query instanceof Query.Least q) return new Question.Least(set(q.set()));
    if (query instanceof Query.Listing q) {
      return new Question.ListFirst(count(q.count()), set(q.set()));
    }
    if (query instanceof Query.Sample q) {
      return new Question.Sample(count(q.count()), set(q.set()), seed(q.seed()));
    }
    if (query instanceof Query.Probability q) return new Question.Probability(set(q.set()));
    if (query instanceof Query.Profile q) return new Question.Profile(set(q.set()));
    if (query instanceof Query.Minimize q) return minimize(q);
    if (query instanceof Query.Classes q) return classes(q);
    if (query instanceof Query.Entropy q) return entropy(q);
    if (query instanceof Query.Gap q) return new Question.Gap(set(q.set()));
    Query.Observe observe = (Query.Observe) query;
    WordClass set = set(observe.set());
    return new Question.Observe(
        new ObservableReader(first(), set.word().length(), pass).read(observe.sum()), set);
  }

  private WordReader enter(@Nullable Name system, Range use) {
    WordReader reader = scope.reader(system, use, pass);
    readers.add(reader);
    return reader;
  }

  private WordReader first() {
    return readers.get(0);
  }

  private WordClass set(ClassSet set) {
    WordReader reader = enter(set.system(), set.word().range());
    return new WordClass(
        set.forward() ? reader.forward() : reader.system.system(),
        reader.system.maxLength(),
        reader.word(set.word(), pass),
        new FilterReader(reader, pass).read(set.filter()));
  }

  private Question equiv(Query.Equiv equiv) {
    WordReader reader = enter(equiv.system(), equiv.left().range().to(equiv.right().range()));
    return new Question.Equiv(
        reader.system.system(),
        reader.system.maxLength(),
        reader.word(equiv.left(), pass),
        reader.word(equiv.right(), pass));
  }

  private Question partition(Query.Partition partition) {
    WordReader reader = enter(partition.system(), syntax.range());
    List<Word> words = new ArrayList<>();
    for (Phrase phrase : partition.words()) words.add(reader.word(phrase, pass));
    return new Question.Partition(
        reader.system.system(), reader.system.maxLength(), List.copyOf(words));
  }

  private Question minimize(Query.Minimize minimize) {
    WordClass set = set(minimize.set());
    List<Question.Cost> costs = new ArrayList<>();
    for (Query.Minimize.Cost cost : minimize.costs()) {
      Word pattern = first().word(cost.pattern(), pass);
      if (pattern.length() == 0) {
        throw new Rejection(
            cost.pattern().range(), "empty-word", "the empty word cannot have a cost", "remove it");
      }
      Decimal weight = cost.weight();
      costs.add(new Question.Cost(pattern, Limits.moderate(weight.value(), weight.range())));
    }
    return new Question.Minimize(set, List.copyOf(costs));
  }

  private Question classes(Query.Classes classes) {
    WordReader reader = enter(classes.system(), syntax.range());
    int length = Limits.atMost(Limits.WORD_LENGTH, classes.length(), "this length");
    Filter filter = new FilterReader(reader, pass).read(classes.filter());
    return new Question.Classes(reader.system.system(), reader.system.maxLength(), length, filter);
  }

  private Question entropy(Query.Entropy entropy) {
    WordClass set = set(entropy.set());
    int length = set.word().length();
    Whole cut = entropy.cut();
    if (cut == null) return new Question.Entropy(set, OptionalInt.empty());
    if (cut.value() <= length || !set.system().keepsLength()) {
      int letters = Limits.atMost(Limits.WORD_LENGTH, cut, "this position");
      return new Question.Entropy(set, OptionalInt.of(letters));
    }
    throw new Rejection(
        cut.range(),
        "bad-position",
        "this cut lies outside the word of " + length + " letters",
        "give a number from 0 to " + length);
  }

  private static int count(Whole count) {
    return Limits.atMost(Limits.LISTED_WORDS, count, "this number of words");
  }

  private static long seed(@Nullable Whole seed) {
    return seed == null ? 0 : seed.value();
  }
}
