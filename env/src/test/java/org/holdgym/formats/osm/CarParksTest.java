package org.holdgym.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.holdgym.formats.Notes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CarParksTest {
  @TempDir Path folder;
  private final Notes notes = new Notes();

  private Map<String, Integer> places(Drawing drawing) {
    OsmMap map = new OsmMap(List.of(drawing.save(folder.resolve("map.osm"))), notes);
    Map<String, Integer> places = new LinkedHashMap<>();
    CarParks.of(map, Drawing::place, notes).forEach(p -> places.put(p.element, p.places(notes)));
    return places;
  }

  /** The outline has 3,000 m². A place takes 25 m², 30 m² indoors, and 12.5 m² at the kerb. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "capacity=77 # 77 # false",
        "capacity=ca. 80 # 80 # false",
        "capacity=1,200 # 1200 # false",
        "capacity=90|capacity:car=85 # 85 # false",
        "capacity=90|capacity:car=yes # 90 # false",
        "capacity=40-60 # 120 # true",
        "capacity=-5 # 120 # true",
        "parking=surface # 120 # true",
        "parking=street_side # 240 # true",
        "parking=multi-storey # 300 # true",
        "parking=multi-storey|building:levels=5 # 500 # true",
        "parking=rooftop|building=retail|building:levels=5 # 120 # true",
        "parking=underground|building:levels=9 # 200 # true",
        "parking=underground|parking:levels=4 # 400 # true"
      })
  void aCapacityIsReadOrElseEstimatedWithANote(String tags, int places, boolean estimated) {
    assertThat(places(new Drawing().rectangle(10, 0, 0, 60, 50, "amenity=parking|" + tags)))
        .containsExactly(entry("way 10", places));
    assertThat(notes.weighty().stream().anyMatch(note -> note.startsWith("estimated:")))
        .isEqualTo(estimated);
  }

  @ParameterizedTest
  @CsvSource({
    "access=yes, 1",
    "access=customers|fee=yes, 1",
    "access=no|motorcar=yes, 1",
    "access=private, 0",
    "access=customers, 0",
    "access=yes|motor_vehicle=permit, 0",
    "parking=garage_boxes, 0"
  })
  void onlyPublicOnesCount(String tags, int count) {
    assertThat(places(new Drawing().node(1, 0, 0, "amenity=parking|" + tags))).hasSize(count);
  }

  @Test
  void aMultipolygonIsItsRingsInAnyOrderLessItsHoles() {
    Drawing drawing =
        new Drawing()
            .rectangle(10, 0, 0, 100, 50, "")
            .way(20, "", 10, 11, 12)
            .way(21, "barrier=fence", 10, 13, 12)
            .rectangle(30, 10, 10, 25, 20, "building=yes")
            .relation(
                1,
                "type=multipolygon|amenity=parking",
                "way 30 inner",
                "way 21 outer",
                "way 20 outer");
    // (5,000 - 500) m² at 25 m² a place.
    assertThat(places(drawing)).containsExactly(entry("relation 1", 180));
  }

  @Test
  void aCarParkThatIsMappedSeveralTimesCountsOnce() {
    Drawing drawing =
        new Drawing()
            .rectangle(10, 0, 0, 60, 50, "amenity=parking|name=Market")
            .node(20, 30, 30, "amenity=parking|capacity=95")
            .node(21, 70, 0, "amenity=parking_entrance|capacity=95")
            .node(22, 250, 0, "amenity=parking_entrance|name=Market")
            .node(23, 0, -5, "amenity=parking_entrance|access=private");
    assertThat(places(drawing)).containsExactly(entry("way 10", 95));
  }

  @Test
  void aSiteHasThePlacesOfItsPublicParts() {
    Drawing drawing =
        new Drawing()
            .rectangle(10, 0, 0, 60, 50, "amenity=parking")
            .node(20, 200, 0, "amenity=parking|capacity=30")
            .node(21, 300, 0, "amenity=parking|capacity=9|access=private")
            .node(22, 400, 0, "amenity=parking_entrance|name=East")
            .relation(1, "type=site|site=parking", "way 10 ", "node 20 ", "node 21 ", "node 22 ");
    assertThat(places(drawing)).containsExactly(entry("relation 1", 120 + 30));
  }

  @Test
  void entrancesAloneMakeAGarageIfTheyShowItToBePublic() {
    Drawing drawing =
        new Drawing()
            .node(1, 0, 0, "amenity=parking_entrance|name=Opera")
            .node(2, 150, 0, "amenity=parking_entrance|name=Opera|capacity=400")
            .node(3, 900, 0, "amenity=parking_entrance")
            .rectangle(10, 2000, 0, 60, 50, "amenity=parking|parking=surface|access=private")
            .node(4, 2010, 10, "amenity=parking_entrance|name=Staff")
            .node(5, 2020, 10, "amenity=parking_entrance|parking=underground|capacity=70");
    assertThat(places(drawing)).containsExactly(entry("node 1", 400), entry("node 5", 70));
  }
}
