package dev.orbitsrs.server.answer;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Word;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The value of an answer or of one of its further fields. */
public sealed interface Value {
  /** A number of words or classes; in JSON a decimal string, as it may have any length. */
  record Size(BigInteger size) implements Value {}

  /** The size of a set that is proved infinite. */
  record Infinite() implements Value {}

  /** Yes or no. */
  record Truth(boolean truth) implements Value {}

  /** A number without rounding error, such as a cost or an index; in JSON a number. */
  record Decimal(BigDecimal number) implements Value {}

  /** A number that is right to rounding; in JSON {@code null} unless it is finite. */
  record Real(double number) implements Value {}

  /** Plain text, such as {@code subset}. */
  record Text(String text) implements Value {}

  /** A word; in JSON its spelling. */
  record Spelled(Alphabet alphabet, Word word) implements Value {}

  /** Values in order. */
  record Items(List<Value> items) implements Value {}

  /** Named values in order. */
  record Fields(Map<String, Value> fields) implements Value {
    /** Returns these fields and one more. */
    public Fields with(String name, Value value) {
      Map<String, Value> more = new LinkedHashMap<>(fields);
      more.put(name, value);
      return new Fields(Collections.unmodifiableMap(more));
    }
  }

  /** The steps that turn the word {@code start} into another. */
  record Derivation(Alphabet alphabet, Word start, List<Step> steps) implements Value {}

  /**
   * The letters {@code from} become {@code to}.
   *
   * @param rule an index into the system's rules; renderings name it, so that an answer outlives an
   *     edit to a label
   * @param position where {@code from} starts, counted from 0; renderings count from 1
   */
  record Step(int rule, int position, Word from, Word to) {}

  /** Returns a number of words or classes. */
  static Value size(BigInteger size) {
    return new Size(size);
  }

  /** Returns the size of an infinite set. */
  static Value infinite() {
    return new Infinite();
  }

  /** Returns yes or no. */
  static Value truth(boolean truth) {
    return new Truth(truth);
  }

  /** Returns a small whole number. */
  static Value integer(long number) {
    return new Decimal(BigDecimal.valueOf(number));
  }

  /** Returns a rounded number. */
  static Value real(double number) {
    return new Real(number);
  }

  /** Returns a list of rounded numbers. */
  static Value reals(double[] numbers) {
    List<Value> items = new ArrayList<>(numbers.length);
    for (double number : numbers) items.add(new Real(number));
    return items(items);
  }

  /** Returns plain text. */
  static Value text(String text) {
    return new Text(text);
  }

  /** Returns a word. */
  static Value word(Alphabet alphabet, Word word) {
    return new Spelled(alphabet, word);
  }

  /** Returns a list of words. */
  static Value words(Alphabet alphabet, List<Word> words) {
    List<Value> items = new ArrayList<>(words.size());
    for (Word word : words) items.add(new Spelled(alphabet, word));
    return items(items);
  }

  /** Returns a list. */
  static Value items(List<? extends Value> items) {
    return new Items(List.copyOf(items));
  }

  /** Returns no fields, to add to with {@link Fields#with}. */
  static Fields fields() {
    return new Fields(Map.of());
  }
}
