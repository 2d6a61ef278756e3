package org.holdgym.formats.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.Roads;
import org.holdgym.loading.Sources;
import org.holdgym.spec.ZoneSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a grid of 4 × 4 junctions 200 m apart, whose 24 streets have their middles between them. */
class ZoneFilesTest {
  /** Zone 31's central meridian, 3° E, is x = 0 then, and 0.001° is about 111 m either way. */
  private static final String[] ON_THE_EQUATOR = {
    "source.projection=+proj=utm +zone=31 +ellps=WGS84", "source.offset_x_m=-500000"
  };

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private Map<String, List<String>> zones(String name, String text, String... settings)
      throws IOException {
    Path network = folder.resolve("grid.json");
    Roads.smallGrid(settings).save(network);
    Files.writeString(folder.resolve(name.replaceFirst("#.*", "")), text.replace('\'', '"'));
    Path matrix = Files.writeString(folder.resolve("m.csv"), "from,to,trips\n1,2,10\n");
    return Sources.fromFiles(List.of(folder.resolve(name), network, matrix), notes::add)
        .spec()
        .demand()
        .zones()
        .stream()
        .collect(Collectors.toMap(ZoneSpec::id, ZoneSpec::links));
  }

  private static String box(double west, double south, double east, double north) {
    return "[[%1$s,%2$s],[%3$s,%2$s],[%3$s,%4$s],[%1$s,%4$s],[%1$s,%2$s]]"
        .formatted(west, south, east, north);
  }

  private static String feature(String properties, String type, String coordinates) {
    return "{'type':'Feature','properties':{%s},'geometry':{'type':'%s','coordinates':%s}}"
        .formatted(properties, type, coordinates);
  }

  private static String polygon(String properties, String... rings) {
    return feature(properties, "Polygon", List.of(rings).toString());
  }

  private static String collection(String crs, String... features) {
    return "{'type':'FeatureCollection','features':%s%s}"
        .formatted(
            List.of(features), crs.isEmpty() ? "" : ",'crs':{'properties':{'name':'" + crs + "'}}");
  }

  @Test
  void polygonsHaveHolesAndParts() throws IOException {
    Map<String, List<String>> zones =
        zones(
            "z.json",
            collection(
                "",
                polygon("'id':1", box(-50, -50, 650, 650), box(50, 50, 550, 550)),
                feature(
                    "'id':2",
                    "MultiPolygon",
                    "[[" + box(250, 150, 350, 250) + "],[" + box(250, 350, 350, 450) + "]]")));
    // The outer ring of streets has 3 on each side.
    assertThat(zones.get("1")).hasSize(12).contains("x0y0E").doesNotContain("x1y1E");
    assertThat(zones.get("2")).containsExactly("x1y1E", "x1y2E");
  }

  @Test
  void wellKnownTextIsFoundUnderAnyHeading() throws IOException {
    String text =
        """
        Umriss,nr
        'SRID=32631;POLYGON Z ((500050 -50 1,500150 -50 1,500100 50 1,500050 -50 1))',1
        'MULTIPOLYGON (((500450 550,500550 550,500500 650,500450 550)))',2
        """;
    assertThat(zones("z.csv", text, ON_THE_EQUATOR))
        .isEqualTo(Map.of("1", List.of("x0y0E"), "2", List.of("x2y3E")));
  }

  @Test
  void aStreetOnABorderIsInOneZone() throws IOException {
    Map<String, List<String>> zones =
        zones(
            "z.geojson",
            collection(
                "",
                polygon("'id':1", "[[-100,-200],[800,700],[-100,700]]"),
                polygon("'id':2", "[[-100,-200],[800,-200],[800,700]]")));
    assertThat(zones.values().stream().flatMap(List::stream)).hasSize(24).doesNotHaveDuplicates();
  }

  @Test
  void everyCoordinateSystemFindsTheSameStreets() throws IOException {
    // Boxes round (100, 0) and (500, 600). In Web Mercator, 3° E is x = 333,958.
    String[] degrees = {box(3.0005, -0.0004, 3.0013, 0.0004), box(3.0041, 0.005, 3.0049, 0.0058)};
    String[] utm = {box(500_050, -50, 500_150, 50), box(500_450, 550, 500_550, 650)};
    String[] web = {box(334_008, -50, 334_108, 50), box(334_408, 550, 334_508, 650)};
    for (Map.Entry<String, String[]> system :
        List.of(
            Map.entry("", degrees),
            Map.entry("urn:ogc:def:crs:OGC:1.3:CRS84", degrees),
            Map.entry("", utm),
            Map.entry("urn:ogc:def:crs:EPSG::32631", utm),
            Map.entry("EPSG:25831", utm),
            Map.entry("EPSG:3857", web))) {
      String[] boxes = system.getValue();
      String text =
          collection(system.getKey(), polygon("'id':1", boxes[0]), polygon("'id':2", boxes[1]));
      assertThat(zones("z.geojson", text, ON_THE_EQUATOR))
          .isEqualTo(Map.of("1", List.of("x0y0E"), "2", List.of("x2y3E")));
    }
    assertThat(notes).noneMatch(note -> note.contains("nearest"));
  }

