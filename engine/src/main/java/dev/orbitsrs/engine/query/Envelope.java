package dev.orbitsrs.engine.query;

import dev.orbitsrs.engine.Word;
import java.util.List;

/**
 * What a filter's form alone says of the words that pass it or, where {@code passing} is false, of
 * those that fail it. It errs only by allowing too much.
 */
final class Envelope {
  private Envelope() {}

  /** An upper bound on some measure of the words that pass, or fail, a filter with no parts. */
  private interface Limit {
    int of(Filter filter, boolean passing);
  }

  static int maxLength(Filter filter, int letters) {
    long sum = 0;
    for (int letter = 0; letter < letters; letter++) sum += maxOccurrences(filter, letter);
    return (int) Math.min(sum, most(filter, true, Envelope::lengthLimit));
  }

  static int maxOccurrences(Filter filter, int letter) {
    return most(filter, true, (part, passing) -> occurrenceLimit(part, passing, letter));
  }

  private static int most(Filter filter, boolean passing, Limit limit) {
    if (filter instanceof Filter.Not not) return most(not.filter(), !passing, limit);
    if (!(filter instanceof Filter.And || filter instanceof Filter.Or)) {
      return limit.of(filter, passing);
    }
    boolean every = (filter instanceof Filter.And) == passing;
    int most = every ? Filter.UNBOUNDED : 0;
    for (Filter part : parts(filter)) {
      int own = most(part, passing, limit);
      most = every ? Math.min(most, own) : Math.max(most, own);
    }
    return most;
  }

  private static int lengthLimit(Filter filter, boolean passing) {
    if (filter instanceof Filter.Length length) return top(length.min(), length.max(), passing);
    if (passing && filter instanceof Filter.Matches matches) {
      return maxLength(matches.regex().root());
    }
    return Filter.UNBOUNDED;
  }

  private static int occurrenceLimit(Filter filter, boolean passing, int letter) {
    if (filter instanceof Filter.Has has && has.factor().equals(Word.of(letter))) {
      return top(has.min(), has.max(), passing);
    }
    if (!passing) return Filter.UNBOUNDED;
    if (filter instanceof Filter.Distinct) return 1;
    boolean barred =
        (filter instanceof Filter.Only only && !only.letters().contains(letter))
            || (filter instanceof Filter.Matches matches
                && !mentions(matches.regex().root(), letter));
    return barred ? 0 : Filter.UNBOUNDED;
  }

  /** Returns a bound, at least 0, on the numbers inside a range or else on those outside it. */
  private static int top(int min, int max, boolean inside) {
    if (inside) return Math.max(0, max);
    return max == Filter.UNBOUNDED ? Math.max(1, min) - 1 : Filter.UNBOUNDED;
  }

  private static int maxLength(Regex.Node node) {
    long most = node instanceof Regex.OneOf ? 1 : 0;
    if (node instanceof Regex.Repeat repeat) most = (long) repeat.max() * maxLength(repeat.body());
    for (Regex.Node part : Regex.parts(node)) {
      int own = maxLength(part);
      most = node instanceof Regex.Choice ? Math.max(most, own) : most + own;
    }
    return (int) Math.min(most, Filter.UNBOUNDED);
  }

  private static boolean mentions(Regex.Node node, int letter) {
    if (node instanceof Regex.OneOf oneOf) return oneOf.letters().get(letter);
    if (node instanceof Regex.Repeat repeat) return mentions(repeat.body(), letter);
    for (Regex.Node part : Regex.parts(node)) {
      if (mentions(part, letter)) return true;
    }
    return false;
  }

  /** Returns the filters that an {@code and} or an {@code or} joins; of any other, none. */
  static List<Filter> parts(Filter filter) {
    if (filter instanceof Filter.And and) return and.parts();
    return filter instanceof Filter.Or or ? or.parts() : List.of();
  }
}
