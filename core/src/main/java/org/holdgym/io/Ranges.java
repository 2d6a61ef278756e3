package org.holdgym.io;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.holdgym.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Holds a record that was built in code to the ranges of its {@link Key}s, as {@link Records} holds
 * one that it reads. What passes can be written as JSON and read again.
 *
 * <p>Each method takes an earlier record that has passed, and skips the parts that the two share.
 */
public final class Ranges {
  private static final ClassValue<List<Limits>> LIMITS =
      new ClassValue<>() {
        @Override
        protected List<Limits> computeValue(Class<?> type) {
          List<Limits> all = new ArrayList<>();
          Records.fields(type).forEach((name, field) -> all.add(Limits.of(name, field)));
          return all.stream().filter(Limits::canBeBroken).toList();
        }
      };

  /** Hears of each number that was moved into its range. */
  public interface Listener {
    void moved(String path, double from, double to);
  }

  /** A key's limits, read once, since asking an annotation is slow. */
  private record Limits(
      String name, Records.Field field, double min, double max, List<String> oneOf) {
    static Limits of(String name, Records.Field field) {
      Key key = field.key();
      if (key == null) {
        return new Limits(name, field, -Records.LARGEST, Records.LARGEST, List.of());
      }
      double min = Math.max(key.min(), -Records.LARGEST);
      double max = Math.min(key.max(), Records.LARGEST);
      return new Limits(name, field, min, max, List.of(key.oneOf()));
    }

    boolean canBeBroken() {
      Type type = field.component().getGenericType();
      while (type instanceof ParameterizedType list) {
        type = list.getActualTypeArguments()[0];
      }
      return type == String.class ? !oneOf.isEmpty() : type != boolean.class;
    }
  }

  private final @Nullable Listener listener;

  /** The keys and places in lists that lead to the value at hand. */
  private final List<Object> steps = new ArrayList<>();

  private Ranges(@Nullable Listener listener) {
    this.listener = listener;
  }

  /** Refuses the first value that is out of its range, by its path. */
  public static <T extends Record> void check(T record, @Nullable T earlier) {
    new Ranges(null).fitRecord(record, earlier);
  }

  /**
   * A copy with each amount moved to the nearest end of its range. What has no nearest value is
   * refused: NaN, and whole numbers in a list, which stand for things such as lanes.
   */
  @SuppressWarnings("unchecked")
  public static <T extends Record> T clamp(T record, @Nullable T earlier, Listener listener) {
    return (T) new Ranges(listener).fitRecord(record, earlier);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the contents would cost as much as the check.
  private Record fitRecord(Record record, @Nullable Record earlier) {
    Record fitted = record;
    for (Limits limits : LIMITS.get(record.getClass())) {
      Object value = Records.get(record, limits.field);
      Object before = earlier == null ? null : Records.get(earlier, limits.field);
      if (value != null && value != before) {
        steps.add(limits.name);
        Object within = fit(value, before, limits);
        steps.remove(steps.size() - 1);
        fitted = within == value ? fitted : Records.withValue(fitted, limits.name, within);
      }
    }
    return fitted;
  }

  /** Returns the same object if it is within its limits. */
  private Object fit(Object value, @Nullable Object before, Limits limits) {
    if (value instanceof Number number) {
      double amount = number.doubleValue();
      return amount >= limits.min && amount <= limits.max ? value : moved(number, limits);
    }
    if (value instanceof Record inner) {
      return fitRecord(inner, (Record) before);
    }
    if (value instanceof String text && !limits.oneOf.contains(text)) {
      throw new InputException(path() + ": " + Names.unknown("value", text, limits.oneOf));
    }
    return value instanceof List<?> list ? fitList(list, limits) : value;
  }

  private List<?> fitList(List<?> list, Limits limits) {
    List<Object> changed = null;
    int index = 0;
    steps.add(index);
    for (Object item : list) {
      steps.set(steps.size() - 1, index);
      Object within = fit(item, null, limits);
      if (within != item) {
        changed = changed == null ? new ArrayList<>(list) : changed;
        changed.set(index, within);
      }
      index++;
    }
    steps.remove(steps.size() - 1);
    return changed == null ? list : List.copyOf(changed);
  }

  private Object moved(Number number, Limits limits) {
    double amount = number.doubleValue();
    boolean isWhole = number instanceof Integer;
    boolean isInList = steps.get(steps.size() - 1) instanceof Integer;
    Key key = limits.field.key();
    if (key == null || Double.isNaN(amount) || Math.abs(amount) > Records.LARGEST) {
      throw new InputException(path() + ": " + number + " is too large, or is not a number");
    }
    if (listener == null || (isWhole && isInList)) {
      throw new InputException(
          path() + ": " + Names.outOfRange(number.toString(), key.min(), key.max()));
    }
    double nearest = amount < limits.min ? limits.min : limits.max;
    listener.moved(path(), amount, nearest);
    return isWhole ? (Object) (int) nearest : (Object) nearest;
  }

  private String path() {
    StringBuilder path = new StringBuilder();
    steps.forEach(step -> path.append(step instanceof Integer ? "[" + step + "]" : "." + step));
    return path.substring(1);
  }
}
