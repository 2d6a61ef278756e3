package org.holdgym.formats.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.Samples;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Texts;
import org.holdgym.loading.Sources;
import org.holdgym.spec.ParkingSpec.Lot;
import org.holdgym.spec.ScenarioSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One town's zones and lots in many forms, which write_gis.py has had GDAL write. */
class GisFilesTest {
  private static final Path ZONES = Samples.path("lots/zones.geojson");
  private static final Path TRIPS = Samples.path("lots/od.csv");
  private static final Path LOTS = Samples.path("lots/lots.geojson");
  private static final Path ZIP = Samples.path("gis/town.zip");
  private static final Path PACKAGE = Samples.path("gis/town.gpkg");

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private ScenarioSpec town(Path... files) {
    return Sources.fromFiles(
            Stream.concat(Stream.of(Samples.path("lots/town.json")), Stream.of(files)).toList(),
            notes::add)
        .spec();
  }

  private static Path layer(String name) {
    return ZIP.resolveSibling("town." + name);
  }

  private List<Feature> features(Path file, String layer) {
    return GeoFile.read(new FilePart(file, layer), new Texts(town().source(), new Notes()))
        .features();
  }

  /** Returns the .shp file. */
  private Path unzipped(String name, boolean capitals) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(ZIP)) {
      for (String ending : List.of(".shp", ".shx", ".dbf", ".prj", ".cpg")) {
        Files.copy(
            zip.getPath("town", name + ending),
            folder.resolve(name + (capitals ? ending.toUpperCase(Locale.ROOT) : ending)));
      }
    }
    return folder.resolve(name + (capitals ? ".SHP" : ".shp"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void shapefilesAndOmxGiveTheTripsAndLotsOfGeoJsonAndCsv(boolean capitals) throws IOException {
    ScenarioSpec plain = town(ZONES, TRIPS, Samples.path("lots/portal.csv"));
    ScenarioSpec binary =
        town(unzipped("lots", capitals), Samples.path("gis/town.omx"), unzipped("zones", capitals));
    assertThat(binary.demand()).isEqualTo(plain.demand());
    assertThat(binary.demand().zones()).hasSize(3).allMatch(zone -> !zone.links().isEmpty());
    assertThat(binary.demand().matrices()).hasSize(1);
    assertThat(binary.parking()).isEqualTo(plain.parking());
    assertThat(binary.parking().lots()).map(Lot::capacity).containsExactly(120, 200, 80);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zones", "heights", "holes", "parts", "corners", "ZONES#no"})
  void zonesHaveTheSameStreetsInEveryForm(String name) {
    var plain = town(ZONES, TRIPS).demand().zones();
    assertThat(town(layer("zip#" + name), TRIPS).demand().zones()).isEqualTo(plain);
    assertThat(town(layer("gpkg#" + name), TRIPS).demand().zones()).isEqualTo(plain);
    assertThat(notes.toString().contains("without a grid")).isEqualTo(name.equals("heights"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"deleted", "measures"})
  void deletedRecordsAndMeasuresArePassedOver(String name) {
    assertThat(town(layer("zip#" + name), TRIPS).demand()).isEqualTo(town(ZONES, TRIPS).demand());
  }

  @ParameterizedTest
  @ValueSource(strings = {"lots", "lot_heights", "outlines"})
  void lotsAreOnTheSameStreetsInEveryForm(String name) {
    for (String file : List.of("zip#", "gpkg#")) {
      assertThat(town(layer(file + name), layer(file + "zones"), TRIPS).parking())
          .isEqualTo(town(ZONES, TRIPS, LOTS).parking());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,Łódź",
    "CP1250,Łódź",
    "ISO-8859-2,Łódź",
    "CP932,駅前",
    "mark87,Süd",
    "mark200,Łódź",
    "mark38,Юг",
    "mark31,Łódź",
    "mark204,Rīga"
  })
  void namesAreInTheCodePageOfTheCpgOrOfTheHeader(String layer, String name) {
    assertThat(features(ZIP, layer).get(0).attributes()).containsEntry("name", name);
  }

  @Test
  void everyRowOfADeepTreeIsRead() {
    List<Feature> features = features(PACKAGE, "many");
    assertThat(features).hasSize(1000);
    for (long i = 0; i < 1000; i++) {
      Feature feature = features.get((int) i);
      assertThat(feature.attributes()).containsEntry("NO", "" + i * i * i * i * i);
      assertThat(feature.geometry().middle()).containsExactly((double) i, (double) -i);
    }
  }

  @Test
  void arcsBecomeChordsOfTheirCircle() {
    Geometry circle = features(PACKAGE, "circle").get(0).geometry();
    double[] ring = circle.polygons().get(0).get(0);
    assertThat(ring.length).isGreaterThan(60);
    assertThat(circle.corners()).containsExactly(new double[] {0, 0, 200, 200}, within(1e-9));
    for (int i = 0; i < ring.length; i += 2) {
      assertThat(Math.hypot(ring[i] - 100, ring[i + 1] - 100)).isCloseTo(100, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "gpkg,a second table of lots",
    "zip,a second table of lots",
    "gpkg#zone,unknown layer 'zone'"
  })
  void layersThatLeaveAChoiceAreRefused(String name, String message) {
    assertThatThrownBy(() -> town(layer(name), TRIPS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aGeoPackageWithPendingChangesIsRefused() throws IOException {
    Path copy = Files.copy(PACKAGE, folder.resolve("open.gpkg"));
    Path log = Files.createFile(folder.resolve("open.gpkg-wal"));
    assertThat(features(copy, "zones")).hasSize(3);
    Files.write(log, new byte[568]);
    assertThatThrownBy(() -> town(folder.resolve("open.gpkg#zones"), TRIPS))
        .hasMessageContaining("its last changes are still in open.gpkg-wal");
  }

  @Test
  void tooManyFeaturesAreRefused() throws IOException {
    Path shapes = unzipped("lots", false);
    int count = GeoFile.MOST_FEATURES + 1;
    ByteBuffer index = ByteBuffer.allocate(100 + 8 * count);
    for (int i = 0; i < count; i++) {
      index.putInt(100 + 8 * i, 50);
    }
    Files.write(folder.resolve("lots.shx"), index.array());
    byte[] rows = new byte[33 + count];
    Arrays.fill(rows, (byte) ' ');
    ByteBuffer header = ByteBuffer.wrap(rows).order(ByteOrder.LITTLE_ENDIAN);
    header.putInt(4, count).putShort(8, (short) 33).putShort(10, (short) 1);
    Files.write(folder.resolve("lots.dbf"), rows);
    assertThatThrownBy(() -> features(shapes, ""))
        .hasMessageContaining("more features than the limit of 100000");
  }

  /** Where longitude and latitude are nearly alike, a town lies on itself with the two swapped. */
  @Test
  void coordinatesThatFitInTwoWaysAreRefused() throws IOException {
    Path lots =
        Files.writeString(
            folder.resolve("lots.csv"),
            "name,capacity,position\nA,120,30.001 30.004\nB,80,30.003 30.002\n");
    assertThatThrownBy(
            () ->
                Sources.fromFiles(
                    List.of(Samples.path("lots/town.json"), lots),
                    notes::add,
                    "source.projection=+proj=tmerc +lat_0=30 +lon_0=30 +ellps=WGS84",
                    "source.offset_x_m=0",
                    "source.offset_y_m=0"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("both as longitude and latitude and as latitude and longitude");
  }
}
