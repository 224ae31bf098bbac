package dev.orbitsrs.engine.lengths;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.internal.memory.LeasedArrays;
import dev.orbitsrs.engine.internal.memory.Numbering;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * Runs functions that remember their results and recurse as deep as a word is long, on a shallow
 * stack. A call that is too deep unwinds the stack; the calls that were under way then start again
 * from the top, innermost first, and each finds the work below it remembered.
 */
final class Recursion {
  private static final int MAX_DEPTH = 300;
  private static final int POLL_MASK = 0x3FF;

  private record Call(Function function, int first, int second) {}

  private static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooDeep() {
      super(null, null, false, false);
    }
  }

  private final Budget budget;
  private final Budget.Lease lease;
  private final List<Call> unwound = new ArrayList<>();
  private int depth;
  private int calls;

  Recursion(Budget budget, Budget.Lease lease) {
    this.budget = budget;
    this.lease = lease;
  }

  /** Returns a function of this body, whose results are never negative. */
  Function function(IntBinaryOperator body) {
    return new Function(body);
  }

  private int drive(Call outermost) {
    Deque<Call> waiting = new ArrayDeque<>();
    for (Call call = outermost; ; call = waiting.pop()) {
      depth = 1;
      try {
        int result = call.function.apply(call.first, call.second);
        if (waiting.isEmpty()) return result;
      } catch (TooDeep deep) {
        while (!unwound.isEmpty()) waiting.push(unwound.remove(unwound.size() - 1));
      } finally {
        depth = 0;
      }
    }
  }

  /** A function of two numbers that is worked out once for each pair. */
  final class Function {
    private final IntBinaryOperator body;
    private final Numbering arguments = new Numbering(lease);

    /** Raised by one, so that 0 means "not yet known". */
    private int[] results = {};

    private Function(IntBinaryOperator body) {
      this.body = body;
    }

    int apply(int first, int second) {
      if ((++calls & POLL_MASK) == 0) budget.poll();
      int place = arguments.number(Numbering.pair(first, second));
      if (place < results.length && results[place] != 0) return results[place] - 1;
      if (depth == 0) return drive(new Call(this, first, second));
      try {
        if (++depth > MAX_DEPTH) throw new TooDeep();
        int result = body.applyAsInt(first, second);
        depth--;
        results = LeasedArrays.withRoom(results, place + 1L, lease);
        results[place] = result + 1;
        return result;
      } catch (TooDeep deep) {
        unwound.add(new Call(this, first, second));
        throw deep;
      }
    }
  }
}
