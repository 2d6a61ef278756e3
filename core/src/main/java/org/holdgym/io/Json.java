package org.holdgym.io;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.InputException;

/** JSON as the project stores it: snake-case keys, and a format version in every file. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .disableHtmlEscaping()
          .create();
  private static final Gson WITH_NULLS = GSON.newBuilder().serializeNulls().create();
  private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");
  private static final int LINE_WIDTH = 160;

  private Json() {}

  /** Reads a value from a stream of tokens. */
  public interface Parser<T> {
    T parse(JsonReader in) throws IOException;
  }

  public static JsonElement tree(Object value) {
    return GSON.toJsonTree(value);
  }

  /** As {@link #tree}, but a field that is null is kept, so that every result has the same keys. */
  public static JsonElement treeWithNulls(Object value) {
    return WITH_NULLS.toJsonTree(value);
  }

  /** The value on one line. */
  public static String compact(Object value) {
    return GSON.toJson(value);
  }

  /** The value as a file: indented, with short objects and lists of plain values on one line. */
  public static String pretty(Object value) {
    StringBuilder out = new StringBuilder();
    append(out, value instanceof JsonElement built ? built : tree(value), "");
    return out.append('\n').toString();
  }

  /** Reads a stored file into a record, after a look at its format and version. */
  public static <T> T readStored(Path file, String format, int version, Class<T> type) {
    String text = TextFiles.read(file);
    try {
      return Faults.reading(file, () -> parseStored(text, format, version, type));
    } catch (InputException e) {
      throw e.in(file);
    }
  }

  /** As {@link #readStored}, from text. */
  public static <T> T parseStored(String text, String format, int version, Class<T> type) {
    Map<String, String> header = header(text);
    String found = header.getOrDefault("format", format);
    if (!found.equals(format)) {
      throw new InputException("is a " + Names.quote(found) + " file, not a '" + format + "' file");
    }
    String stored = header.getOrDefault("format_version", "");
    if (stored.matches("\\d{1,9}") && Integer.parseInt(stored) > version) {
      throw new InputException(
          "has format version %s, and this release reads up to %d; upgrade holdgym"
              .formatted(stored, version));
    }
    return parse(text, in -> Records.read(in, type));
  }

  /** The text of a stored file, changed by a migration if it has the given format and version. */
  public static String migrate(
      String text, String format, int version, Consumer<JsonObject> migration) {
    Map<String, String> header = header(text);
    if (!header.getOrDefault("format", format).equals(format)
        || !String.valueOf(version).equals(header.get("format_version"))) {
      return text;
    }
    JsonObject stored = JsonParser.parseString(text).getAsJsonObject();
    migration.accept(stored);
    return pretty(stored);
  }

  /** The keys of the outermost object, with their values where those are strings or numbers. */
  public static Map<String, String> header(String text) {
    return parse(
        text,
        in -> {
          if (in.peek() != JsonToken.BEGIN_OBJECT) {
            throw new InputException("expected a JSON object, which starts with {");
          }
          Map<String, String> header = new LinkedHashMap<>();
          in.beginObject();
          while (in.hasNext()) {
            String key = in.nextName();
            if (in.peek() == JsonToken.STRING || in.peek() == JsonToken.NUMBER) {
              header.put(key, in.nextString());
            } else {
              in.skipValue();
              header.put(key, "");
            }
          }
          in.endObject();
          return header;
        });
  }

  /** Runs a parser over a whole text, and gives the line of any mistake. */
  public static <T> T parse(String text, Parser<T> parser) {
    if (text.isBlank()) {
      throw new InputException("is empty");
    }
    try {
      return parse(new StringReader(text), parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same for a stream. What is thrown is a fault of the stream, and not of its JSON. */
  public static <T> T parse(Reader text, Parser<T> parser) throws IOException {
    JsonReader in = new JsonReader(text);
    in.setStrictness(Strictness.STRICT);
    in.setNestingLimit(64);
    try {
      T value = parser.parse(in);
      if (in.peek() != JsonToken.END_DOCUMENT) {
        throw new InputException("there is more text after the JSON value");
      }
      return value;
    } catch (InputException e) {
      throw e.in("line " + position(in).group(1));
    } catch (IOException | JsonParseException e) {
      if ((e instanceof JsonParseException ? e.getCause() : e) instanceof IOException fault
          && !(text instanceof StringReader)
          && !(fault instanceof MalformedJsonException || fault instanceof EOFException)) {
        throw fault;
      }
      Matcher at = position(in);
      throw new InputException(
          "line %s, column %s: not valid JSON (%s)".formatted(at.group(1), at.group(2), fault(e)),
          e);
    }
  }

  private static String fault(Exception e) {
    String message = String.valueOf(e.getMessage());
    if (message.contains("End of input")) {
      return "the text ends too early";
    }
    return message.contains("Nesting limit")
        ? "nested deeper than the limit of 64"
        : "look for a missing or extra comma, a comment, NaN, or a key or text without double quotes";
  }

  private static Matcher position(JsonReader in) {
    Matcher at = POSITION.matcher(in.toString());
    if (!at.find()) {
      throw new IllegalStateException("no position in " + in);
    }
    return at;
  }

  private static void append(StringBuilder out, JsonElement value, String indent) {
    if (fitsOnALine(value, indent)) {
      out.append(value);
      return;
    }
    String inner = indent + "  ";
    String separator = "\n";
    out.append(value.isJsonArray() ? '[' : '{');
    if (value.isJsonArray()) {
      for (JsonElement item : value.getAsJsonArray()) {
        append(out.append(separator).append(inner), item, inner);
        separator = ",\n";
      }
    } else {
      for (Map.Entry<String, JsonElement> entry : value.getAsJsonObject().entrySet()) {
        out.append(separator).append(inner).append(GSON.toJson(entry.getKey())).append(": ");
        append(out, entry.getValue(), inner);
        separator = ",\n";
      }
    }
    out.append('\n').append(indent).append(value.isJsonArray() ? ']' : '}');
  }

  private static boolean fitsOnALine(JsonElement value, String indent) {
    if (value.isJsonArray()) {
      return value.getAsJsonArray().asList().stream().allMatch(JsonElement::isJsonPrimitive);
    }
    return !value.isJsonObject()
        || (indent.length() > 2 && value.toString().length() <= LINE_WIDTH);
  }
}
