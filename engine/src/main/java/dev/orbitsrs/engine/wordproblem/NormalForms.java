package dev.orbitsrs.engine.wordproblem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The road by completion: it compares the words' reduced forms as the rules grow. */
final class NormalForms implements Road {
  private final Question question;
  private final Presentation presentation;
  private final Completion completion;
  private final @Nullable Completion rival;
  private final int[] first;
  private final int[] second;
  private int comparedAt = -1;
  // Comparing long words is dear, so it gets no more work than the completion does.
  private long workUntilComparison;
  private boolean met;
  private @Nullable Unfolding unfolding;

  /** An order with a {@code rival} gets a smaller share of the race, unless it is ahead of it. */
  NormalForms(
      Question question,
      Presentation presentation,
      Completion completion,
      @Nullable Completion rival) {
    this.question = question;
    this.presentation = presentation;
    this.completion = completion;
    this.rival = rival;
    first = completion.order().encode(presentation.mark(question.first));
    second = completion.order().encode(presentation.mark(question.second));
  }

  @Override
  public int handicap() {
    if (rival == null || met || completion.decides(first.length)) return 0;
    boolean graded = presentation.plain.system().keepsLength();
    return graded && completion.resolvedWidth() > rival.resolvedWidth() ? 1 : 3;
  }

  @Override
  public void advance(Effort effort) {
    if (question.beyondCompletion) return;
    effort.hold(completion.bytes());
    try {
      if (!met && !meet(effort)) return;
    } finally {
      int resolved = Math.max(completion.resolvedWidth(), 0);
      question.note(Method.COMPLETION, Attempt.Ending.INTERRUPTED, completion.size(), resolved);
    }
    met = true;
    question.prove(Method.COMPLETION);
    if (question.wantsDerivation) derive(effort);
  }

  /** Completes until the words meet, and returns false if they never will. */
  private boolean meet(Effort effort) {
    Ordering order = completion.order();
    while (true) {
      boolean decisive = completion.decides(Math.max(first.length, second.length));
      boolean worthIt = completion.births() != comparedAt && workUntilComparison <= 0;
      long before = effort.spent();
      if (decisive || (worthIt && completion.resolvedWidth() >= 0)) {
        int[] x = completion.reducer().reduce(first, effort);
        int[] y = completion.reducer().reduce(second, effort);
        if (Arrays.equals(x, y)) return true;
        if (decisive) {
          if (presentation.faithful) refute(order.decode(x), order.decode(y));
          question.beyondCompletion = true;
          return false;
        }
        comparedAt = completion.births();
        workUntilComparison = effort.spent() - before;
      } else {
        completion.step(effort);
        workUntilComparison -= effort.spent() - before;
      }
    }
  }

  private void refute(int[] x, int[] y) {
    question.refute(
        Method.COMPLETION,
        new Refutation.NormalForms(
            presentation.unmark(x),
            presentation.unmark(y),
            completion.size(),
            !completion.isFinished(),
            completion.order().describe(presentation.letters())));
  }

  private void derive(Effort effort) {
    if (unfolding == null) {
      unfolding = new Unfolding(presentation.plain, completion, first, second, effort);
    }
    Path path = unfolding.advance(effort);
    question.offer(path == null ? null : presentation.translate(path));
  }
}
