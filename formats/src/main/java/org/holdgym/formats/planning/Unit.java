package org.holdgym.formats.planning;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.io.Names;

/**
 * A unit of length, time or speed.
 *
 * @param si its size in metres, seconds, or metres a second
 */
public record Unit(String name, double si) {
  public static final Unit M = new Unit("m", 1);
  public static final Unit KM = new Unit("km", 1000);
  public static final Unit FT = new Unit("ft", 0.3048);
  public static final Unit MI = new Unit("mi", 1609.344);
  public static final Unit S = new Unit("s", 1);
  public static final Unit MIN = new Unit("min", 60);
  public static final Unit H = new Unit("h", 3600);
  public static final Unit KM_PER_H = new Unit("km/h", 1 / 3.6);
  public static final Unit MPH = new Unit("mph", 0.44704);
  public static final Unit M_PER_S = new Unit("m/s", 1);
  public static final List<Unit> LENGTHS = List.of(M, KM, FT, MI);
  public static final List<Unit> TIMES = List.of(S, MIN, H);
  public static final List<Unit> SPEEDS = List.of(KM_PER_H, MPH, M_PER_S);

  private static final Pattern MULTIPLE =
      Pattern.compile("(\\d{0,6}\\.?\\d{1,9})?\\s*([a-z][a-z /_]{0,30})\\.?");

  /** The unit of a kind that some words name, such as "feet" or "0.01 h". */
  public static Optional<Unit> find(String words, List<Unit> kind) {
    Matcher parts = MULTIPLE.matcher(words.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String symbol = symbol(parts.group(2).replaceAll("[ _]", ""));
    String factor = parts.group(1);
    return kind.stream()
        .filter(unit -> unit.name.equals(symbol))
        .map(
            u -> factor == null ? u : new Unit(factor + " " + u, Double.parseDouble(factor) * u.si))
        .filter(unit -> unit.si > 0)
        .findFirst();
  }

  /** As {@link #find}, for words that must name one. */
  public static Unit named(String words, List<Unit> kind, String place) {
    return find(words, kind)
        .orElseThrow(
            () ->
                new InputException(
                    place + ": unknown unit " + Names.quote(words) + "; known: " + kind));
  }

  private static String symbol(String word) {
    return word.replace("per", "/")
        .replaceAll("kilomet(er|re)s?", "km")
        .replaceAll("met(er|re)s?", "m")
        .replaceAll("(us)?(survey)?f(oo|ee)t", "ft")
        .replaceAll("miles?", "mi")
        .replaceAll("sec(ond)?s?", "s")
        .replaceAll("min(ute)?s?", "min")
        .replaceAll("h(ou)?rs?", "h")
        .replaceAll("^km?p?h$", "km/h")
        .replace("mi/h", "mph")
        .replace("mps", "m/s");
  }

  /** Whether files that use this unit count in feet and miles. */
  public boolean isImperial() {
    return name.matches("(.* )?(ft|mi|mph)");
  }

  @Override
  public String toString() {
    return name;
  }
}
