package dev.orbitsrs.server.ide;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.JsonObject;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Expectation;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.questions.Evaluation;
import dev.orbitsrs.server.views.Views;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Has the panel's views drawn off the event loop. A panel asks at every move of the cursor and
 * shows one view, so the latest is kept and any earlier one is cancelled.
 */
public final class Pictures {
  /** All that a view depends on. */
  private record Subject(
      String source,
      Question question,
      List<String> ruleNames,
      @Nullable Expectation expectation,
      Answer answer) {}

  private record Drawing(
      Subject subject, Budget budget, CompletableFuture<Optional<JsonObject>> view) {}

  private final Scheduler scheduler;
  private final Supplier<Evaluation> evaluations;
  private @Nullable Drawing latest;

  Pictures(Scheduler scheduler, Supplier<Evaluation> evaluations) {
    this.scheduler = scheduler;
    this.evaluations = evaluations;
  }

  /** Returns the view of a topic, or nothing if it has an error or another view takes its place. */
  public CompletableFuture<Optional<JsonObject>> of(String source, Standing standing) {
    return view(source, standing, this::asLatest);
  }

  /** Returns a view that was asked for by a command, which the cursor's views leave alone. */
  public CompletableFuture<Optional<JsonObject>> apart(String source, Standing standing) {
    return view(source, standing, this::start);
  }

  private static CompletableFuture<Optional<JsonObject>> view(
      String source, Standing standing, Function<Subject, Drawing> drawings) {
    Topic topic = standing.topic();
    Question question = topic.question();
    Answer answer = standing.answer();
    if (question == null) return completedFuture(Optional.empty());
    if (answer == null || standing.isPending()) {
      return completedFuture(Optional.of(Views.pending(source, standing.isPending())));
    }
    Subject subject = new Subject(source, question, topic.ruleNames(), topic.expectation(), answer);
    return drawings.apply(subject).view.thenApply(view -> view.map(JsonObject::deepCopy));
  }

  private Drawing asLatest(Subject subject) {
    if (latest == null || !latest.subject.equals(subject)) {
      cancel();
      latest = start(subject);
    }
    return latest;
  }

  void cancel() {
    if (latest == null) return;
    Drawing cancelled = latest;
    latest = null;
    cancelled.budget.cancel();
    cancelled.view.complete(Optional.empty());
  }

  private Drawing start(Subject subject) {
    Evaluation evaluation = evaluations.get();
    Drawing drawing = new Drawing(subject, evaluation.budget(), new CompletableFuture<>());
    scheduler.offload(() -> draw(subject, evaluation), drawing.view::complete);
    return drawing;
  }

  private static Optional<JsonObject> draw(Subject subject, Evaluation evaluation) {
    try {
      return Optional.of(
          Views.of(
              subject.source,
              subject.question,
              subject.ruleNames,
              subject.expectation,
              Captions.forEditor(subject.answer),
              evaluation));
    } catch (RuntimeException | VirtualMachineError fault) {
      EventLoop.log(fault);
      return Optional.empty();
    }
  }
}
