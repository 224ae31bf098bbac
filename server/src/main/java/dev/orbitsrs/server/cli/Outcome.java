package dev.orbitsrs.server.cli;

import dev.orbitsrs.server.analysis.Diagnostic;
import dev.orbitsrs.server.analysis.Inquiry;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Certainty;
import dev.orbitsrs.server.answer.Expectation.Verdict;
import org.jspecify.annotations.Nullable;

/** What became of one question: it has either an answer or an error. */
record Outcome(Inquiry inquiry, @Nullable Answer answer, @Nullable Diagnostic error, long millis) {
  /** Returns the exit status that this outcome alone would give. */
  int status() {
    if (answer == null) return ExitStatus.BAD_INPUT;
    Verdict verdict = inquiry.judge(answer);
    if (verdict == Verdict.FAILED) return ExitStatus.FAILED;
    boolean open = verdict == Verdict.UNDECIDED || answer.certainty() == Certainty.UNKNOWN;
    return open ? ExitStatus.UNDECIDED : ExitStatus.OK;
  }

  /** Returns one line on a fault of Orbit's own, with enough to find it. */
  static String describe(Throwable fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    String place =
        trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
    return "Orbit itself failed (" + fault + place + "); please report this with the input";
  }
}
