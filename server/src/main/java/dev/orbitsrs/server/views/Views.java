package dev.orbitsrs.server.views;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.AnswerText;
import dev.orbitsrs.server.answer.Expectation;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.questions.Evaluation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A question and its answer as the data that {@link ViewPage} draws. */
public final class Views {
  private static final int LONGEST_QUESTION = 300;
  private static final int LONGEST_DETAIL = 2000;
  private static final Gson GSON = new Gson();

  private Views() {}

  /**
   * Returns the view of a question that has no answer yet.
   *
   * @param source the question as it was written
   */
  public static JsonObject pending(String source, boolean running) {
    String hint =
        running
            ? "Stop is in the status bar."
            : "Click its lens, or press Shift+Enter on its line.";
    JsonObject view =
        view(
            source, running ? "Running…" : "Not answered yet", "pending", List.of(hint), List.of());
    view.addProperty("running", running);
    return view;
  }

  /**
   * Returns the view of an answer. A picture that outlasts the evaluation's budget gives way to a
   * note that says so.
   *
   * @param source the question as it was written
   * @param ruleNames the names of the rules of the question's system
   */
  public static JsonObject of(
      String source,
      Question question,
      List<String> ruleNames,
      @Nullable Expectation expectation,
      Answer answer,
      Evaluation evaluation) {
    List<Figure> figures = new Illustration(answer, ruleNames, evaluation).of(question);
    String headline = AnswerText.headline(question, answer);
    List<String> details = new ArrayList<>();
    String statement = AnswerText.statement(question, answer);
    if (!statement.equals(headline)) details.add(statement);
    details.addAll(AnswerText.details(undrawn(answer), ruleNames));
    details.add("method: " + answer.method());
    JsonObject view = view(source, headline, answer.certainty().label(), details, figures);
    if (expectation != null) view.addProperty("expectation", expectation.judge(answer).label());
    return view;
  }

  /** Returns an answer without the parts that its figures show. */
  private static Answer undrawn(Answer answer) {
    Map<String, Value> fields = new LinkedHashMap<>(answer.fields());
    fields.entrySet().removeIf(field -> Illustration.draws(field.getKey(), field.getValue()));
    return new Answer(
        answer.certainty(), answer.method(), null, answer.reason(), fields, answer.limit());
  }

  private static JsonObject view(
      String source,
      String headline,
      String certainty,
      List<String> details,
      List<Figure> figures) {
    JsonObject view = new JsonObject();
    view.addProperty("question", AnswerText.clip(source.strip(), LONGEST_QUESTION));
    view.addProperty("headline", headline);
    view.addProperty("certainty", certainty);
    view.add(
        "details",
        GSON.toJsonTree(
            details.stream().map(line -> AnswerText.clip(line, LONGEST_DETAIL)).toList()));
    JsonArray drawn = new JsonArray();
    for (Figure figure : figures) {
      JsonObject json = GSON.toJsonTree(figure).getAsJsonObject();
      json.addProperty("kind", figure.getClass().getSimpleName().toLowerCase(Locale.ROOT));
      drawn.add(json);
    }
    view.add("figures", drawn);
    return view;
  }
}
