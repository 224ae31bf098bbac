package dev.orbitsrs.server.answer;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** Answers as JSON. {@code ruleNames} names the rules in a derivation, by their index. */
public final class AnswerJson {
  private AnswerJson() {}

  /** Returns an answer as one object. */
  public static String of(Answer answer, List<String> ruleNames) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      writeMembers(json.beginObject(), answer, ruleNames);
      json.endObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /** Writes the certainty, method, value, reason and further fields into an open object. */
  public static void writeMembers(JsonWriter json, Answer answer, List<String> ruleNames)
      throws IOException {
    json.name("certainty").value(answer.certainty().label());
    json.name("method").value(answer.method());
    if (answer.value() != null) write(json.name("value"), answer.value(), ruleNames);
    if (answer.reason() != null) json.name("reason").value(answer.reason());
    writeFields(json, answer.fields(), ruleNames);
  }

  private static void writeFields(JsonWriter json, Map<String, Value> fields, List<String> names)
      throws IOException {
    for (Map.Entry<String, Value> field : fields.entrySet()) {
      write(json.name(field.getKey()), field.getValue(), names);
    }
  }

  private static void write(JsonWriter json, Value value, List<String> ruleNames)
      throws IOException {
    if (value instanceof Value.Size size) {
      json.value(size.size().toString());
    } else if (value instanceof Value.Infinite) {
      json.value("infinite");
    } else if (value instanceof Value.Truth truth) {
      json.value(truth.truth());
    } else if (value instanceof Value.Decimal decimal) {
      json.jsonValue(decimal.number().stripTrailingZeros().toPlainString());
    } else if (value instanceof Value.Real real) {
      // Adding zero turns -0.0 into 0.0.
      if (Double.isFinite(real.number())) json.value(real.number() + 0.0);
      else json.nullValue();
    } else if (value instanceof Value.Text text) {
      json.value(text.text());
    } else if (value instanceof Value.Spelled word) {
      json.value(word.alphabet().spell(word.word()));
    } else if (value instanceof Value.Items items) {
      json.beginArray();
      for (Value item : items.items()) write(json, item, ruleNames);
      json.endArray();
    } else if (value instanceof Value.Fields fields) {
      writeFields(json.beginObject(), fields.fields(), ruleNames);
      json.endObject();
    } else {
      writeSteps(json, (Value.Derivation) value, ruleNames);
    }
  }

  private static void writeSteps(JsonWriter json, Value.Derivation derivation, List<String> names)
      throws IOException {
    json.beginArray();
    for (Value.Step step : derivation.steps()) {
      json.beginObject();
      json.name("rule").value(names.get(step.rule()));
      json.name("position").value(step.position() + 1);
      json.name("from").value(derivation.alphabet().spell(step.from()));
      json.name("to").value(derivation.alphabet().spell(step.to()));
      json.endObject();
    }
    json.endArray();
  }
}
