package org.holdgym.io;

import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.holdgym.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Binds JSON to records, strictly. Gson's own binding passes over unknown keys and knows nothing of
 * ranges, and a misspelt key that is ignored makes an experiment silently wrong.
 *
 * <p>A component's key is its name in snake case. {@link Key} gives its default and range.
 */
public final class Records {
  /** No number may be larger, so that sums stay finite. */
  static final double LARGEST = 1e300;

  private static final ClassValue<Map<String, Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
          Map<String, Field> fields = new LinkedHashMap<>();
          for (RecordComponent component : type.getRecordComponents()) {
            String key = component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
            boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            component.getAccessor().setAccessible(true);
            fields.put(
                key,
                new Field(fields.size(), component, component.getAnnotation(Key.class), nullable));
          }
          return fields;
        }
      };

  private static final ClassValue<Map<String, String>> MEMBERS =
      new ClassValue<>() {
        @Override
        protected Map<String, String> computeValue(Class<?> type) {
          Map<String, String> paths = new LinkedHashMap<>();
          fields(type)
              .forEach(
                  (key, field) -> {
                    paths.put(type.getName() + "::" + field.component.getName(), key);
                    Class<?> inner = field.component.getType();
                    if (Section.class.isAssignableFrom(inner)) {
                      paths.put(inner.getName(), key);
                      get(inner).forEach((member, path) -> paths.put(member, key + "." + path));
                    }
                  });
          return paths;
        }
      };

  record Field(int index, RecordComponent component, @Nullable Key key, boolean nullable) {}

  private Records() {}

  static Map<String, Field> fields(Class<?> type) {
    return FIELDS.get(type);
  }

  public static <T> T read(JsonReader in, Class<T> type) throws IOException {
    return type.cast(readRecord(in, type, ""));
  }

  /** The record that an empty JSON object gives. */
  public static <T> T defaults(Class<T> type) {
    return Json.parse("{}", in -> read(in, type));
  }

  /**
   * A copy with one key changed.
   *
   * @param path the key, with dots between its levels
   * @param text the value as JSON; a string needs no quotes
   */
  public static <T extends Record> T with(T record, String path, String text) {
    return replace(record, "", path, (field, at) -> parseValue(field, text, at));
  }

  /** As {@link #with}, for a value that is already built. {@link Ranges} checks it. */
  static <T extends Record> T withValue(T record, String path, @Nullable Object value) {
    return replace(record, "", path, (field, at) -> value);
  }

  /** The key of a member of an {@link Editable}: a section's class, or {@code Class::accessor}. */
  static String pathOf(Class<?> type, String member) {
    return requireNonNull(MEMBERS.get(type).get(member), () -> member + " is not a key");
  }

  private interface Source {
    @Nullable Object get(Field field, String path);
  }

  @SuppressWarnings("unchecked")
  private static <T extends Record> T replace(T record, String parent, String path, Source source) {
    Map<String, Field> fields = FIELDS.get(record.getClass());
    String[] steps = path.split("\\.", 2);
    Field field = fields.get(steps[0]);
    if (field == null) {
      throw new InputException(Names.unknown("key", parent + path, paths(record, parent)));
    }
    @Nullable Object[] values = fields.values().stream().map(f -> get(record, f)).toArray();
    if (steps.length == 1) {
      values[field.index] = source.get(field, parent + path);
    } else if (values[field.index] instanceof Record inner) {
      values[field.index] = replace(inner, parent + steps[0] + ".", steps[1], source);
    } else {
      throw new InputException(Names.quote(parent + steps[0]) + " has no keys inside it");
    }
    return (T) construct(record.getClass(), values);
  }

  private static List<String> paths(Record record, String parent) {
    List<String> paths = new ArrayList<>();
    FIELDS
        .get(record.getClass())
        .forEach(
            (key, field) -> {
              if (get(record, field) instanceof Record inner) {
                paths.addAll(paths(inner, parent + key + "."));
              } else {
                paths.add(parent + key);
              }
            });
    return paths;
  }

  private static @Nullable Object parseValue(Field field, String text, String path) {
    String json = text.strip();
    boolean isText = field.component.getType() == String.class;
    boolean looksLikeJson =
        json.matches("(?s)[\\[{\"].*|true|false|null|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");
    if (isText ? !json.matches("\".*\"|null") : !looksLikeJson) {
      json = Json.compact(json);
    }
    try {
      return readField(new JsonReader(new StringReader(json)), field, path);
    } catch (IOException e) {
      throw new InputException(path + ": " + Names.quote(text) + " is not valid JSON", e);
    }
  }

  private static Object readRecord(JsonReader in, Class<?> type, String path) throws IOException {
    expect(in, JsonToken.BEGIN_OBJECT, path, "an object in { }");
    Map<String, Field> fields = FIELDS.get(type);
    String prefix = path.isEmpty() ? "" : path + ".";
    @Nullable Object[] values = new Object[fields.size()];
    boolean[] given = new boolean[fields.size()];
    in.beginObject();
    while (in.hasNext()) {
      String key = in.nextName();
      Field field = fields.get(key);
      if (field == null) {
        throw mistake(path, Names.unknown("key", key, fields.keySet()));
      }
      if (given[field.index]) {
        throw mistake(prefix + key, "is given twice");
      }
      given[field.index] = true;
      values[field.index] = readField(in, field, prefix + key);
    }
    in.endObject();
    fields.forEach(
        (key, field) -> {
          if (given[field.index]) {
            return;
          }
          if (field.key != null && !field.key.value().isEmpty()) {
            values[field.index] = parseValue(field, field.key.value(), prefix + key);
          } else if (!field.nullable) {
            throw mistake(prefix + key, "is missing");
          }
        });
    return construct(type, values);
  }

  private static @Nullable Object readField(JsonReader in, Field field, String path)
      throws IOException {
    if (field.nullable && in.peek() == JsonToken.NULL) {
      in.nextNull();
      return null;
    }
    return readValue(in, field.component.getGenericType(), field.key, path);
  }

  private static Object readValue(JsonReader in, Type type, @Nullable Key key, String path)
      throws IOException {
    if (type instanceof ParameterizedType list) {
      return readList(in, list.getActualTypeArguments()[0], key, path);
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isArray()) {
      List<Object> items = readList(in, plain.getComponentType(), key, path);
      Object array = java.lang.reflect.Array.newInstance(plain.getComponentType(), items.size());
      for (int i = 0; i < items.size(); i++) {
        java.lang.reflect.Array.set(array, i, items.get(i));
      }
      return array;
    }
    if (plain.isRecord()) {
      return readRecord(in, plain, path);
    }
    if (plain == String.class) {
      return readString(in, key, path);
    }
    if (plain == boolean.class || plain == Boolean.class) {
      expect(in, JsonToken.BOOLEAN, path, "true or false");
      return in.nextBoolean();
    }
    return readNumber(in, plain, key, path);
  }

  private static List<Object> readList(JsonReader in, Type item, @Nullable Key key, String path)
      throws IOException {
    expect(in, JsonToken.BEGIN_ARRAY, path, "a list in [ ]");
    List<Object> items = new ArrayList<>();
    in.beginArray();
    while (in.hasNext()) {
      items.add(readValue(in, item, key, path + "[" + items.size() + "]"));
    }
    in.endArray();
    return List.copyOf(items);
  }

  private static String readString(JsonReader in, @Nullable Key key, String path)
      throws IOException {
    if (in.peek() != JsonToken.NUMBER) {
      expect(in, JsonToken.STRING, path, "text in double quotes");
    }
    String text = in.nextString();
    if (key != null && key.oneOf().length > 0 && !List.of(key.oneOf()).contains(text)) {
      throw mistake(path, Names.unknown("value", text, List.of(key.oneOf())));
    }
    return text;
  }

  private static Object readNumber(JsonReader in, Class<?> type, @Nullable Key key, String path)
      throws IOException {
    expect(in, JsonToken.NUMBER, path, "a number");
    String text = in.nextString();
    double value = Double.parseDouble(text);
    boolean isInt = type == int.class || type == Integer.class;
    double limit = isInt ? Integer.MAX_VALUE : type == float.class ? Float.MAX_VALUE : LARGEST;
    if (key != null && (value < key.min() || value > key.max())) {
      throw mistake(path, Names.outOfRange(text, key.min(), key.max()));
    }
    if (Math.abs(value) > limit) {
      throw mistake(path, Names.quote(text) + " is too large");
    }
    if (isInt || type == long.class) {
      try {
        long whole = new java.math.BigDecimal(text).longValueExact();
        return isInt ? (Object) (int) whole : (Object) whole;
      } catch (ArithmeticException | NumberFormatException e) {
        throw new InputException(path + ": expected a whole number, found " + text, e);
      }
    }
    return type == float.class ? (Object) Float.parseFloat(text) : (Object) value;
  }

  private static void expect(JsonReader in, JsonToken token, String path, String what)
      throws IOException {
    if (in.peek() != token) {
      String found =
          switch (in.peek()) {
            case STRING -> "the text " + Names.quote(in.nextString());
            case NUMBER -> in.nextString();
            case BOOLEAN -> String.valueOf(in.nextBoolean());
            case BEGIN_ARRAY -> "a list";
            case BEGIN_OBJECT -> "an object";
            default -> "nothing";
          };
      throw mistake(path, "expected " + what + ", found " + found);
    }
  }

  private static InputException mistake(String path, String message) {
    return new InputException(path.isEmpty() ? message : path + ": " + message);
  }

  static @Nullable Object get(Record record, Field field) {
    try {
      return field.component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(field.component.toString(), e);
    }
  }

  private static Object construct(Class<?> type, @Nullable Object[] values) {
    Class<?>[] types =
        FIELDS.get(type).values().stream().map(f -> f.component.getType()).toArray(Class<?>[]::new);
    try {
      Constructor<?> constructor = type.getDeclaredConstructor(types);
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof InputException mistake) {
        throw mistake;
      }
      throw new LinkageError(type.getName(), e);
    }
  }
}
