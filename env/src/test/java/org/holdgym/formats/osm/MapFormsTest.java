package org.holdgym.formats.osm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.holdgym.formats.Notes;
import org.holdgym.formats.osm.files.MapFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One map in the forms that servers send it in. */
class MapFormsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/osm");

  @TempDir Path folder;
  private final Notes notes = new Notes();

  private OsmMap read(String text) {
    Path file = Drawing.write(folder.resolve("answer"), text.replace('\'', '"'));
    assertThat(MapFile.isMap(file)).isTrue();
    return new OsmMap(List.of(file), notes);
  }

  private List<String> content(Path file) {
    return new OsmMap(List.of(file), notes)
        .ways().stream()
            .map(
                way ->
                    way.tags()
                        + " "
                        + way.nodes().stream()
                            .map(n -> List.of(n.id, n.lon, n.lat, n.tags))
                            .toList())
            .toList();
  }

  /** The first is of two streams, and the second has its ways before its nodes. */
  @ParameterizedTest
  @ValueSource(strings = {"blocks.osm.bz2", "blocks.json"})
  void eachFormIsTheSameMapWhateverItsName(String name) throws IOException {
    Path file = Files.copy(SAMPLES.resolve(name), folder.resolve("map.txt"));
    assertThat(MapFile.isMap(file)).isTrue();
    assertThat(content(file)).isNotEmpty().isEqualTo(content(SAMPLES.resolve("blocks.osm")));
  }

  @Test
  void aStreetThatComesAgainAsABareMemberKeepsItsTags() {
    OsmMap map =
        read(
            """
            {'elements': [
             {'type': 'way', 'id': 1, 'nodes': [1, 2], 'tags': {'highway': 'primary'}},
             {'type': 'relation', 'id': 1, 'tags': {'type': 'restriction'},
              'members': [{'type': 'way', 'ref': 1, 'role': 'from'}]},
             {'type': 'way', 'id': 1, 'nodes': [1, 2]},
             {'type': 'node', 'id': 1, 'lat': 0, 'lon': 0}, {'type': 'node', 'id': 2, 'lat': 0, 'lon': 0.01}]}
            """);
    assertThat(new PublicStreets(map, notes).all()).hasSize(1);
  }

  @Test
  void positionsMayStandInTheWaysWithOrWithoutIds() {
    String geometry =
        """
        {'elements': [
         {'type': 'way', 'id': 1, %s 'tags': {'highway': 'primary'},
          'geometry': [null, {'lat': 0, 'lon': 0}, {'lat': 0, 'lon': 0.01}]},
         {'type': 'way', 'id': 2, %s 'tags': {'highway': 'primary'},
          'geometry': [{'lat': 0, 'lon': 0.01}, {'lat': 0.01, 'lon': 0.01}]}]}
        """;
    for (String text :
        List.of(
            geometry.replace("%s", ""),
            geometry.replaceFirst("%s", "'nodes': [9, 1, 2],").replace("%s", "'nodes': [2, 3],"))) {
      OsmMap map = read(text);
      assertThat(map.nodes()).hasSize(3);
      assertThat(new PublicStreets(map, notes).all()).hasSize(2);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        {'elements': [{'type': 'relation', 'id': 1, 'tags': {'type': 'multipolygon', 'amenity': 'parking'},
          'members': [{'type': 'way', 'ref': 5, 'role': 'outer', 'geometry': [{'lat': 0, 'lon': 0},
            {'lat': 0, 'lon': 0.001}, {'lat': 0.001, 'lon': 0}, {'lat': 0, 'lon': 0}]}]},
         {'type': 'way', 'id': 6, 'center': {'lat': 0.1, 'lon': 0}, 'nodes': [7, 8, 9, 7],
          'tags': {'amenity': 'parking', 'capacity': '70'}}]}
        """,
        """
        <osm><relation id='1'><member type='way' ref='5' role='outer'><nd lat='0' lon='0'/>
          <nd lat='0' lon='0.001'/><nd lat='0.001' lon='0'/><nd lat='0' lon='0'/></member>
          <tag k='type' v='multipolygon'/><tag k='amenity' v='parking'/></relation>
         <way id='6'><center lat='0.1' lon='0'/><tag k='amenity' v='parking'/><tag k='capacity' v='70'/></way></osm>
        """
      })
  void aCarParkMayHaveItsOutlineInItsMembersOrOnlyACentre(String text) {
    // The triangle has 111.3 m by 110.6 m / 2 = 6,155 m², at 25 m² a place.
    assertThat(CarParks.of(read(text), Drawing::place, notes))
        .extracting(park -> park.places(notes))
        .containsExactlyInAnyOrder(246, 70);
  }

  @Test
  void anElementOfAnUnknownTypeGetsANote() {
    read("{'elements': [{'type': 'count'}, {'type': 'way', 'id': 1}, {'type': 'nod', 'id': 1}]}");
    assertThat(notes.weighty()).singleElement().asString().contains("1 (first: elements[2]");
  }

  @Test
  void anAnswerThatWasCutShortIsRefused() {
    assertThatThrownBy(() -> read("{'elements': [], 'remark': 'runtime error: Query timed out'}"))
        .hasMessageContainingAll("Query timed out", "download the map again");
    assertThatThrownBy(() -> read("{'elements': [{'type': 'node', 'id': 1, 'lat': 0,"))
        .hasMessageContaining("the text ends too early");
    assertThatThrownBy(() -> read("{'elements': [{'type': 'node', 'id': 1}]}"))
        .hasMessageContainingAll("elements[0]", "'lon'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<osm>", "{\"elements\": [{\"type\": \"way\","})
  void aFileThatUnpacksOutOfAllProportionIsRefused(String start) throws IOException {
    Path file = folder.resolve("map.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write((start + " ".repeat(17 << 20)).getBytes(UTF_8));
    }
    assertThatThrownBy(() -> content(file)).hasMessageContaining("200 times its size");
  }
}
