package dev.orbitsrs.server.lsp;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.AnswerJson;
import dev.orbitsrs.server.answer.Expectation;
import dev.orbitsrs.server.ide.Captions;
import dev.orbitsrs.server.ide.OpenDocument;
import dev.orbitsrs.server.ide.Refusal;
import dev.orbitsrs.server.ide.Run;
import dev.orbitsrs.server.ide.Selections;
import dev.orbitsrs.server.ide.Standing;
import dev.orbitsrs.server.ide.Topic;
import dev.orbitsrs.server.views.ViewPage;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;

/** {@code workspace/executeCommand}: the commands of {@code docs/protocol.md}. */
final class CommandHandler {
  private static final String RUN = "orbit.run";
  private static final String STOP = "orbit.stop";
  private static final String CLEAR_CACHE = "orbit.clearCache";
  private static final String EQUIVALENT = "orbit.equivalent";
  private static final String VIEW = "orbit.view";
  private static final String PAGE = "orbit.page";
  static final List<String> COMMANDS = List.of(RUN, STOP, CLEAR_CACHE, EQUIVALENT, VIEW, PAGE);

  private final Session session;
  private final String command;
  private final CommandArgument argument;

  CommandHandler(Session session, ExecuteCommandParams params) {
    this.session = session;
    this.command = params.getCommand();
    this.argument = new CommandArgument(command, params.getArguments());
  }

  /** Returns the command that stops a topic if it runs, and else runs it. */
  static Command click(OpenDocument open, Standing standing, String title) {
    JsonObject place = new JsonObject();
    place.addProperty("uri", open.uri());
    place.addProperty("line", open.line(standing.topic()));
    place.addProperty("id", id(open, standing.topic()));
    boolean stops = standing.isPending() && !standing.invitesClick();
    return new Command(title, stops ? STOP : RUN, List.of(place));
  }

  CompletableFuture<Object> execute() {
    return switch (command) {
      case RUN -> run();
      case STOP -> stop();
      case CLEAR_CACHE -> each(OpenDocument::clearCache);
      case EQUIVALENT -> equivalent();
      case VIEW -> view();
      case PAGE -> completedFuture(ViewPage.panel());
      default -> throw new Refusal("Orbit has no command " + command + "; it has " + COMMANDS);
    };
  }

  private CompletableFuture<Object> run() {
    OpenDocument open = document();
    Topic topic = pointedAt(open).topic();
    Run run = open.click(topic);
    String id = id(open, topic);
    int line = open.line(topic);
    Supplier<List<Topic>> nearestFirst =
        () ->
            open.standings().stream().map(Standing::topic).sorted(nearest(open, id, line)).toList();
    return stoppable(
        run,
        open.whenEnded(run, nearestFirst)
            .thenApply(
                ended -> ended.map(at -> outcome(at, open.line(at.topic()) + 1)).orElse(null)));
  }

  private CompletableFuture<Object> stop() {
    if (!argument.has("line")) return each(OpenDocument::stop);
    Run run = pointedAt(document()).run();
    if (run != null) run.stop();
    return completedFuture(null);
  }

  private CompletableFuture<Object> equivalent() {
    OpenDocument open = document();
    List<CommandArgument.Selected> words = argument.words(open);
    int offset = words.get(0).offset() >= 0 ? words.get(0).offset() : words.get(1).offset();
    Document question =
        Selections.equivalence(open.analysis(), words.get(0).text(), words.get(1).text(), offset);
    Run run = open.ask(question);
    return stoppable(
        run,
        open.whenEnded(run, () -> open.topicsOf(question))
            .thenCompose(
                ended ->
                    ended.isEmpty()
                        ? completedFuture(null)
                        : withView(open, question.text(), ended.get())));
  }

  private static CompletableFuture<Object> withView(
      OpenDocument open, String source, Standing ended) {
    JsonObject outcome = outcome(ended, 0);
    return open.pictures()
        .apart(source, ended)
        .thenApply(
            view -> {
              view.ifPresent(drawn -> outcome.add("view", drawn));
              return outcome;
            });
  }

  private CompletableFuture<Object> view() {
    OpenDocument open = document();
    Standing found =
        Selections.at(open, Positions.of(open).offset(argument.position())).orElse(null);
    if (found == null) return completedFuture(null);
    int version = open.version();
    int line = open.line(found.topic());
    String source = open.analysis().document().text(found.topic().range());
    // No status tells the panel when a word has its size, so its view waits for it.
    return open.awaitCheap(found.topic().isWord() ? List.of(found) : List.of())
        .thenCompose(ended -> open.pictures().of(source, found))
        .thenApply(
            view -> {
              view.ifPresent(drawn -> drawn.addProperty("line", line));
              return open.version() == version ? view.orElse(null) : null;
            });
  }

  private CompletableFuture<Object> each(Consumer<OpenDocument> action) {
    (argument.has("uri") ? List.of(document()) : session.workspace.documents()).forEach(action);
    return completedFuture(null);
  }

  /** Makes the cancellation of a request stop its run. */
  private static CompletableFuture<Object> stoppable(Run run, CompletableFuture<Object> result) {
    var unused =
        result.whenComplete(
            (outcome, failure) -> {
              if (result.isCancelled()) run.stop();
            });
    return result;
  }

  /** Returns an outcome; its answer has a line only if that is positive. */
  private static JsonObject outcome(Standing standing, int line) {
    JsonObject outcome = new JsonObject();
    outcome.addProperty("text", Captions.outcome(standing));
    Topic topic = standing.topic();
    Answer answer = standing.answer();
    if (answer == null) return outcome;
    JsonObject json =
        JsonParser.parseString(AnswerJson.of(answer, topic.ruleNames())).getAsJsonObject();
    if (line > 0) json.addProperty("line", line);
    json.addProperty("question", topic.keyword());
    Expectation expectation = topic.expectation();
    if (expectation != null) json.addProperty("expectation", expectation.judge(answer).label());
    outcome.add("answer", json);
    return outcome;
  }

  private OpenDocument document() {
    return session.document(argument.text("uri"));
  }

  /** A lens may be clicked after its line has moved, so its text counts for more than its line. */
  private Standing pointedAt(OpenDocument open) {
    int line = argument.whole("line");
    String id = argument.has("id") ? argument.text("id") : "";
    List<Standing> candidates =
        id.isEmpty()
            ? open.standingsOn(open.analysis().document().lines().range(line))
            : open.standings().stream().filter(each -> id(open, each.topic()).equals(id)).toList();
    String missing =
        id.isEmpty()
            ? "Line " + (line + 1) + " has no question or word."
            : "This question has changed; click again.";
    return candidates.stream()
        .min(Comparator.comparing(Standing::topic, nearest(open, id, line)))
        .orElseThrow(() -> new Refusal(missing));
  }

  private static Comparator<Topic> nearest(OpenDocument open, String id, int line) {
    return Comparator.<Topic, Boolean>comparing(topic -> !id(open, topic).equals(id))
        .thenComparingInt(topic -> Math.abs(open.line(topic) - line));
  }

  private static String id(OpenDocument open, Topic topic) {
    return Integer.toHexString(open.analysis().document().text(topic.range()).hashCode());
  }
}
