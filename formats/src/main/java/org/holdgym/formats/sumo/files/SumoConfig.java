package org.holdgym.formats.sumo.files;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.formats.Notes;
import org.holdgym.io.Names;
import org.holdgym.io.Xml;
import org.holdgym.io.XmlElement;

/** The options of a SUMO configuration, in all the ways that SUMO lets one write them. */
public final class SumoConfig {
  /** The options that SUMO has to be given again if it is to drive as the import assumed. */
  public static final List<String> DRIVING =
      List.of(
          "step-length",
          "step-method.ballistic",
          "default.carfollowmodel",
          "default.speeddev",
          "tls.all-off",
          "tls.delay_based.detector-range");

  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("n", "net-file"),
          Map.entry("net", "net-file"),
          Map.entry("r", "route-files"),
          Map.entry("routes", "route-files"),
          Map.entry("a", "additional-files"),
          Map.entry("additional", "additional-files"),
          Map.entry("b", "begin"),
          Map.entry("e", "end"),
          Map.entry("carfollow.model", "default.carfollowmodel"),
          Map.entry("with-taz", "device.rerouting.with-taz"),
          Map.entry("device.rerouting.knownveh", "device.rerouting.explicit"));

  private static final Pattern READ =
      Pattern.compile(
          "(net-file|route-files|additional-files|begin|end|scale|step-length|junction-taz|tls\\.all-off"
              + "|tls\\.delay_based\\.detector-range|ignore-route-errors|step-method\\.ballistic"
              + "|default\\.(carfollowmodel|speeddev|departspeed|departlane)"
              + "|device\\.rerouting\\.(probability|explicit|deterministic|period|with-taz))");

  /** Outputs, messages, the window, measuring devices, and ways to compute the same thing. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          ".*(output|dump|log|warnings|threads|validation|precision|show-detectors)([.-].*)?"
              + "|(save-|gui-|window-|vehroute|tripinfo|summary|netstate|person|pedestrian|rail|astar|emissions|phemlight"
              + "|weights\\.(separate|reversal)|overhead|breakpoints|edgedata|lanedata|fcd|write-|print-|aggregate-|osg-|scale-suffix).*"
              + "|device\\.(emissions|bt|battery|ssm|fcd\\.|tripinfo|vehroute|elechybrid|example).*"
              + "|verbose|v|W|X|l|t|g|Q|S|d|H|s|seed|srand|random|thread-rngs|route-steps|routing-algorithm|human-readable-time"
              + "|language|start|quit-on-end|delay|game|demo|tracker-interval|disable-textures|registry-viewport|waiting-time-memory");

  private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^}]+)}");

  public final List<Path> netFiles = new ArrayList<>();
  public final List<Path> additionalFiles = new ArrayList<>();
  public final List<Path> routeFiles = new ArrayList<>();
  private final Notes notes;

  /** Each option as an element with the attribute {@code value}, so that a mistake has its line. */
  private final Map<String, XmlElement> options = new HashMap<>();

  public SumoConfig(Notes notes) {
    this.notes = notes;
  }

  public void read(Path file) {
    Xml.forEach(file, element -> read(element, file));
  }

  private void read(XmlElement element, Path file) {
    element.children().forEach(child -> read(child, file));
    element
        .attributes()
        .forEach(
            (key, value) -> {
              if (List.of("value", "v", XmlElement.TEXT).contains(key)) {
                set(element.name(), value, element.line(), file);
              } else if (!key.matches(
                  "synonymes|deprecated|type|help|category|required|positional|listSeparator|editable|xmlns.*|xsi:.*")) {
                set(key, value, element.line(), file);
              }
            });
  }

  private void set(String written, String value, int line, Path file) {
    String name =
        SYNONYMS.getOrDefault(written, written).replace("device.routing.", "device.rerouting.");
    XmlElement option =
        new XmlElement(written, Map.of("value", substituted(value.strip())), List.of(), line);
    if (value.isBlank()) {
      return;
    }
    options.put(name, option);
    switch (name) {
      case "net-file" -> netFiles.addAll(files(option, file));
      case "route-files" -> routeFiles.addAll(files(option, file));
      case "additional-files" -> additionalFiles.addAll(files(option, file));
      default -> {}
    }
    if (HARMLESS.matcher(name).matches()) {
      notes.addHarmless("ignored: options for output and the like", name);
    } else if (!READ.matcher(name).matches() && !isOursAnyway(name, value.strip())) {
      notes.add("ignored: the option " + Names.quote(name), value.strip());
    }
    // Each value is checked here, where its file is known.
    if (endS() <= beginS()) {
      throw option.mistake("the end must lie after the begin");
    }
    if (name.matches(
        "scale|step-length|.*\\.(speeddev|detector-range)|device.rerouting.(probability|period)")) {
      option.time("value");
    }
  }

  /** Whether an option asks for what happens here in any case, such as no teleports. */
  private static boolean isOursAnyway(String name, String value) {
    return value.matches("(?i)false|-1(\\.0*)?")
        || (name.startsWith("time-to-teleport") && value.matches("0(\\.0*)?"));
  }

  private static String substituted(String value) {
    return VARIABLE
        .matcher(value)
        .replaceAll(
            m ->
                Matcher.quoteReplacement(requireNonNullElse(System.getenv(m.group(1)), m.group())));
  }

  private static List<Path> files(XmlElement option, Path config) {
    List<Path> files = new ArrayList<>();
    for (String name : option.text("value").split("[,;]", -1)) {
      // Old configurations have spaces between their files.
      List<String> words = List.of(name.strip().split("\\s+", -1));
      boolean several =
          SumoFiles.find(name, config).isEmpty()
              && words.stream().allMatch(w -> SumoFiles.find(w, config).isPresent());
      for (String one : name.isBlank() ? List.<String>of() : several ? words : List.of(name)) {
        files.add(SumoFiles.named(option, one, config));
      }
    }
    return files;
  }

  public double beginS() {
    return Math.max(0, time("begin", 0));
  }

  public double endS() {
    return time("end", -1) < 0 ? Double.POSITIVE_INFINITY : time("end", -1);
  }

  public double stepS() {
    return Math.max(0.001, Math.min(1, time("step-length", 1)));
  }

  public double scale() {
    XmlElement option = options.get("scale");
    return option == null ? 1 : option.number("value", 0, 1000);
  }

  /** A number, or a time in any of SUMO's forms. */
  public double time(String name, double otherwise) {
    XmlElement option = options.get(name);
    return option == null ? otherwise : option.time("value");
  }

  public String text(String name, String otherwise) {
    XmlElement option = options.get(name);
    return option == null ? otherwise : option.text("value");
  }

  public List<String> drivingOptions() {
    return DRIVING.stream()
        .filter(options::containsKey)
        .map(name -> name + "=" + text(name, ""))
        .toList();
  }

  public boolean isOn(String name) {
    return XmlElement.isTrue(text(name, ""));
  }
}
