package org.holdgym.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.Samples;
import org.holdgym.loading.Sources;
import org.holdgym.spec.ParkingSpec.Lot;
import org.holdgym.spec.ScenarioSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same three lots, as portals publish them. In the texts here, "~" ends a line. */
class PortalLotsTest {
  private static final String PLAIN =
      "name,capacity,lon,lat~North,120,9.702,50.8651~South,200,9.706,50.8601~Market,80,9.7041,50.8637";

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  private ScenarioSpec town(List<Path> files, String... settings) {
    return Sources.fromFiles(
            Stream.concat(Stream.of(sample("town.json")), files.stream()).toList(),
            notes::add,
            settings)
        .spec();
  }

  private static Path sample(String name) {
    return Samples.path("lots/" + name);
  }

  private List<Lot> lots(Path file, String... settings) {
    return town(List.of(sample("zones.geojson"), sample("od.csv"), file), settings)
        .parking()
        .lots();
  }

  private List<Lot> lots(String text, String... settings) throws IOException {
    return lots(file("export.csv", text), settings);
  }

  @Test
  void eachLotIsOnAStreetOfItsOwn() throws IOException {
    assertThat(lots(PLAIN)).map(Lot::capacity).containsExactly(120, 200, 80);
    assertThat(lots(sample("lots.geojson"))).isEqualTo(lots(PLAIN));
    assertThat(lots(sample("portal.csv"))).isEqualTo(lots(PLAIN));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nom;nb_places;Xlong;Ylat",
        "Bezeichnung;Anzahl Stellplätze;Längengrad;Breitengrad",
        "Parkhaus;KAPAZITAET;geo_laenge;geo_breite",
        "Naam;Aantal parkeerplaatsen;Lengtegraad;Breedtegraad",
        "NOMBRE;Nº de plazas;LONGITUD;LATITUD",
        "Denominazione;Posti auto;LONG_X_4326;LAT_Y_4326",
        "Car Park Name;No. of spaces;Longitude (WGS84);Latitude (WGS84)",
        "FACILITY_NAME;TotalSpaces;POINT_X;POINT_Y",
        "name;Capacité totale;lat;lon"
      })
  void headingsMayBeInManyLanguages(String header) throws IOException {
    String rows = PLAIN.substring(PLAIN.indexOf('~')).replace(',', ';');
    assertThat(lots(header + rows)).isEqualTo(lots(PLAIN));
    assertThat(lots(header + rows.replace('.', ','))).isEqualTo(lots(PLAIN));
  }

  /** The figures in UTM are from Krüger's series, and those in Web Mercator from its formula. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          X;Y|9.702;50.8651|9.706;50.8601|9.7041;50.8637
          Rechtswert;Hochwert|549402;5635058|549688;5634505|549551;5634904
          x;y|1080022;6597466|1080467;6596584|1080255;6597219
          geo_point_2d|50.8651, 9.702|50.8601, 9.706|50.8637, 9.7041
          wo|9,702 50,8651|9,706 50,8601|9,7041 50,8637
          Location 1|"1 High St~(50.8651, 9.702)"|(50.8601, 9.706)|(50.8637°, 9.7041°)
          GPS|50°51'54.4''N 9°42'7.2''E|50°51.606'N 9°42.36'E|50.8637N 9.7041E
          the_geom|POINT (9.702 50.8651)|POINT Z (9.706 50.8601 3)|MULTIPOINT ((9.7041 50.8637))
          SHAPE|POINT (549402 5635058)|POINT (549688 5634505)|POLYGON ((549541 5634894, 549561 5634894, 549561 5634914, 549541 5634894))
          link;street;lon;lat|https://example.org;A St;9.702;50.8651|;B St;9.706;50.8601|;;9.7041;50.8637
          x;y;lon;lat|7;8;9.702;50.8651|9;8;9.706;50.8601|7;1;9.7041;50.8637
          lon;lat;x;y|2.35;48.85;549402;5635058|2.35;48.85;549688;5634505|2.35;48.85;549551;5634904
          from;to;lon;lat|7:00;20:00;9.702;50.8651|7:00;20:00;9.706;50.8601|;;9.7041;50.8637
          """)
  void coordinatesAreJudgedByWhereTheyFall(String header, String north, String south, String market)
      throws IOException {
    assertThat(
            lots(
                "name;capacity;%s~North;120;%s~South;200;%s~Market;80;%s"
                    .formatted(header, north, south, market)))
        .isEqualTo(lots(PLAIN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Odd,900,9.76,50.88|from the nearest street
          Odd,,9.706,50.865|capacity: is empty
          Odd,n/a,9.706,50.865|expected a number
          Odd,0,9.706,50.865|capacity: is 0
          Odd,50,,|no coordinates
          Odd,50,0,0|line 5
          """)
  void oneBadRowGetsANote(String row, String why) throws IOException {
    assertThat(lots(PLAIN + "~" + row)).isEqualTo(lots(PLAIN));
    assertThat(notes)
        .anyMatch(note -> note.contains("left out: the lot 'Odd'") && note.contains(why));
  }

  @Test
  void aSeparatorInACapacityIsForThousands() throws IOException {
    assertThat(lots(PLAIN.replace(",200,", ",\"1,200\",")).get(1).capacity()).isEqualTo(1200);
  }

  @Test
  void theTotalIsTheCapacity() throws IOException {
    assertThat(lots("lon,lat,free_spaces,spaces,total_spaces~9.702,50.8651,1,2,3"))
        .map(Lot::capacity)
        .containsExactly(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y,capacity~2.35,48.85,5~2.36,48.86,5|do not fall on the network
          x,y,capacity~652000,6862000,5|source.crs
          lon,lat,plazas,posti~9.702,50.8651,1,2|both 'plazas' and 'posti'
          name,size,lon,lat~a,5,9.702,50.8651|was taken for a second table of zones
          name,capacity,address~a,5,High Street|was taken for lots
          """)
  void whatIsUnclearIsRefused(String text, String message) {
    assertThatThrownBy(() -> lots(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theUserMayStateTheColumnsAndTheSystem() throws IOException {
    String text =
        "id,wer,spaces,size,a,b~1,North,1,120,549402,5635058~2,South,1,200,549688,5634505~3,Market,1,80,549551,5634904";
    String columns = "source.columns=name=wer,capacity=Size,x=a,y=b";
    assertThat(lots(text, columns)).isEqualTo(lots(PLAIN));
    List<Path> alone = List.of(file("t.csv", text));
    assertThat(town(alone, columns, "source.crs=EPSG:25832").parking().lots())
        .isEqualTo(lots(PLAIN));
    assertThatThrownBy(() -> town(alone, columns, "source.crs=EPSG:25833"))
        .hasMessageContaining("from the nearest street");
    assertThatThrownBy(() -> lots(PLAIN, "source.columns=occupancy=full"))
        .hasMessageContaining("no table has the heading 'full'");
  }

  @Test
  void zonesThatCountTheirPlacesStayZones() throws IOException {
    String text =
        Files.readString(sample("zones.geojson"))
            .replaceAll("\"properties\": *\\{", "$0\"capacity\": 9,");
    for (String name : List.of("zones.geojson", "city.geojson")) {
      notes.clear();
      assertThat(town(List.of(file(name, text), sample("od.csv"))).demand().zones()).hasSize(3);
      assertThat(notes).anyMatch(note -> note.contains("holds zones, though it has a capacity"));
    }
  }

  @Test
  void tripsInDegreesAreNotTakenForMetres() throws IOException {
    String rows = ",depart~9.702,50.8651,9.706,50.8601,0~9.7041,50.8637,9.702,50.8651,9";
    assertThat(town(List.of(file("a.csv", "from_x,from_y,to_x,to_y" + rows))).demand().trips())
        .hasSize(2)
        .isEqualTo(
            town(List.of(file("b.csv", "from_lon,from_lat,to_lon,to_lat" + rows)))
                .demand()
                .trips());
  }

  @Test
  void aRowOfLinksNamedLikeHeadingsIsNoHeader() throws IOException {
    Path net =
        file(
            "a.net.xml",
            Files.readString(Samples.path("sumo/cross.net.xml"))
                .replaceAll("\"west(?=[_\"])", "\"road"));
    Path trips = file("t.csv", "from,to,depart~road,road,0");
    assertThat(Sources.fromFiles(List.of(net, trips), notes::add).spec().demand().trips())
        .hasSize(1);
  }
}
