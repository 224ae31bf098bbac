package dev.orbitsrs.engine.query;

import dev.orbitsrs.engine.Word;
import java.util.List;

/**
 * What a filter's form alone says of the words that pass it or, where {@code passing} is false, of
 * those that fail it. It errs only by allowing too much.
 */
final class Envelope {
  private Envelope() {}

  static int maxLength(Filter filter, boolean passing, int letters) {
    if (filter instanceof Filter.Not not) return maxLength(not.filter(), !passing, letters);
    if (filter instanceof Filter.And || filter instanceof Filter.Or) {
      boolean every = (filter instanceof Filter.And) == passing;
      int most = every ? Filter.UNBOUNDED : 0;
      for (Filter part : parts(filter)) {
        int own = maxLength(part, passing, letters);
        most = every ? Math.min(most, own) : Math.max(most, own);
      }
      return most;
    }
    if (filter instanceof Filter.Length length) {
      if (passing) return Math.max(0, length.max());
      if (length.max() == Filter.UNBOUNDED) return Math.max(1, length.min()) - 1;
    }
    if (passing && filter instanceof Filter.Distinct) return letters;
    if (passing && filter instanceof Filter.Matches matches) {
      return maxLength(matches.regex().root());
    }
    return Filter.UNBOUNDED;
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

  static boolean admits(Filter filter, boolean passing, int letter) {
    if (filter instanceof Filter.Not not) return admits(not.filter(), !passing, letter);
    if (filter instanceof Filter.And || filter instanceof Filter.Or) {
      boolean every = (filter instanceof Filter.And) == passing;
      for (Filter part : parts(filter)) {
        if (admits(part, passing, letter) != every) return !every;
      }
      return every;
    }
    if (filter instanceof Filter.Has has && has.factor().equals(Word.of(letter))) {
      return passing ? has.max() > 0 : has.min() > 1 || has.max() < Filter.UNBOUNDED;
    }
    if (passing && filter instanceof Filter.Only only) return only.letters().contains(letter);
    if (passing && filter instanceof Filter.Matches matches) {
      return mentions(matches.regex().root(), letter);
    }
    return true;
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
