package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Knuth–Bendix completion under one order, by rising width of the overlaps.
 *
 * <p>Only prime overlaps are resolved: one with a third left side strictly inside it follows from
 * two shorter ones. They are found by walking on through the index from each left side.
 *
 * <p>The rules and the waiting equations together always generate the presentation's congruence, so
 * work may be interrupted anywhere and taken up again.
 */
final class Completion {
  private static final int SMALLEST_BATCH = 32;

  /** A rule, and which of the overlaps that start with it are resolved. */
  private static final class Entry {
    Lemma lemma;
    final int birth;
    // Resolved: the overlaps up to this width with the rules born before this time.
    int resolvedWidth;
    int resolvedBirth;
    boolean hasWiderOverlaps = true;
    boolean retired;
    // Its number in the reducer.
    int number;

    Entry(Lemma lemma, int birth) {
      this.lemma = lemma;
      this.birth = birth;
    }
  }

  private final Ordering order;
  private final boolean graded;
  private final Equations waiting;
  private final List<Entry> rules = new ArrayList<>();
  private @Nullable Reducer reducer;
  // The rules under the reducer's numbers.
  private Entry[] indexed = {};
  private boolean stale = true;
  private int births;
  private long lemmaBytes;
  private long indexBytes;

  // A pass resolves the overlaps, up to the limit, of the rules that were there when it began.
  private final Deque<Entry> pass = new ArrayDeque<>();
  private int limit;
  private int birthsAtStartOfPass;
  // Whether no rule has come that could start an overlap within the limit.
  private boolean passIsConclusive = true;
  private int resolved = -1;
  private boolean finished;

  Completion(Moves plain, Ordering order) {
    this.order = order;
    graded = plain.system().keepsLength();
    waiting = new Equations(order);
    for (int move = 0; move < plain.count(); move += 2) {
      waiting.add(new Lemma(order.encode(plain.from(move)), order.encode(plain.to(move)), move));
    }
    for (int symbol = 0; symbol < order.symbols(); symbol++) {
      if (order.width(symbol) == 1) continue;
      int[] side = order.encode(order.letters(symbol));
      waiting.add(new Lemma(side, new int[] {symbol}, new Lemma.Proof()));
    }
  }

  Ordering order() {
    return order;
  }

  /** Returns the rules so far. They are sound at any time after the first {@link #step}. */
  Reducer reducer() {
    if (reducer == null) throw new IllegalStateException("the completion has not begun");
    return reducer;
  }

  /** Returns whether equivalent words of up to this many letters reduce to the same code. */
  boolean decides(int length) {
    return finished || (graded && length <= resolved && !stale && !waiting.hasWidthUpTo(length));
  }

  /** Returns whether all overlaps are resolved. */
  boolean isFinished() {
    return finished;
  }

  /** Returns the width up to which overlaps were last found resolved; -1 before the first step. */
  int resolvedWidth() {
    return resolved;
  }

  int size() {
    return rules.size();
  }

  List<Lemma> rules() {
    List<Lemma> lemmas = new ArrayList<>();
    for (Entry entry : rules) lemmas.add(entry.lemma);
    return lemmas;
  }

  /** Returns a number that changes whenever a rule is added. */
  int births() {
    return births;
  }

  long bytes() {
    return lemmaBytes
        + indexBytes
        + waiting.bytes()
        + (reducer == null ? 0 : reducer.bufferBytes());
  }

  /** Works to the end of a pass. */
  void step(Effort effort) {
    if (stale) adoptWaiting(effort);
    while (!pass.isEmpty()) {
      if (!graded && waiting.size() >= batch()) adoptWaiting(effort);
      if (!pass.element().retired) resolveOverlaps(pass.element(), effort);
      pass.remove();
    }
    adoptWaiting(effort);
    if (passIsConclusive) {
      resolved = limit;
      // Where nothing turns up, as on the way to the first overlap of long rules, it hurries.
      limit += births == birthsAtStartOfPass ? 1 + limit / 16 : 1;
    }
    birthsAtStartOfPass = births;
    finished = isEveryOverlapResolved();
    passIsConclusive = true;
    if (!finished) pass.addAll(rules);
  }

