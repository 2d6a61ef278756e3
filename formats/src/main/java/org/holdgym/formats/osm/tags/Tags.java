package org.holdgym.formats.osm.tags;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tags of an element, and what they mean to a driver. */
public record Tags(Map<String, String> all) {
  /** The endings of keys that hold along a way, and against it. */
  static final String FORWARD = ":forward";

  static final String BACKWARD = ":backward";

  /** The keys that say who may drive somewhere; the first that is present holds. */
  private static final List<String> ACCESS =
      List.of("motorcar", "motor_vehicle", "vehicle", "access");

  private static final Set<String> OPEN =
      Set.of("", "yes", "public", "permissive", "designated", "destination", "unknown");

  /** The value of a key; empty if there is none. */
  public String get(String key) {
    return all.getOrDefault(key, "");
  }

  public boolean is(String key, String... values) {
    return List.of(values).contains(get(key));
  }

  /** Whether a key is there, and does not say no. */
  public boolean has(String key) {
    return !is(key, "", "no");
  }

  /** The directions in which cars drive on a street. */
  public List<String> directions() {
    if (is("oneway", "-1", "reverse")) {
      return List.of(BACKWARD);
    }
    boolean implied =
        is("junction", "roundabout", "circular") || get("highway").startsWith("motorway");
    return is("oneway", "yes", "true", "1") || (implied && !is("oneway", "no", "false", "0"))
        ? List.of(FORWARD)
        : List.of(FORWARD, BACKWARD);
  }

  /** Who may come by car; empty if the map does not say. */
  public String access() {
    return ACCESS.stream().map(this::get).filter(v -> !v.isEmpty()).findFirst().orElse("");
  }

  /** Whether anyone may come by car. So they may with access=customers and fee=yes. */
  public boolean isPublic() {
    for (String who : access().split(";", -1)) {
      if (OPEN.contains(who.strip()) || (who.strip().equals("customers") && has("fee"))) {
        return true;
      }
    }
    return false;
  }

  /** Whether this is a car park, or the entrance of one. */
  public boolean isParking() {
    return is("amenity", "parking", "parking_entrance")
        || is("site", "parking")
        || (is("building", "parking") && is("amenity", ""));
  }

  public boolean isEntrance() {
    return is("amenity", "parking_entrance");
  }

  /** Whether this is a way that leads from a street into a car park. */
  public boolean isDriveway() {
    return is("highway", "service");
  }
}
