package org.holdgym.formats.osm.tags;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a street's speed limit among the keys that mappers use for it. */
public final class Speeds {
  /** These name the rule that sets the limit, such as DE:rural, or only how it was surveyed. */
  private static final List<String> RULE_KEYS =
      List.of("maxspeed:type", "zone:maxspeed", "source:maxspeed", "zone:traffic");

  private static final Pattern RULE = Pattern.compile("[A-Z]{2}(-[A-Z]+)?:.+");
  private static final Pattern ZONE = Pattern.compile("([A-Z]{2})[A-Z-]*:(?:zone:?)?([1-9]\\d*)");

  /** These say nothing of the speed, and at 0 netconvert would drop the street. */
  private static final Pattern NO_LIMIT =
      Pattern.compile("|signs?|signals|variable|unknown|default|implicit|-.*|[0.]+( .*)?");

  private Speeds() {}

  /** Whether the tags give a limit for each direction in which the street is driven. */
  public static boolean areStated(Tags tags) {
    return tags.directions().stream().noneMatch(direction -> limit(tags, direction).isEmpty());
  }

  /** Puts the limits under the two keys that every version of netconvert reads. */
  public static void write(Tags tags, RoadClass roadClass, Map<String, String> out) {
    List<String> limits =
        tags.directions().stream()
            .map(direction -> limit(tags, direction))
            .map(limit -> limit.isEmpty() ? String.valueOf(roadClass.speedKmPerH) : limit)
            .distinct()
            .toList();
    out.keySet().removeIf(key -> key.startsWith("maxspeed"));
    if (limits.size() > 1 || areStated(tags)) {
      out.put("maxspeed", limits.get(0));
    }
    if (limits.size() > 1) {
      out.put("maxspeed:backward", limits.get(1));
    }
  }

  /** Empty if there is none. netconvert knows the speeds of many countries' rules. */
  private static String limit(Tags tags, String direction) {
    for (String key : List.of("maxspeed" + direction, "maxspeed")) {
      if (!NO_LIMIT.matcher(tags.get(key)).matches()) {
        return plain(tags.get(key));
      }
    }
    return RULE_KEYS.stream()
        .map(tags::get)
        .filter(RULE.asMatchPredicate())
        .map(Speeds::plain)
        .findFirst()
        .orElse("");
  }

  /** DE:zone:30 is 30 km/h, and GB:zone20 is 20 mph. */
  private static String plain(String limit) {
    Matcher zone = ZONE.matcher(limit);
    return zone.matches()
        ? zone.group(2) + (zone.group(1).matches("GB|UK|US") ? " mph" : "")
        : limit;
  }
}