  @Test
  void theIdsAreThoseThatTheMatrixUses() throws IOException {
    String first = box(50, -50, 150, 50);
    String second = box(450, 550, 550, 650);
    for (String label : List.of("TAZ", "Bezirk")) {
      String text =
          collection(
              "",
              polygon("'OBJECTID':1,'name':'Hill','" + label + "':2.0", first),
              polygon("'OBJECTID':2,'name':'Dock','" + label + "':'01'", second));
      assertThat(zones("z.geojson", text)).containsEntry("01", List.of("x2y3E"));
    }
    String text =
        collection("", polygon("'old':1,'new':2", first), polygon("'old':2,'new':1", second));
    assertThatThrownBy(() -> zones("z.geojson", text)).hasMessageContaining("both 'old' and 'new'");
    assertThat(zones("z.geojson#new", text)).containsEntry("1", List.of("x2y3E"));
  }

  @Test
  void pointsShareOutTheStreetsAroundThem() throws IOException {
    Map<String, List<String>> zones = zones("z.csv", "zone,x,y\n1,0,0\n2,600,600\n");
    // Under 500 m from a corner: (100, 0), (300, 0), (100, 200), (300, 200), (100, 400), and
    // mirrored.
    assertThat(zones.get("1")).hasSize(10).contains("x0y0E", "x1y1E").doesNotContain("x2y0E");
    assertThat(zones.get("2")).hasSize(10).doesNotContainAnyElementsOf(zones.get("1"));
    assertThat(zones("z.csv", "id;lat;lon\n1;0;3\n2;0,00543;3,00539\n", ON_THE_EQUATOR).get("1"))
        .containsAll(zones.get("1"));
  }

  @Test
  void aZoneOutsideTheNetworkUsesTheNearestStreet() throws IOException {
    assertThat(zones("z.csv", "zone,x,y\n1,0,0\n2,300,2600\n3,9000,0\n"))
        .containsOnlyKeys("1", "2")
        .containsEntry("2", List.of("x1y3E"));
    assertThat(notes).anyMatch(note -> note.matches(".*outside the network.*'2', 2000 m away.*"));
  }

  @Test
  void linksComeInRowsOrLists() throws IOException {
    for (String text :
        List.of(
            "zone,link\n1,x0y0E\n1,x0y0N\n2,x1y1E\n",
            "Bezirk,edges\n1,x0y0E;x0y0N\n2,x1y1E;\n",
            "name,taz,links\nHill,1,'x0y0E, X0Y0N'\nDock,2,[x1y1E]\n")) {
      assertThat(zones("z.csv", text))
          .isEqualTo(Map.of("1", List.of("x0y0E", "x0y0N"), "2", List.of("x1y1E")));
    }
  }

  @Test
  void whatCannotBeReadIsRefusedWithTheCause() {
    String good = polygon("'id':1", box(50, -50, 150, 50));
    Stream.of(
            List.of("z.csv", "zone,link\n1,x0y0E\n2,x9y9E\n", "line 3: unknown link 'x9y9E'"),
            List.of(
                "z.csv", "zone,link\n1,x0y0E\n2,\n", "line 3: zone '2' has trips, but no links"),
            List.of("z.csv", "zone,lon,lat\n1,7,43\n2,7.1,43\n", "no map projection"),
            List.of("z.csv", "zone,x,y\n1,0,0\n2,0,90000\n", "89 km from the nearest street"),
            List.of("z.csv", "zone,x,y\n1,9000,0\n2,0,9000\n", "no zone lies on the network"),
            List.of("z.geojson", collection("EPSG:9", good), "'EPSG:9' is not known"),
            List.of(
                "z.geojson",
                collection("", good, polygon("", box(0, 0, 9, 9))),
                "features[1]: has no 'id'"),
            List.of(
                "z.geojson",
                collection("", feature("", "LineString", "[[0,0],[9,9]]")),
                "not a 'LineString'"),
            List.of(
                "z.geojson", collection("", polygon("", "[[0,0],[1,1]]")), "three or more corners"),
            List.of("z.geojson", collection(""), "has no features"),
            List.of("z.geojson", collection("", good).substring(0, 90), "ends too early"))
        .forEach(
            bad ->
                assertThatThrownBy(() -> zones(bad.get(0), bad.get(1)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(bad.get(0), bad.get(2)));
  }
}
