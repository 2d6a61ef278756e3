package org.holdgym.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.holdgym.InputException;

/** An element of an XML file, with its children. Asking for a wrong value gives its line. */
public record XmlElement(
    String name, Map<String, String> attributes, List<XmlElement> children, int line) {
  /** The key under which the text between an element's tags is kept among its attributes. */
  public static final String TEXT = "#text";

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final double LATEST_S = 1e9;
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}:){1,2}\\d\\d?:\\d\\d?(\\.\\d*)?");

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** Whether a text is one of SUMO's ways to say yes. */
  public static boolean isTrue(String text) {
    return text.strip().matches("(?i)true|1|yes|on|x|t");
  }

  public boolean has(String key) {
    return attributes.containsKey(key);
  }

  public String text(String key) {
    String value = attributes.get(key);
    if (value == null) {
      throw mistake("the attribute '" + key + "' is missing");
    }
    return value;
  }

  public String text(String key, String otherwise) {
    return attributes.getOrDefault(key, otherwise);
  }

  /** An attribute that lists names with spaces between; empty if it is absent. */
  public List<String> words(String key) {
    return text(key, "").isBlank() ? List.of() : List.of(SPACES.split(text(key).strip(), -1));
  }

  public double number(String key, double min, double max) {
    return parse(key, text(key), min, max);
  }

  public double number(String key, double min, double max, double otherwise) {
    return has(key) ? number(key, min, max) : otherwise;
  }

  /** A number that stands in, or is part of, an attribute. */
  public double parse(String key, String text, double min, double max) {
    if (!isNumber(text.strip())) {
      throw mistake(key + ": expected a number, found " + Names.quote(text));
    }
    double value = Double.parseDouble(text);
    if (value < min || value > max) {
      throw mistake(key + ": " + Names.outOfRange(Names.quote(text), min, max));
    }
    return value;
  }

  /** Seconds, h:m:s or d:h:m:s. Files say "never" with any huge number. */
  public double time(String key) {
    String text = text(key).strip();
    if (text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity")) {
      return LATEST_S;
    }
    return text.contains(":") && CLOCK.matcher(text).matches()
        ? ClockTime.seconds(text)
        : Math.min(LATEST_S, number(key, -1e9, Double.POSITIVE_INFINITY));
  }

  public double time(String key, double otherwise) {
    return has(key) ? time(key) : otherwise;
  }

  /** What this element refers to by an id; {@code kind} is a word for it, such as "edge". */
  public <T> T lookUp(String kind, String id, Map<String, T> known) {
    T found = known.get(id);
    if (found == null) {
      throw mistake(Names.unknown(kind, id, known.keySet()));
    }
    return found;
  }

  public List<XmlElement> children(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).toList();
  }

  /** A copy with one attribute set. */
  public XmlElement with(String key, String value) {
    Map<String, String> changed = new LinkedHashMap<>(attributes);
    changed.put(key, value);
    return new XmlElement(name, changed, children, line);
  }

  /** The child {@code <param>} with a key. */
  public Optional<XmlElement> param(String key) {
    return children("param").stream().filter(p -> p.text("key", "").equals(key)).findFirst();
  }

  /** The element as a message names it. */
  public String label() {
    return "<" + name + (has("id") ? " id=" + Names.quote(text("id")) : "") + ">";
  }

  public InputException mistake(String message) {
    return new InputException("line " + line + ": " + label() + ": " + message);
  }
}
