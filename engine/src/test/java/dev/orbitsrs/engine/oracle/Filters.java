package dev.orbitsrs.engine.oracle;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.query.Filter;
import dev.orbitsrs.engine.query.Regex;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Filters for tests: drawn from a seeded source, and judged one word at a time. */
public final class Filters {
  private Filters() {}

  /** Any filter, nested up to two deep. Letters must be single characters. */
  public static Filter random(Random random, Alphabet alphabet) {
    return random(random, alphabet, 2);
  }

  private static Filter random(Random random, Alphabet alphabet, int depth) {
    Word word = Word.of(random.ints(random.nextInt(4), 0, alphabet.size()).toArray());
    int min = random.nextInt(4);
    int max = random.nextBoolean() ? Filter.UNBOUNDED : min + random.nextInt(4);
    return switch (random.nextInt(depth == 0 ? 9 : 14)) {
      case 0 -> Filter.contains(word);
      case 1 -> new Filter.Has(word, min, max);
      case 2 -> new Filter.At(min, word);
      case 3 -> new Filter.Ends(word);
      case 4 -> new Filter.Only(new HashSet<>(Arrays.stream(word.toArray()).boxed().toList()));
      case 5 -> new Filter.Length(min, max);
      case 6 -> new Filter.Distinct();
      case 7 -> new Filter.Palindrome();
      case 8 -> new Filter.Matches(Regex.parse(pattern(random, alphabet, 3), alphabet));
      case 9, 10 -> new Filter.Not(random(random, alphabet, depth - 1));
      case 11 -> new Filter.And(parts(random, alphabet, depth - 1));
      default -> new Filter.Or(parts(random, alphabet, depth - 1));
    };
  }

  private static List<Filter> parts(Random random, Alphabet alphabet, int depth) {
    return IntStream.range(0, random.nextInt(4))
        .mapToObj(i -> random(random, alphabet, depth))
        .toList();
  }

  /** A pattern that Java's regular expressions read the same way. */
  public static String pattern(Random random, Alphabet alphabet, int depth) {
    String letter = alphabet.names().get(random.nextInt(alphabet.size()));
    if (depth == 0) {
      String[] atoms = {letter, letter + "a*", ".", ".*", "[^" + letter + "]", "[a-b]", ""};
      return atoms[random.nextInt(atoms.length)];
    }
    String[] repeats = {"*", "+", "?", "{2}", "{0}", "{1,}", "{0,2}", "{1,3}", "*?"};
    String inner = pattern(random, alphabet, depth - 1);
    return switch (random.nextInt(3)) {
      case 0 -> inner + pattern(random, alphabet, depth - 1);
      case 1 -> "(" + inner + "|" + pattern(random, alphabet, depth - 1) + ")";
      default -> "(" + inner + ")" + repeats[random.nextInt(repeats.length)];
    };
  }

  /** The words that pass, in their order. */
  public static List<Word> passing(Filter filter, Alphabet alphabet, Collection<Word> words) {
    return words.stream().filter(word -> passes(filter, alphabet, word)).toList();
  }

  /** Whether a word passes, straight from the filter's definition. */
  public static boolean passes(Filter filter, Alphabet alphabet, Word word) {
    int[] letters = word.toArray();
    int length = letters.length;
    if (filter instanceof Filter.Has has) {
      int found = occurrences(has.factor(), word);
      return has.min() <= found && found <= has.max();
    } else if (filter instanceof Filter.At at) {
      return standsAt(at.factor(), word, at.position());
    } else if (filter instanceof Filter.Ends ends) {
      return standsAt(ends.suffix(), word, length - ends.suffix().length());
    } else if (filter instanceof Filter.Only only) {
      return Arrays.stream(letters).allMatch(only.letters()::contains);
    } else if (filter instanceof Filter.Length range) {
      return range.min() <= length && length <= range.max();
    } else if (filter instanceof Filter.Distinct) {
      return Arrays.stream(letters).distinct().count() == length;
    } else if (filter instanceof Filter.Palindrome) {
      return IntStream.range(0, length).allMatch(i -> letters[i] == letters[length - 1 - i]);
    } else if (filter instanceof Filter.Matches matches) {
      return alphabet.spell(word).matches(matches.regex().toString().replace("/", ""));
    } else if (filter instanceof Filter.Not not) {
      return !passes(not.filter(), alphabet, word);
    } else if (filter instanceof Filter.And and) {
      return and.parts().stream().allMatch(part -> passes(part, alphabet, word));
    }
    return ((Filter.Or) filter).parts().stream().anyMatch(part -> passes(part, alphabet, word));
  }

  /** How often a factor occurs, overlapping or not. */
  public static int occurrences(Word factor, Word word) {
    return (int)
        IntStream.rangeClosed(0, word.length()).filter(at -> standsAt(factor, word, at)).count();
  }

  private static boolean standsAt(Word factor, Word word, int at) {
    int end = at + factor.length();
    return at >= 0 && end <= word.length() && word.slice(at, end).equals(factor);
  }
}
