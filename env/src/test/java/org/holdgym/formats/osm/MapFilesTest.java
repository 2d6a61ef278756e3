package org.holdgym.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.loading.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From the files to the streets that netconvert is given. */
class MapFilesTest {
  @TempDir Path folder;
  private final Notes notes = new Notes();
  private int files;

  private PublicStreets streets(Drawing... drawings) {
    List<Path> saved =
        Stream.of(drawings).map(d -> d.save(folder.resolve(files++ + ".osm"))).toList();
    return new PublicStreets(new OsmMap(saved, notes), notes);
  }

  private static List<List<Long>> nodes(PublicStreets streets) {
    return streets.all().stream().map(s -> s.nodes().stream().map(n -> n.id).toList()).toList();
  }

  @Test
  void overlappingExtractsShareTheirStreets() {
    Drawing east =
        new Drawing()
            .way(2, "highway=residential", 3, 4, 5)
            .node(4, 1000, 500, "")
            .node(5, 1000, 900, "");
    assertThat(nodes(streets(Drawing.streets(), Drawing.streets(), east)))
        .containsExactly(List.of(1L, 2L, 3L), List.of(3L, 4L), List.of(4L, 5L));
  }

  @Test
  void filesThatWereDrawnApartMayUseTheSameIds() {
    List<Path> both =
        List.of(
            Drawing.streets().save(folder.resolve("a.osm")),
            new Drawing()
                .rectangle(1, 200, 20, 60, 50, "amenity=parking")
                .save(folder.resolve("b.osm")));
    OsmMap map = new OsmMap(both, notes);
    assertThat(new PublicStreets(map, notes).all()).hasSize(2);
    assertThat(CarParks.of(map, Drawing::place, notes).get(0).places(notes)).isEqualTo(120);
  }

  @Test
  void whatCarsCannotReachIsLeftOut() {
    Drawing drawing =
        Drawing.streets()
            .node(5, 1000, 600, "")
            .node(6, 1000, 700, "barrier=bollard")
            .node(7, 1000, 800, "")
            .node(8, 1000, 900, "")
            .way(3, "highway=residential_bridge", 4, 5, 6, 7, 8)
            .way(4, "highway=residential|access=private", 1, 4)
            .way(5, "highway=footway", 2, 4)
            .way(6, "highway=residential", 2, 99, 4)
            .add(
                "<way id='7' action='delete'><nd ref='1'/><nd ref='8'/>",
                "highway=primary",
                "</way>");
    assertThat(nodes(streets(drawing)))
        .containsExactly(List.of(1L, 2L, 3L), List.of(3L, 4L), List.of(4L, 5L));
    assertThat(notes.weighty())
        .contains("left out: parts of ways whose nodes are not in the files: 1 (first: way 6)")
        .anyMatch(note -> note.startsWith("left out: streets that do not join"));
  }

  @Test
  void roundaboutsShowTheSideOfTheRoad() {
    String ring = "highway=primary|junction=roundabout";
    assertThat(streets(new Drawing().rectangle(1, 0, 0, 20, 20, ring)).keepLeft(null, notes))
        .isFalse();
    assertThat(streets(new Drawing().rectangle(1, 0, 0, -20, 20, ring)).keepLeft(null, notes))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "`` | is empty",
        "BZh91AY&SY | cannot be read",
        "{\"generator\": \"Overpass API\"} | has no list of 'elements'",
        "<osmChange/> | is a list of changes to a map",
        "<routes/> | starts with <routes>",
        "<osm/> | has no street that is open to cars",
        "<osm><node id='1' lat='91' lon='0'/></osm> | line 1: <node id='1'>: lat: '91' is out of range",
        "<osm><way id='a'/></osm> | line 1: <way id='a'>: id: expected a whole number",
        "<osm><node id='1' lat='1' lon='0'> | line 1: not valid XML",
        "<osm><remark>runtime error: timed out</remark></osm> | download the map again"
      })
  void aBadFileIsRefusedByName(String text, String message) {
    Path file = Drawing.write(folder.resolve("bad.osm"), text);
    assertThatThrownBy(() -> Sources.fromFiles(List.of(file), note -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void aStrayNodeIsNamed() {
    Drawing drawing = Drawing.streets().node(5, 900_000, 0, "").way(3, "highway=primary", 4, 5);
    assertThatThrownBy(() -> streets(drawing))
        .hasMessageContaining("node 5 lies 900 km from node 1");
  }
}
