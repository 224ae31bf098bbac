package dev.orbitsrs.server.answer;

import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a question came to.
 *
 * @param method the road that answered, such as "saturation"
 * @param value absent if the answer is unknown, or if it is proved that there is none, as for the
 *     least word of an empty set
 * @param reason a clause in lower case: the proof, or what fell short and what to try
 * @param fields the further fields, in order
 * @param limit what ran out, if more of it might give a better answer
 */
public record Answer(
    Certainty certainty,
    String method,
    @Nullable Value value,
    @Nullable String reason,
    Map<String, Value> fields,
    @Nullable Limit limit) {

  /** Returns a proved answer. */
  public static Answer exact(String method, Value value) {
    return new Answer(Certainty.EXACT, method, value, null, Map.of(), null);
  }

  /** Returns the proved answer that no value exists. */
  public static Answer none(String method, String reason) {
    return new Answer(Certainty.EXACT, method, null, reason, Map.of(), null);
  }

  /** Returns an answer from an approximate state or from sampling. */
  public static Answer estimate(String method, Value value) {
    return new Answer(Certainty.ESTIMATE, method, value, null, Map.of(), null);
  }

  /** Returns a count that is at least this size. */
  public static Answer bound(String method, BigInteger size, String reason) {
    return new Answer(Certainty.BOUND, method, Value.size(size), reason, Map.of(), null);
  }

  /** Returns a count that had reached this size when the budget ran out. */
  public static Answer bound(String method, BigInteger size, BudgetExceededException cause) {
    return bound(method, size, explain(cause)).limitedBy(cause.limit());
  }

  /** Returns an answer without a value. */
  public static Answer unknown(String method, String reason) {
    return new Answer(Certainty.UNKNOWN, method, null, reason, Map.of(), null);
  }

  /** Returns the answer of work whose budget ran out. */
  public static Answer unknown(String method, BudgetExceededException cause) {
    return unknown(method, explain(cause)).limitedBy(cause.limit());
  }

  /** Returns what ran out and what to try, for a reason. */
  public static String explain(BudgetExceededException cause) {
    return cause.reason()
        + switch (cause.limit()) {
          case TIME -> "; allow more time (--timeout)";
          case MEMORY -> "; allow more memory (--memory)";
          case CANCELLED -> "";
        };
  }

  /** Returns this answer with one more field. */
  public Answer with(String name, Value field) {
    Map<String, Value> more = new Value.Fields(fields).with(name, field).fields();
    return new Answer(certainty, method, value, reason, more, limit);
  }

  /** Returns this answer with a reason. */
  public Answer because(String newReason) {
    return new Answer(certainty, method, value, newReason, fields, limit);
  }

  /** Returns this answer, marked as cut short. Work that lacked memory is tried again with more. */
  public Answer limitedBy(Limit newLimit) {
    return new Answer(certainty, method, value, reason, fields, newLimit);
  }

  /** Returns the answer of a second try, unless it fell short of this one. */
  public Answer orBetter(Answer retried) {
    if (retried.certainty == Certainty.UNKNOWN && certainty != Certainty.UNKNOWN) return this;
    boolean lower =
        retried.certainty == Certainty.BOUND
            && value instanceof Value.Size first
            && retried.value instanceof Value.Size second
            && second.size().compareTo(first.size()) < 0;
    return lower ? this : retried;
  }
}
