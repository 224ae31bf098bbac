package dev.orbitsrs.engine.query;

import static dev.orbitsrs.engine.internal.memory.Numbering.first;
import static dev.orbitsrs.engine.internal.memory.Numbering.pair;
import static dev.orbitsrs.engine.internal.memory.Numbering.second;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.query.LazyDfa.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The automaton of each filter. It is right for words of the scope's lengths. */
final class FilterDfas {
  private FilterDfas() {}

  static LazyDfa of(Filter filter, Scope scope) {
    if (filter instanceof Filter.Has has) return new Has(has, scope);
    if (filter instanceof Filter.At at) return new At(at, scope);
    if (filter instanceof Filter.Ends ends) return new Ends(ends.suffix(), scope);
    if (filter instanceof Filter.Only only) return new Only(only, scope);
    if (filter instanceof Filter.Length length) return new Length(length, scope);
    if (filter instanceof Filter.Distinct) return new DistinctDfa(scope);
    if (filter instanceof Filter.Matches matches) return new RegexDfa(matches.regex(), scope);
    if (filter instanceof Filter.Not not) return new Not(of(not.filter(), scope));
    List<LazyDfa> parts = new ArrayList<>();
    if (filter instanceof Filter.Palindrome) {
      for (int length = scope.minLength(); length <= scope.maxLength(); length++) {
        scope.lease().add(PalindromeDfa.BYTES);
        parts.add(new PalindromeDfa(length, scope));
      }
      return join(parts, false, scope);
    }
    for (Filter part : Envelope.parts(filter)) parts.add(of(part, scope));
    return join(parts, filter instanceof Filter.And, scope);
  }

  /** Joins by halves, which keeps the depth of calls low. */
  private static LazyDfa join(List<LazyDfa> parts, boolean every, Scope scope) {
    if (parts.isEmpty()) {
      LazyDfa all = new Length(new Filter.Length(0, Filter.UNBOUNDED), scope);
      return every ? all : new Not(all);
    }
    if (parts.size() == 1) return parts.get(0);
    int half = parts.size() / 2;
    return new Junction(
        join(parts.subList(0, half), every, scope),
        join(parts.subList(half, parts.size()), every, scope),
        every);
  }

  /** A key is the occurrences so far and the state of the search. */
  private static final class Has extends LazyDfa {
    private final Filter.Has has;
    private final Factors search;

    Has(Filter.Has has, Scope scope) {
      super(scope);
      this.has = has;
      search = new Factors(Map.of(has.factor(), 1L), scope.letters(), scope.lease());
    }

    @Override
    long firstKey() {
      return has.min() - 1 > scope.maxLength() ? NO : arrive(0, search.start());
    }

    @Override
    long step(long key, int letter) {
      return arrive(first(key), search.next(second(key), letter));
    }

    private long arrive(int before, int state) {
      int seen = before + (int) search.gain(state);
      if (seen > has.max()) return NO;
      boolean endless = has.max() == Filter.UNBOUNDED || has.max() > scope.maxLength();
      return seen >= has.min() && endless ? YES : pair(seen, state);
    }

    @Override
    boolean holds(long key) {
      return first(key) >= has.min();
    }
  }

  /** A key is the number of letters read. */
  private static final class At extends LazyDfa {
    private final Filter.At at;
    private final long end;

    At(Filter.At at, Scope scope) {
      super(scope);
      this.at = at;
      end = (long) at.position() + at.factor().length();
    }

    @Override
    long firstKey() {
      return end == 0 ? YES : end > scope.maxLength() ? NO : 0;
    }

    @Override
    long step(long key, int letter) {
      int inFactor = (int) key - at.position();
      if (inFactor >= 0 && at.factor().letter(inFactor) != letter) return NO;
      return key + 1 == end ? YES : key + 1;
    }

    @Override
    boolean holds(long key) {
      return false;
    }
  }

  /** A key is the state of the search. */
  private static final class Ends extends LazyDfa {
    private final Factors search;

    Ends(Word suffix, Scope scope) {
      super(scope);
      search = new Factors(Map.of(suffix, 1L), scope.letters(), scope.lease());
    }

    @Override
    long firstKey() {
      return search.start();
    }

    @Override
    long step(long key, int letter) {
      return search.next((int) key, letter);
    }

    @Override
    boolean holds(long key) {
      return search.gain((int) key) > 0;
    }
  }

  private static final class Only extends LazyDfa {
    private final Filter.Only only;

    Only(Filter.Only only, Scope scope) {
      super(scope);
      this.only = only;
    }

    @Override
    long firstKey() {
      return 0;
    }

    @Override
    long step(long key, int letter) {
      return only.letters().contains(letter) ? 0 : NO;
    }

    @Override
    boolean holds(long key) {
      return true;
    }
  }

  /** A key is the number of letters read. */
  private static final class Length extends LazyDfa {
    private final Filter.Length length;

    Length(Filter.Length length, Scope scope) {
      super(scope);
      this.length = length;
    }

    @Override
    long firstKey() {
      return length.min() > scope.maxLength() ? NO : step(-1, 0);
    }

    @Override
    long step(long key, int letter) {
      long atLeast = Math.max(key + 1, scope.minLength());
      if (atLeast > length.max()) return NO;
      return atLeast >= length.min() && length.max() >= scope.maxLength() ? YES : key + 1;
    }

    @Override
    boolean holds(long key) {
      return key >= length.min();
    }
  }

  /** A key is the state of the automaton that is negated. */
  private static final class Not extends LazyDfa {
    private final LazyDfa inner;

    Not(LazyDfa inner) {
      super(inner.scope);
      this.inner = inner;
    }

    @Override
    long firstKey() {
      return flip(inner.start());
    }

    @Override
    long step(long key, int letter) {
      return flip(inner.next((int) key, letter));
    }

    private static long flip(int state) {
      return state == DEAD ? YES : state == ALWAYS ? NO : state;
    }

    @Override
    boolean holds(long key) {
      return !inner.accepts((int) key);
    }
  }

  /** A key is a state of each part, raised by one to keep it from being negative. */
  private static final class Junction extends LazyDfa {
    private final LazyDfa left;
    private final LazyDfa right;
    private final boolean every;

    Junction(LazyDfa left, LazyDfa right, boolean every) {
      super(left.scope);
      this.left = left;
      this.right = right;
      this.every = every;
    }

    @Override
    long firstKey() {
      return keyOf(left.start(), right.start());
    }

    @Override
    long step(long key, int letter) {
      return keyOf(left.next(first(key) - 1, letter), right.next(second(key) - 1, letter));
    }

    private long keyOf(int a, int b) {
      if (every ? a == DEAD || b == DEAD : a == DEAD && b == DEAD) return NO;
      if (every ? a == ALWAYS && b == ALWAYS : a == ALWAYS || b == ALWAYS) return YES;
      return pair(a + 1, b + 1);
    }

    @Override
    boolean holds(long key) {
      boolean leftHolds = left.accepts(first(key) - 1);
      return leftHolds == every ? right.accepts(second(key) - 1) : leftHolds;
    }
  }
}