  private boolean isEveryOverlapResolved() {
    for (Entry entry : rules) {
      if (entry.resolvedBirth != births || entry.hasWiderOverlaps) return false;
    }
    return true;
  }

  private int batch() {
    return Math.max(SMALLEST_BATCH, rules.size() / 8);
  }

  /** Turns the waiting equations into rules, and the rules that these reduce into equations. */
  private void adoptWaiting(Effort effort) {
    while (stale || waiting.size() > 0) {
      if (stale) reindex(effort);
      // Within a batch the index is out of date. Equal left sides are by far the commonest clash.
      Map<Word, Lemma> fresh = new HashMap<>();
      int room = graded ? Integer.MAX_VALUE : batch();
      while (waiting.size() > 0 && fresh.size() < room) {
        Lemma rule = waiting.orientNarrowest(reducer(), fresh, effort);
        if (rule == null) continue;
        fresh.put(Word.of(rule.left), rule);
        rules.add(new Entry(rule, births++));
        lemmaBytes += 2 * rule.bytes();
        stale = true;
        if (order.width(rule.left) < limit) passIsConclusive = false;
        effort.hold(bytes());
      }
    }
  }

  private void reindex(Effort effort) {
    Entry[] entries = rules.toArray(new Entry[0]);
    Lemma[] lemmas = new Lemma[entries.length];
    for (int r = 0; r < lemmas.length; r++) lemmas[r] = entries[r].lemma;
    long needed = Reducer.bytes(order, lemmas);
    effort.hold(bytes() + needed);
    Reducer index = new Reducer(order, lemmas, effort);
    reducer = index;
    indexed = entries;
    indexBytes = needed;
    rules.clear();
    for (int r = 0; r < entries.length; r++) {
      entries[r].number = r;
      entries[r].retired = index.isRedundant(r);
      if (entries[r].retired) waiting.add(lemmas[r]);
      else rules.add(entries[r]);
    }
    stale = false;
    // Reduced right sides only save work, so it does no harm if this is interrupted.
    for (int r = 0; r < entries.length; r++) {
      if (entries[r].retired || index.isIrreducible(lemmas[r].right, effort)) continue;
      Lemma.Proof proof = new Lemma.Proof();
      proof.add(lemmas[r], 0, false);
      int[] right = Equations.reduceInFull(index, lemmas[r].right, proof, effort);
      entries[r].lemma = new Lemma(lemmas[r].left, right, proof);
      index.replace(r, entries[r].lemma);
      lemmaBytes += entries[r].lemma.bytes();
    }
  }

  /** Tries each extension of a left side within which a second left side, begun inside it, ends. */
  private void resolveOverlaps(Entry first, Effort effort) {
    if (first.resolvedBirth == births && !first.hasWiderOverlaps) return;
    Reducer index = reducer();
    int room = limit - order.width(first.lemma.left);
    int[] extension = new int[Math.max(room, 0) + 1];
    int[] states = new int[extension.length];
    states[0] = index.tailState(first.number);
    extension[0] = -1;
    boolean wider = false;
    effort.spend(extension.length);
    for (int added = 0; added >= 0; ) {
      effort.spend(2);
      int symbol = ++extension[added];
      if (symbol == order.symbols()) {
        if (--added >= 0) room += order.width(extension[added]);
        continue;
      }
      int next = index.next(states[added], symbol);
      int reach = next < 0 ? index.rule(~next).left.length : index.depth(next);
      if (reach <= added + 1) continue;
      int spare = room - order.width(symbol);
      if (spare < 0) {
        wider = true;
      } else if (next >= 0) {
        room = spare;
        states[++added] = next;
        extension[added] = -1;
      } else if (limit - spare > first.resolvedWidth
          || indexed[~next].birth >= first.resolvedBirth) {
        waiting.addOverlap(first.lemma, extension, added + 1, index.rule(~next), index, effort);
        effort.hold(bytes());
      }
    }
    first.resolvedWidth = limit;
    first.resolvedBirth = births;
    first.hasWiderOverlaps = wider;
  }
}
