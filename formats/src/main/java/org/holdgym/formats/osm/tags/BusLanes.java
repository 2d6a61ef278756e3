package org.holdgym.formats.osm.tags;

import static org.holdgym.formats.osm.tags.Tags.BACKWARD;
import static org.holdgym.formats.osm.tags.Tags.FORWARD;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Mappers tag bus lanes in three ways: by side ({@code busway:right=lane}), by count ({@code
 * lanes:bus=1}) and lane by lane ({@code bus:lanes=yes|designated}). netconvert reads only the last
 * in full, so this class turns the other two into it.
 */
public final class BusLanes {
  /** What has a value for each lane. Of the keys on cars, a later one holds over an earlier one. */
  private static final List<String> LISTS =
      List.of("turn", "bicycle", "bus", "psv", "access", "vehicle", "motor_vehicle", "motorcar");

  private final Tags tags;
  private final RoadClass roadClass;
  private final boolean keepLeft;
  private final boolean oneWay;

  public BusLanes(Tags tags, RoadClass roadClass, boolean keepLeft) {
    this.tags = tags;
    this.roadClass = roadClass;
    this.keepLeft = keepLeft;
    oneWay = tags.directions().size() == 1;
  }

  /** Changes the tags that netconvert is given. */
  public void write(Map<String, String> out) {
    if (tags.directions().stream().anyMatch(direction -> count(direction) > 0)
        || contraflow() > 0) {
      writeCounts(out);
    }
    for (String direction : tags.directions()) {
      // netconvert takes a list with no direction to run along the way, even against a one-way.
      String suffix = oneWay && direction.equals(FORWARD) ? "" : direction;
      if (!isListed(direction) && count(direction) > 0) {
        out.put("vehicle:lanes" + suffix, list(direction, "no"));
        out.put("bus:lanes" + suffix, list(direction, "designated"));
      }
      for (String who : LISTS) {
        String list = withoutCycleLanes(own(who + ":lanes", direction), direction);
        if (!list.isEmpty()) {
          if (oneWay) {
            out.remove(who + ":lanes");
          }
          out.put(who + ":lanes" + suffix, list);
          // Only this key closes a lane to cars in netconvert.
          if (who.matches("access|vehicle|motor.*") && split(list).size() == lanes(direction)) {
            out.put("vehicle:lanes" + suffix, list);
          }
        }
      }
    }
  }

  /** Cycle lanes stand in the lists, but do not count among a street's lanes. */
  private String withoutCycleLanes(String list, String direction) {
    List<String> values = split(list);
    List<String> bicycles = split(own("bicycle:lanes", direction));
    if (values.size() != bicycles.size() || values.size() <= lanes(direction)) {
      return list;
    }
    List<String> kept =
        IntStream.range(0, values.size())
            .filter(i -> !bicycles.get(i).equals("designated"))
            .mapToObj(values::get)
            .toList();
    return kept.size() == lanes(direction) ? String.join("|", kept) : list;
  }

  private static List<String> split(String list) {
    return List.of(list.split("\\|", -1));
  }

  private void writeCounts(Map<String, String> out) {
    out.keySet().removeAll(List.of("lanes" + FORWARD, "lanes" + BACKWARD));
    out.put("lanes", String.valueOf(tags.directions().stream().mapToInt(this::lanes).sum()));
    if (!oneWay) {
      tags.directions().forEach(d -> out.put("lanes" + d, String.valueOf(lanes(d))));
    }
  }

  private boolean isListed(String direction) {
    return Stream.of("bus:lanes", "psv:lanes")
        .anyMatch(key -> own(key, direction).contains("designated"));
  }

  /** A value for each lane, from the driver's left to the right. Buses are at the kerb. */
  private String list(String direction, String busLane) {
    List<String> lanes = new ArrayList<>(Collections.nCopies(lanes(direction), "yes"));
    boolean left = keepLeft;
    if (oneWay && isLane("busway:left") != isLane("busway:right")) {
      left = isLane("busway:left") == direction.equals(FORWARD);
    }
    for (int i = 0; i < count(direction); i++) {
      lanes.set(left ? i : lanes.size() - 1 - i, busLane);
    }
    return String.join("|", lanes);
  }

  /** All lanes in a direction. Cars keep one, as some mappers do not count the bus lanes. */
  private int lanes(String direction) {
    int buses = count(direction);
    int lanes = number("lanes" + direction);
    int both = number("lanes");
    if (lanes == 0 && both == 0) {
      lanes = roadClass.lanes + buses;
    } else if (lanes == 0 && oneWay) {
      lanes = both - contraflow();
    } else if (lanes == 0) {
      int stated = number("lanes" + opposite(direction));
      int others = count(opposite(direction));
      int forCars = both - buses - others;
      // An odd lane goes where it evens the two directions out, or else along the way.
      boolean getsOdd = buses == others ? direction.equals(FORWARD) : buses < others;
      lanes = stated > 0 ? both - stated : buses + (forCars + (getsOdd ? 1 : 0)) / 2;
    }
    return Math.max(lanes, isListed(direction) ? 1 : buses + 1);
  }

  /** The bus lanes in a direction that cars drive in. */
  private int count(String direction) {
    if (stated(direction) > 0) {
      return stated(direction);
    }
    if (!oneWay && stated(opposite(direction)) > 0) {
      return Math.max(0, stated("") - stated(opposite(direction)));
    }
    if (oneWay) {
      int sides = (isLane("busway:left") ? 1 : 0) + (isLane("busway:right") ? 1 : 0);
      sides = isLane("busway:both") ? 2 : Math.max(sides, isLane("busway") ? 1 : 0);
      return stated("") > 0 ? Math.max(0, stated("") - contraflow()) : sides;
    }
    String kerb = keepLeft == direction.equals(FORWARD) ? "busway:left" : "busway:right";
    if (Stream.of("busway", "busway:both", "busway:left", "busway:right").anyMatch(this::isLane)) {
      return isLane(kerb) || isLane("busway") || isLane("busway:both") ? 1 : 0;
    }
    return (stated("") + (direction.equals(FORWARD) ? 1 : 0)) / 2;
  }

  /** The bus lanes against a one-way street. They count among its lanes, but cars have no use. */
  private int contraflow() {
    if (!oneWay) {
      return 0;
    }
    boolean bySide =
        Stream.of("busway", "busway:left", "busway:right")
            .anyMatch(key -> tags.is(key, "opposite_lane"));
    return Math.max(bySide ? 1 : 0, stated(opposite(tags.directions().get(0))));
  }

  private int stated(String direction) {
    return Math.max(number("lanes:bus" + direction), number("lanes:psv" + direction));
  }

  private boolean isLane(String key) {
    return tags.is(key, "lane") || (!oneWay && tags.is(key, "opposite_lane"));
  }

  /** On a one-way street, a key needs no direction. */
  private String own(String key, String direction) {
    String value = tags.get(key + direction);
    return value.isEmpty() && oneWay ? tags.get(key) : value;
  }

  private int number(String key) {
    return tags.get(key).matches("\\d|1[0-6]") ? Integer.parseInt(tags.get(key)) : 0;
  }

  private static String opposite(String direction) {
    return direction.equals(FORWARD) ? BACKWARD : FORWARD;
  }
}
