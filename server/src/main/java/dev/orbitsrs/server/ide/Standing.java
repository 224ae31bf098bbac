package dev.orbitsrs.server.ide;

import dev.orbitsrs.server.analysis.Diagnostic;
import dev.orbitsrs.server.analysis.Inquiry;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Certainty;
import dev.orbitsrs.server.answer.Expectation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A topic with the run of what it means, if there is one. */
public record Standing(Topic topic, @Nullable Run run) {
  /** What a mark in the gutter shows. */
  public enum State {
    IDLE,
    RUNNING,
    ANSWERED,
    MET,
    FAILED,
    UNKNOWN
  }

  /** Returns where the topic stands. */
  public State state() {
    if (run == null || run.refusal() != null) return State.IDLE;
    if (run.isPending()) return State.RUNNING;
    Answer answer = run.answer();
    if (answer == null) return State.UNKNOWN;
    Expectation expectation = topic.expectation();
    if (expectation == null) return isSettled(answer) ? State.ANSWERED : State.UNKNOWN;
    return switch (expectation.judge(answer)) {
      case MET -> State.MET;
      case FAILED -> State.FAILED;
      case UNDECIDED -> State.UNKNOWN;
    };
  }

  /** Returns the best answer so far. */
  public @Nullable Answer answer() {
    return run == null ? null : run.answer();
  }

  /** Returns the error that its run has found: a failed expectation, or a refusal. */
  public Optional<Diagnostic> problem() {
    Inquiry inquiry = topic.inquiry();
    if (inquiry == null || run == null) return Optional.empty();
    String refusal = run.refusal();
    if (refusal != null) return Optional.of(inquiry.refusal(refusal));
    return Optional.ofNullable(run.answer()).map(inquiry::failure);
  }

  /** Returns whether its question runs or waits for its turn. */
  public boolean isPending() {
    return run != null && run.isPending();
  }

  /** Returns whether it waits for its first click. An equivalence does, even if it has run. */
  public boolean invitesClick() {
    return topic.question() != null && (run == null || (topic.isEquiv() && !run.wasClicked()));
  }

  /** Returns whether a click would start work on it. */
  public boolean canRun() {
    return topic.question() != null && (run == null || !(run.isPending() || run.isComplete()));
  }

  static boolean isSettled(Answer answer) {
    return answer.certainty() == Certainty.EXACT || answer.certainty() == Certainty.ESTIMATE;
  }
}
