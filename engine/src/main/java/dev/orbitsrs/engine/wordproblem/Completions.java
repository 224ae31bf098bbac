package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.RewritingSystem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The completions of one system under each order. They are begun when asked for, and kept. */
final class Completions {
  final Presentation presentation;
  private final List<Ordering> orders;
  private final @Nullable Completion[] begun;

  Completions(RewritingSystem system) {
    presentation = new Presentation(system);
    orders = Portfolio.of(presentation);
    begun = new Completion[orders.size()];
  }

  int count() {
    return orders.size();
  }

  Ordering order(int index) {
    return orders.get(index);
  }

  Completion get(int index) {
    Completion completion = begun[index];
    if (completion == null) {
      completion = new Completion(presentation.plain, orders.get(index));
      begun[index] = completion;
    }
    return completion;
  }

  /** Returns the first order under which words of this length are decided already, or -1. */
  int decisive(int length) {
    for (int index = 0; index < begun.length; index++) {
      Completion completion = begun[index];
      if (completion != null && completion.decides(length + presentation.marks().length)) {
        return index;
      }
    }
    return -1;
  }

  void forget(int index) {
    begun[index] = null;
  }

  /** Forgets the largest completions until the rest fit, and returns what these take. */
  long trimTo(long maxBytes) {
    while (true) {
      long total = 0;
      long most = 0;
      int largest = -1;
      for (int index = 0; index < begun.length; index++) {
        Completion completion = begun[index];
        if (completion == null) continue;
        total += completion.bytes();
        if (completion.bytes() < most) continue;
        most = completion.bytes();
        largest = index;
      }
      if (total <= maxBytes) return total;
      forget(largest);
    }
  }
}
