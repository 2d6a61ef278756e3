package org.holdgym.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.io.Names;
import org.holdgym.network.Network;

/**
 * A rule-based policy with its parameters, as written in {@code qmp-h:phi=8,tau=360,rho=20}.
 *
 * @param given the parameters that differ from their defaults; a flag is 0 or 1
 * @param phiInMetres whether φ was given with a unit rather than in links
 */
public record Rule(Kind kind, Map<Parameter, Double> given, boolean phiInMetres) {

  /** A number or flag of a rule, with the values that make sense for it. */
  public enum Parameter {
    PHI(0, 1e6),
    TAU(0, 86_400),
    RHO(0, 400),
    REPEAT(0, 1),
    SELECT(0, 1),
    XI(0, 1000),
    STICKINESS(1, 100),
    BONUS(0, 1000),
    DOWNSTREAM(0, 10),
    MAX_RED(10, 864_000);

    private final double min;
    private final double max;

    Parameter(double min, double max) {
      this.min = min;
      this.max = max;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The words for 0 and 1, if this is a flag. */
    private List<String> words() {
      return switch (this) {
        case REPEAT -> List.of("false", "true");
        case SELECT -> List.of("long", "short");
        default -> List.of();
      };
    }
  }

  /** The rules. */
  public enum Kind {
    FIXED,
    QMP,
    QMP_H,
    BANG_BANG,
    N_MP,
    QMP_STICKY,
    QMP_STICKY_H;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean holds() {
      return this == QMP_H || this == QMP_STICKY_H;
    }

    public boolean isSticky() {
      return this == QMP_STICKY || this == QMP_STICKY_H;
    }

    public boolean guardsPerimeter() {
      return this == BANG_BANG || this == N_MP;
    }

    /** The rule's parameters, with their defaults. */
    public Map<Parameter, Double> defaults() {
      Map<Parameter, Double> defaults = new TreeMap<>();
      if (holds()) {
        defaults.putAll(Map.of(Parameter.PHI, 8.0, Parameter.TAU, 360.0, Parameter.RHO, 20.0));
        defaults.putAll(Map.of(Parameter.REPEAT, 0.0, Parameter.SELECT, 0.0));
      }
      if (isSticky()) {
        defaults.putAll(Map.of(Parameter.STICKINESS, 2.5, Parameter.BONUS, 3.0));
        defaults.putAll(Map.of(Parameter.DOWNSTREAM, 0.3, Parameter.MAX_RED, 180.0));
      }
      if (guardsPerimeter()) {
        defaults.put(Parameter.RHO, 40.0);
      }
      if (this == N_MP) {
        defaults.put(Parameter.XI, 1.4);
      }
      return defaults;
    }
  }

  private static final Pattern NUMBER =
      Pattern.compile("([-+]?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?) *(k?m|s|min)?");

  public static List<String> names() {
    return Stream.of(Kind.values()).map(Kind::label).toList();
  }

  /** Whether the text starts with the name of a rule. */
  public static boolean isRule(String text) {
    return names().contains(text.split(":", 2)[0]);
  }

  public static Rule parse(String text) {
    String[] parts = text.split(":", 2);
    if (!isRule(text)) {
      throw new InputException(Names.unknown("rule", parts[0], names()));
    }
    Rule rule = new Rule(Kind.values()[names().indexOf(parts[0])], Map.of(), false);
    Set<String> seen = new HashSet<>();
    try {
      for (String setting : parts.length == 1 ? new String[0] : parts[1].split(",", -1)) {
        String[] pair = setting.split("=", 2);
        if (pair.length != 2 || !seen.add(pair[0].strip())) {
          throw new InputException(
              Names.quote(setting) + ": write each parameter once, as name=value");
        }
        rule = rule.with(pair[0].strip(), pair[1].strip());
      }
    } catch (InputException e) {
      throw e.in("policy " + Names.quote(text));
    }
    return rule;
  }

  private Rule with(String name, String text) {
    List<Parameter> known = List.copyOf(kind.defaults().keySet());
    List<String> labels = known.stream().map(Parameter::label).toList();
    if (!labels.contains(name)) {
      throw new InputException(
          known.isEmpty() ? "it has no parameters" : Names.unknown("parameter", name, labels));
    }
    Parameter parameter = known.get(labels.indexOf(name));
    if (!parameter.words().isEmpty()) {
      if (!parameter.words().contains(text)) {
        throw new InputException(name + " is " + String.join(" or ", parameter.words()));
      }
      return with(parameter, parameter.words().indexOf(text));
    }
    Matcher number = NUMBER.matcher(text);
    String unit = number.matches() ? Objects.requireNonNullElse(number.group(2), "") : "?";
    List<String> units =
        switch (parameter) {
          case PHI -> List.of("", "m", "km");
          case TAU, MAX_RED -> List.of("", "s", "min");
          default -> List.of("");
        };
    if (!units.contains(unit)) {
      throw new InputException(name + ": expected a number, found " + Names.quote(text));
    }
    double value =
        Double.parseDouble(number.group(1))
            * (unit.equals("km") ? 1000 : unit.equals("min") ? 60 : 1);
    if (value < parameter.min || value > parameter.max) {
      throw new InputException(
          "%s: %s is out of range; allowed: %s to %s"
              .formatted(name, text, Names.number(parameter.min), Names.number(parameter.max)));
    }
    Rule changed = with(parameter, value);
    return parameter == Parameter.PHI ? new Rule(kind, changed.given, !unit.isEmpty()) : changed;
  }

  /** A copy with one parameter changed; φ is in links. */
  public Rule with(Parameter parameter, double value) {
    Map<Parameter, Double> values = new TreeMap<>(given);
    values.put(parameter, value);
    return new Rule(
        kind, Collections.unmodifiableMap(values), phiInMetres && parameter != Parameter.PHI);
  }

  /** A parameter's value, or {@code otherwise} if this rule has no such parameter. */
  public double get(Parameter parameter, double otherwise) {
    return given.getOrDefault(parameter, kind.defaults().getOrDefault(parameter, otherwise));
  }

  public double phiM(Network network) {
    return get(Parameter.PHI, 0) * (phiInMetres ? 1 : network.meanLinkLengthM());
  }

  /** The text that {@link #parse} turns back into this rule. */
  @Override
  public String toString() {
    List<String> settings = new ArrayList<>();
    given.forEach(
        (parameter, value) -> {
          String text =
              parameter.words().isEmpty()
                  ? Names.number(value)
                  : parameter.words().get(value.intValue());
          String unit = parameter == Parameter.PHI && phiInMetres ? "m" : "";
          settings.add(parameter.label() + "=" + text + unit);
        });
    return kind.label() + (settings.isEmpty() ? "" : ":" + String.join(",", settings));
  }
}
