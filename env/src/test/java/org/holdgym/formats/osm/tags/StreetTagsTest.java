package org.holdgym.formats.osm.tags;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What netconvert is told of a primary road's bus lanes and speeds. */
class StreetTagsTest {
  private static Map<String, String> tags(String text) {
    Map<String, String> tags = new TreeMap<>();
    for (String tag : text.isEmpty() ? new String[0] : text.split(" & ", -1)) {
      tags.put(tag.split("=", -1)[0], tag.split("=", -1)[1]);
    }
    return tags;
  }

  @ParameterizedTest
  @CsvSource({
    "oneway=yes & lanes=3 & lanes:bus=1, false, lanes=3 & vehicle:lanes=yes|yes|no & bus:lanes=yes|yes|designated",
    "oneway=yes & lanes=2 & lanes:psv=1, true, vehicle:lanes=no|yes",
    "oneway=yes & lanes=2 & busway:left=lane, false, vehicle:lanes=no|yes",
    "oneway=-1 & lanes=2 & busway=lane, false, vehicle:lanes:backward=yes|no",
    "oneway=yes & lanes=3 & busway=opposite_lane, false, lanes=2",
    "oneway=yes & lanes=3 & lanes:bus=1 & lanes:bus:backward=1, false, lanes=2",
    "oneway=yes & lanes=2 & motor_vehicle:lanes=yes|no, false, vehicle:lanes=yes|no",
    "oneway=yes & lanes=2 & lanes:bus=1 & bus:lanes=designated|yes, false, bus:lanes=designated|yes",
    "lanes=4 & lanes:psv=2, false, vehicle:lanes:forward=yes|no & vehicle:lanes:backward=yes|no",
    "lanes=3 & lanes:bus:backward=1, false, lanes:forward=1 & vehicle:lanes:backward=yes|no",
    "lanes=3 & busway:right=lane, false, lanes:backward=1 & vehicle:lanes:forward=yes|no",
    "lanes=3 & busway:right=lane, true, lanes:forward=1 & vehicle:lanes:backward=no|yes",
    "lanes=4 & busway:right=lane, false, lanes:forward=2 & lanes:backward=2",
    "oneway=yes & lanes=2 & access:lanes=yes|no, false, vehicle:lanes=yes|no",
    "oneway=yes & lanes=2 & vehicle:lanes=yes|no|yes & bicycle:lanes=no|designated|no, false, vehicle:lanes=yes|yes",
    "busway:both=lane, false, lanes=4 & vehicle:lanes:forward=yes|no",
    "lanes=2 & busway=lane, false, lanes=4 & vehicle:lanes:backward=yes|no"
  })
  void busLanesAreToldLaneByLane(String given, boolean keepLeft, String expected) {
    Map<String, String> out = tags(given);
    new BusLanes(new Tags(tags(given)), RoadClass.PRIMARY, keepLeft).write(out);
    assertThat(out).containsAllEntriesOf(tags(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "maxspeed:type=DE:rural, maxspeed=DE:rural, true",
    "source:maxspeed=DE:zone:30, maxspeed=30, true",
    "zone:maxspeed=GB:20, maxspeed=20 mph, true",
    "maxspeed=70 & maxspeed:type=DE:rural, maxspeed=70, true",
    "maxspeed=70 & maxspeed:forward=90, maxspeed=90 & maxspeed:backward=70, true",
    "maxspeed:forward=70, maxspeed=70 & maxspeed:backward=50, false",
    "oneway=-1 & maxspeed:backward=70, maxspeed=70, true",
    "maxspeed:hgv=30 & maxspeed:type=sign, '', false",
    "maxspeed=signals, '', false",
    "maxspeed=0, '', false"
  })
  void aLimitIsFoundUnderAnyOfItsKeys(String given, String expected, boolean stated) {
    Map<String, String> out = new TreeMap<>();
    Speeds.write(new Tags(tags(given)), RoadClass.PRIMARY, out);
    assertThat(out).isEqualTo(tags(expected));
    assertThat(Speeds.areStated(new Tags(tags(given)))).isEqualTo(stated);
  }
}
