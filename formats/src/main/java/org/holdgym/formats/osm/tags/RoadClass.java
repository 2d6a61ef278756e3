package org.holdgym.formats.osm.tags;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of street that are imported, from the highest down, with what a street gets if its tags
 * do not say. netconvert's own defaults are for the open country: 100 km/h on a secondary road.
 */
public enum RoadClass {
  MOTORWAY(2, 110),
  TRUNK(2, 70),
  PRIMARY(1, 50),
  SECONDARY(1, 50),
  TERTIARY(1, 50),
  MOTORWAY_LINK(1, 60),
  TRUNK_LINK(1, 50),
  PRIMARY_LINK(1, 50),
  SECONDARY_LINK(1, 50),
  TERTIARY_LINK(1, 50),
  UNCLASSIFIED(1, 40),
  ROAD(1, 40),
  RESIDENTIAL(1, 30),
  LIVING_STREET(1, 10);

  private static final Map<String, RoadClass> BY_TAG =
      Arrays.stream(values()).collect(Collectors.toMap(RoadClass::tag, Function.identity()));

  /** In each direction. */
  public final int lanes;

  public final int speedKmPerH;

  RoadClass(int lanes, int speedKmPerH) {
    this.lanes = lanes;
    this.speedKmPerH = speedKmPerH;
  }

  /** The class of a way, if it has one. Maps for simulation add words, as in primary_tunnel. */
  public static @Nullable RoadClass of(Tags tags) {
    String value = tags.get("highway");
    while (!BY_TAG.containsKey(value) && value.contains("_")) {
      value = value.substring(0, value.lastIndexOf('_'));
    }
    return BY_TAG.get(value);
  }

  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isMotorway() {
    return this == MOTORWAY || this == MOTORWAY_LINK;
  }

  /** For a main road: how many streets' worth of homes lie beyond each lane that leaves a map. */
  public double streetsPerLane() {
    return switch (this) {
      case MOTORWAY -> 40;
      case TRUNK -> 20;
      case PRIMARY -> 40.0 / 3;
      case SECONDARY -> 10;
      default -> 8;
    };
  }

  /** Whether it leads from town to town. */
  public boolean isMain() {
    return compareTo(TERTIARY) <= 0;
  }
}
