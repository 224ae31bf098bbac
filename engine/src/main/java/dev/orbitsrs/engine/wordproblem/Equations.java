package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Word;
import java.util.Arrays;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The equations that wait to become rules: the narrowest first, then those with short proofs. */
final class Equations {
  private record Waiting(Lemma lemma, int width) implements Comparable<Waiting> {
    @Override
    public int compareTo(Waiting other) {
      int byWidth = Integer.compare(width, other.width);
      return byWidth != 0 ? byWidth : Double.compare(lemma.cost, other.lemma.cost);
    }
  }

  private final Ordering order;
  private final PriorityQueue<Waiting> queue = new PriorityQueue<>();
  private long bytes;

  Equations(Ordering order) {
    this.order = order;
  }

  int size() {
    return queue.size();
  }

  long bytes() {
    return bytes;
  }

  boolean hasWidthUpTo(int width) {
    return !queue.isEmpty() && queue.element().width <= width;
  }

  void add(Lemma lemma) {
    queue.add(new Waiting(lemma, Math.max(order.width(lemma.left), order.width(lemma.right))));
    bytes += lemma.bytes();
  }

  /**
   * Adds the critical pair of an overlap, unless its sides meet. The overlap is the first rule's
   * left side and {@code added} more symbols, and it ends with the second rule's left side.
   */
  void addOverlap(
      Lemma first, int[] extension, int added, Lemma second, Reducer reducer, Effort effort) {
    int[] x = Arrays.copyOf(first.right, first.right.length + added);
    System.arraycopy(extension, 0, x, first.right.length, added);
    int kept = first.left.length + added - second.left.length;
    int[] y = Arrays.copyOf(first.left, kept + second.right.length);
    System.arraycopy(second.right, 0, y, kept, second.right.length);
    // Nearly all pairs meet, so the steps are written down only on a second run.
    if (Arrays.equals(reducer.reduce(x, effort), reducer.reduce(y, effort))) return;

    Lemma.Proof fromX = new Lemma.Proof();
    int[] left = reduceInFull(reducer, x, fromX, effort);
    Lemma.Proof proof = fromX.undone();
    proof.add(first, order.isMirrored() ? order.width(x) - order.width(first.right) : 0, true);
    proof.add(second, order.isMirrored() ? 0 : order.width(y) - order.width(second.right), false);
    add(new Lemma(left, reduceInFull(reducer, y, proof, effort), proof));
  }

  /**
   * Takes the first equation, and returns it as a rule whose left side neither the reducer nor the
   * {@code fresh} rules have; null if they make it trivial. An interruption leaves it waiting.
   */
  @Nullable Lemma orientNarrowest(Reducer reducer, Map<Word, Lemma> fresh, Effort effort) {
    Lemma lemma = reduced(queue.element().lemma, reducer, effort);
    for (int sign; (sign = order.compare(lemma.left, lemma.right)) != 0; ) {
      effort.spend(lemma.left.length + 50);
      Lemma rule = sign > 0 ? lemma : lemma.flipped();
      Lemma clash = fresh.get(Word.of(rule.left));
      if (clash == null) {
        bytes -= queue.remove().lemma.bytes();
        return rule;
      }
      Lemma.Proof proof = new Lemma.Proof();
      proof.add(clash, 0, true);
      proof.add(rule, 0, false);
      lemma = new Lemma(clash.right, rule.right, proof);
    }
    bytes -= queue.remove().lemma.bytes();
    return null;
  }

  private static Lemma reduced(Lemma lemma, Reducer reducer, Effort effort) {
    if (reducer.isIrreducible(lemma.left, effort) && reducer.isIrreducible(lemma.right, effort)) {
      return lemma;
    }
    Lemma.Proof fromLeft = new Lemma.Proof();
    int[] left = reduceInFull(reducer, lemma.left, fromLeft, effort);
    Lemma.Proof proof = fromLeft.undone();
    proof.add(lemma, 0, false);
    return new Lemma(left, reduceInFull(reducer, lemma.right, proof, effort), proof);
  }

  /** Reduces a code for a lemma, whose proof must be whole: one too long to hold ends the work. */
  static int[] reduceInFull(Reducer reducer, int[] code, Lemma.Proof proof, Effort effort) {
    int[] reduced = reducer.reduce(code, proof, effort);
    if (proof.size() > Path.MAX_RAW_STEPS) effort.demand(Long.MAX_VALUE);
    return reduced;
  }
}
