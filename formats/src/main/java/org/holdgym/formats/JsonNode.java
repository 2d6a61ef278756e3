package org.holdgym.formats;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.io.Json;
import org.holdgym.io.Names;

/** A place in another tool's JSON. Asking for the wrong thing gives an error with its path. */
public record JsonNode(JsonElement value, String path) {

  public static JsonNode read(Path file, Texts texts) {
    String text = texts.read(file);
    try {
      return new JsonNode(Json.parse(text, JsonParser::parseReader), "");
    } catch (InputException e) {
      throw e.in(file);
    }
  }

  public boolean has(String key) {
    return value.isJsonObject() && value.getAsJsonObject().has(key);
  }

  public JsonNode get(String key) {
    if (!has(key)) {
      throw mistake("expected an object with the key '" + key + "'");
    }
    return new JsonNode(value.getAsJsonObject().get(key), path.isEmpty() ? key : path + "." + key);
  }

  public List<JsonNode> items() {
    if (!value.isJsonArray()) {
      throw mistake("expected a list");
    }
    JsonArray array = value.getAsJsonArray();
    return IntStream.range(0, array.size())
        .mapToObj(i -> new JsonNode(array.get(i), path + "[" + i + "]"))
        .toList();
  }

  public String text() {
    if (!value.isJsonPrimitive()) {
      throw mistake("expected text");
    }
    return value.getAsString();
  }

  public boolean isTrue(String key) {
    return has(key) && get(key).text().equals("true");
  }

  public double number(double min, double max) {
    if (!value.isJsonPrimitive() || !value.getAsJsonPrimitive().isNumber()) {
      throw mistake(
          "expected a number, found "
              + (value.isJsonPrimitive()
                  ? "the text " + Names.quote(value.getAsString())
                  : Names.quote(value.toString())));
    }
    double number = value.getAsDouble();
    if (number < min || number > max) {
      throw mistake(Names.outOfRange(value.toString(), min, max));
    }
    return number;
  }

  /** A position in a list of the given size. */
  public int index(int size) {
    double number = number(0, size - 1);
    if (number != Math.rint(number)) {
      throw mistake("expected a whole number, found " + value);
    }
    return (int) number;
  }

  public InputException mistake(String message) {
    return new InputException(path.isEmpty() ? message : path + ": " + message);
  }
}
