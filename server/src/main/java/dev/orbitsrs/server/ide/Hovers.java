package dev.orbitsrs.server.ide;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.stream.Collectors.joining;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.grammar.syntax.Token;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.analysis.Mention;
import dev.orbitsrs.server.analysis.NamedSystem;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.AnswerText;
import dev.orbitsrs.server.meaning.Question;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** What a hover says: a word's class size, a question's answer, or help on the syntax. */
public final class Hovers {
  /** A little more than the default short limit, so that a hard word's hover has its bound. */
  private static final Duration PATIENCE = Duration.ofSeconds(6);

  private static final int DETAIL_LINES = 30;
  private static final int DETAIL_WIDTH = 200;
  private static final int LONGEST_VALUE = 50_000;

  /** Markdown about a range. */
  public record Note(Range range, String markdown) {}

  private Hovers() {}

  /** Returns the note for an offset. It waits for a word's size; an edit meanwhile empties it. */
  public static CompletableFuture<Optional<Note>> at(OpenDocument open, int offset) {
    Analysis analysis = open.analysis();
    Token token = Tokens.at(analysis.document(), offset);
    if (token != null && token.role() == Token.Role.COMMENT) {
      return completedFuture(Optional.empty());
    }
    Mention mention = analysis.mentionAt(offset);
    if (mention == null) {
      return completedFuture(Optional.ofNullable(token).flatMap(found -> onSyntax(open, found)));
    }
    Topic topic = Topic.word(mention.range(), mention);
    Run run = open.glance(requireNonNull(topic.question()));
    int version = open.version();
    Duration patience = run.wasClicked() ? Duration.ZERO : PATIENCE;
    return open.await(List.of(run), patience)
        .thenApply(
            ended ->
                open.version() != version || open.isClosed()
                    ? Optional.empty()
                    : Optional.of(onWord(open, mention, new Standing(topic, run))));
  }

  private static Note onWord(OpenDocument open, Mention mention, Standing standing) {
    String word = Markdown.code(Excerpt.of(open.analysis().document(), mention.range()));
    String letters = mention.length() + (mention.length() == 1 ? " letter" : " letters");
    String system = mention.system().name();
    String where = system.isEmpty() ? "" : " in " + Markdown.code(system);
    String title = "The class of " + word + " (" + letters + ")" + where;
    return new Note(mention.range(), title + "\n\n" + answer(standing));
  }

  private static Optional<Note> onSyntax(OpenDocument open, Token token) {
    Analysis analysis = open.analysis();
    Document document = analysis.document();
    if (document.format() != Document.Format.SRS) return Optional.empty();
    Range range = token.range();
    List<String> parts = new ArrayList<>();
    for (Standing standing : open.standings()) {
      if (standing.topic().range().start() == range.start() && standing.run() != null) {
        parts.add(answer(standing));
      }
    }
    if (token.role() == Token.Role.SYSTEM_NAME) {
      NamedSystem system = analysis.systems().get(document.text(range));
      if (system != null) parts.add(RuleHelp.of(system));
    }
    RuleHelp.at(analysis, range.start()).ifPresent(parts::add);
    if (token.role() == Token.Role.KEYWORD || token.role() == Token.Role.SETTING) {
      KeywordHelp.of(document.text(range)).ifPresent(help -> parts.add(help.markdown()));
    }
    if (parts.isEmpty()) return Optional.empty();
    return Optional.of(new Note(range, String.join("\n\n---\n\n", parts)));
  }

  /** Returns the whole of an answer, or what stands in its place. */
  public static String answer(Standing standing) {
    Question question = standing.topic().question();
    Answer answer = standing.answer();
    if (question == null || answer == null) {
      return standing.isPending() ? "Still running…" : Markdown.text(Captions.outcome(standing));
    }
    String statement = AnswerText.statement(question, answer);
    String headline = AnswerText.headline(question, answer);
    boolean fits = statement.length() <= DETAIL_WIDTH;
    List<String> parts = new ArrayList<>();
    parts.add(
        "**"
            + Markdown.text(fits ? statement : headline)
            + "** · "
            + answer.certainty().label()
            + " · "
            + Markdown.text(answer.method()));
    if (!fits) parts.add(Markdown.text(AnswerText.clip(statement, LONGEST_VALUE)));
    List<String> details =
        AnswerText.details(Captions.forEditor(answer), standing.topic().ruleNames());
    if (!details.isEmpty()) parts.add(Markdown.block("text", abridged(details)));
    return String.join("\n\n", parts);
  }

  private static String abridged(List<String> lines) {
    String shown =
        lines.stream()
            .limit(DETAIL_LINES)
            .map(line -> AnswerText.clip(line, DETAIL_WIDTH))
            .collect(joining("\n"));
    int more = lines.size() - DETAIL_LINES;
    return more > 0 ? shown + "\n… " + more + " more" : shown;
  }
}
