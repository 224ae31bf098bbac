package dev.orbitsrs.server.ide;

import static java.util.stream.Collectors.joining;

import dev.orbitsrs.engine.BudgetExceededException.Limit;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.AnswerText;
import dev.orbitsrs.server.answer.Certainty;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** The plain text of lenses, hints and outcomes. */
public final class Captions {
  private static final int WIDTH = 100;
  private static final String APART = " · ";

  private Captions() {}

  /**
   * Returns the title of a question's lens.
   *
   * @param hinted whether the editor shows hints, so that a lens need not repeat a size
   */
  public static String lens(Standing standing, boolean hinted) {
    // VS Code would draw "$(name)" as an icon.
    return title(standing, hinted).replace("$(", "$\u200b(");
  }

  private static String title(Standing standing, boolean hinted) {
    Topic topic = standing.topic();
    Question question = topic.question();
    Run run = standing.run();
    if (question == null) return "Not answered until the error is fixed";
    if (run == null || standing.invitesClick()) return invitation(topic);
    if (run.isPending()) return run.wasStopped() ? "Stopping…" : "Running…" + APART + "Stop";
    Answer answer = run.answer();
    if (answer == null) {
      return run.refusal() == null ? "Stopped" + APART + "Go on" : "Cannot be answered";
    }
    String value = capitalised(summary(question, answer));
    if (answer.limit() != null) return value + APART + shortfall(run, answer);
    if (!Standing.isSettled(answer)) return value + because(answer);
    String how = answer.certainty().label() + APART + answer.method() + APART + time(run.took());
    if (hinted && topic.isCount()) return capitalised(how);
    return value + verdict(standing) + APART + how;
  }

  /** Returns the title of the code action that does what a lens would, if that is anything. */
  public static Optional<String> action(Standing standing) {
    if (standing.invitesClick()) return Optional.of(invitation(standing.topic()));
    if (standing.isPending()) return Optional.of("Stop");
    return standing.canRun() ? Optional.of("Go on") : Optional.empty();
  }

  private static String invitation(Topic topic) {
    if (topic.isEquiv()) return "Are these equivalent?";
    if (topic.question() instanceof Question.Annealed) return "Anneal";
    return topic.hasMethod() ? "Simulate" : "Answer";
  }

  /** Returns what stands after a word, a count, or an equivalence that was checked unasked. */
  public static Optional<String> hint(Standing standing) {
    Topic topic = standing.topic();
    Question question = topic.question();
    Run run = standing.run();
    Answer answer = standing.answer();
    if (question == null || run == null || answer == null) return Optional.empty();
    if (!topic.isCount() && (!topic.isEquiv() || run.wasClicked())) return Optional.empty();
    return Optional.of(AnswerText.headline(question, answer) + verdict(standing));
  }

  /** Returns one sentence on how a run ended, for a client that may show nothing else. */
  public static String outcome(Standing standing) {
    Question question = standing.topic().question();
    Run run = standing.run();
    Answer answer = standing.answer();
    if (run != null && run.refusal() != null) return capitalised(run.refusal());
    if (question == null || answer == null) return "Stopped";
    boolean size = answer.value() instanceof Value.Size;
    String value = size ? AnswerText.statement(question, answer) : summary(question, answer);
    String reason = Standing.isSettled(answer) ? "" : because(answer);
    return capitalised(value) + verdict(standing) + reason;
  }

  /** Returns an answer whose reason has the editor's way out in place of the command's. */
  static Answer forEditor(Answer answer) {
    String reason = answer.reason();
    if (reason == null) return answer;
    return answer.because(
        reason
            .replace("(--timeout)", "(run it again from its lens, or raise timeoutSeconds)")
            .replace("(--memory)", "(the setting memory)"));
  }

  private static String summary(Question question, Answer answer) {
    if (answer.value() instanceof Value.Items list
        && !list.items().isEmpty()
        && list.items().get(0) instanceof Value.Spelled) {
      String words =
          list.items().stream().limit(WIDTH).map(AnswerText::inline).collect(joining(", "));
      return AnswerText.clip(AnswerText.headline(question, answer) + ": " + words, WIDTH);
    }
    String headline = AnswerText.headline(question, answer);
    // Capitals would change a word's letters.
    if (answer.value() instanceof Value.Spelled) return "The word " + headline;
    if (answer.fields().get("derivation") instanceof Value.Derivation derivation) {
      return headline + ", in " + AnswerText.inline(derivation);
    }
    boolean refuted = answer.value() instanceof Value.Truth truth && !truth.truth();
    return refuted && answer.certainty() == Certainty.EXACT ? headline + because(answer) : headline;
  }

  private static String shortfall(Run run, Answer answer) {
    if (answer.limit() == Limit.MEMORY) return "out of memory" + APART + "Try again";
    if (run.wasStopped()) return "stopped" + APART + "Go on";
    return run.wasClicked() ? "out of time" + APART + "Try again" : "Go on";
  }

  private static String because(Answer answer) {
    String reason = forEditor(answer).reason();
    return reason == null ? "" : ": " + AnswerText.clip(reason, 2 * WIDTH);
  }

  private static String verdict(Standing standing) {
    return switch (standing.state()) {
      case MET -> " ✓";
      case FAILED -> " ✗";
      default -> "";
    };
  }

  private static String time(Duration took) {
    long millis = took.toMillis();
    return millis < 1000 ? millis + " ms" : String.format(Locale.ROOT, "%.1f s", millis / 1e3);
  }

  static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
