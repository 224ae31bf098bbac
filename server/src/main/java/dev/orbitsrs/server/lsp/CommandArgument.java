package dev.orbitsrs.server.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.ide.OpenDocument;
import dev.orbitsrs.server.ide.Refusal;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** The one object that a command takes. Whatever is missing or of the wrong type is refused. */
final class CommandArgument {
  /** A word's text, and where it stands; the offset is negative if it was given as a string. */
  record Selected(String text, int offset) {}

  private final String command;
  private final JsonObject json;

  CommandArgument(String command, @Nullable List<Object> arguments) {
    this.command = command;
    Object first = arguments == null || arguments.isEmpty() ? null : arguments.get(0);
    json = first instanceof JsonObject object ? object : new JsonObject();
  }

  boolean has(String key) {
    return json.has(key) && !json.get(key).isJsonNull();
  }

  String text(String key) {
    if (json.get(key) instanceof JsonPrimitive text && text.isString()) return text.getAsString();
    throw needs(key, "a string");
  }

  int whole(String key) {
    return whole(json, key);
  }

  Position position() {
    return position(json, "position");
  }

  List<Selected> words(OpenDocument open) {
    if (!(json.get("words") instanceof JsonArray words) || words.size() != 2) {
      throw needs("words", "two ranges or strings");
    }
    return words.asList().stream().map(word -> selected(open, word)).toList();
  }

  private Selected selected(OpenDocument open, JsonElement word) {
    if (word instanceof JsonPrimitive text) return new Selected(text.getAsString(), -1);
    if (!(word instanceof JsonObject ends)) throw needs("words", "two ranges or strings");
    Range range =
        Positions.of(open)
            .offsets(new org.eclipse.lsp4j.Range(position(ends, "start"), position(ends, "end")));
    return new Selected(open.analysis().document().text(range), range.start());
  }

  private Position position(JsonObject parent, String key) {
    if (!(parent.get(key) instanceof JsonObject place)) throw needs(key, "a position");
    return new Position(whole(place, "line"), whole(place, "character"));
  }

  private int whole(JsonObject parent, String key) {
    if (parent.get(key) instanceof JsonPrimitive number
        && number.isNumber()
        && number.getAsDouble() >= 0) {
      return (int) number.getAsDouble();
    }
    throw needs(key, "a number from 0");
  }

  private Refusal needs(String key, String what) {
    return new Refusal(command + " needs an argument whose \"" + key + "\" is " + what + ".");
  }
}
