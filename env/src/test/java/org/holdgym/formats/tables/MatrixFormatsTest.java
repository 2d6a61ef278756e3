package org.holdgym.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.holdgym.formats.tables.MatrixFilesTest.cells;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.holdgym.InputException;
import org.holdgym.Roads;
import org.holdgym.loading.Sources;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ZoneSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices as planning tools write them. Most samples have the same three cells. */
class MatrixFormatsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/matrices");
  private static final Path TAZ = SAMPLES.resolve("zones.taz.xml");

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private static Map<String, Double> usual(String period) {
    return Map.of(period + " 1>2", 3.0, period + " 1>3", 25.0, period + " 2>1", 200.0);
  }

  private Scenario load(Path matrix, Path zones) {
    Path network = folder.resolve("grid.json");
    Roads.smallGrid().save(network);
    return Sources.fromFiles(List.of(zones, network, matrix), notes::add);
  }

  private Scenario sample(String name) {
    return load(SAMPLES.resolve(name), TAZ);
  }

  /** Lines are parted by "~". */
  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "one.omx",
        "one.omx#CARS",
        "oblong.omx#cars",
        "types.omx#u1",
        "types.omx#i2",
        "types.omx#u4",
        "types.omx#i8",
        "types.omx#u8",
        "types.omx#f2",
        "types.omx#f4",
        "types.omx#chunks",
        "types.omx#nan",
        "types.omx#marked"
      })
  void omxHasAnyTypeOfNumberAndOfLookup(String name) {
    assertThat(cells(sample(name))).isEqualTo(usual("0.0-1.0"));
    assertThat(notes.toString().contains("numbered from 1")).isEqualTo(name.startsWith("types"));
  }

  @Test
  void omxFloatsKeepTheirDecimalsAndNamesGivePeriods() {
    assertThat(cells(sample("types.omx#tenths"))).containsEntry("0.0-1.0 1>2", 0.3);
    assertThat(cells(sample("periods.omx#0700_0800,new"))).isEqualTo(usual("7.0-8.0"));
    assertThat(cells(sample("periods.omx#old"))).hasSize(6).containsEntry("8.0-9.0 2>3", 400.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "types.omx|has several matrices; name one",
        "types.omx#f8|unknown matrix or lookup 'f8'",
        "types.omx#negative|#negative: from '1' to '2'",
        "periods.omx|several lookups may hold the zones' ids",
        "periods.omx#district|has an id twice",
        "oblong.omx#huge|is 9000 by 9000; the limit",
        "relations.xml#bus|unknown interval 'bus'",
        "rows.mtx#AM|has no part 'AM'"
      })
  void whatIsUnclearInAFileIsRefused(String name, String message) {
    assertThatThrownBy(() -> sample(name))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rows.mtx", "pairs.mtx", "relations.xml"})
  void aTextIsKnownUnderAnyNameAndEncoding(String name) throws IOException {
    assertThat(cells(sample(name))).isEqualTo(usual("7.0-8.5"));
    String text = Files.readString(SAMPLES.resolve(name)).replace("\n", "\r\n");
    Path other = Files.writeString(folder.resolve("m.txt"), text, StandardCharsets.UTF_16);
    assertThat(cells(load(other, TAZ))).isEqualTo(usual("7.0-8.5"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$VMR~* type~4~7.15 8.00~1~3~3 2 1~0 0 0~0 0 200~25 3 0|7.25-8.0",
        "$VN~3~1 2 3~0 3 25~200 0 0~0 0 0|0.0-1.0",
        "$V;D3~0.00 0.00~1.00~3~1 2 3~0.000 3.000 25,000~200.000 0 0~0 0 0|0.0-1.0",
        "$OM;D2~car~23.30 0.30~2~1 2 1.5~1 3 12.5~2 1 100~$NAMES~1 \"a b\"|23.5-24.5",
        "$ON~1 2 3~1 3 25~2 1 200|0.0-1.0",
        "$O~0.00 24.00~1~1 2 3~1 3 25~2 1 200|0.0-24.0",
        "3 x 3,,,1,2,3~,Name,,Hill,Park,Dock~,,Sum,200,3,25~1,Hill,28,,3,25~2,Park,200,200~3,Dock,0|0.0-1.0",
        "3 x 3;;;1;2;3~;Name;;11;12;13~;;Summe;200;3;25~1;11;28;0;3;25~2;12;200;200;0;0~3;13;0;0;0;0|0.0-1.0",
        "3 x 3,,,1,2,3~,,Sum,200,3,25~1,,28,0,3,25~2,,200,200,0,0~3,,0,0,0,0|0.0-1.0",
        "from,to,time,trips~1,2,2024-05-06 07:00,3~1,3,2024-05-06T07:00:00,25~2,1,2024-05-06 7:00,200|7.0-8.0"
      })
  void variantsOfAFormGiveTheSameCells(String text, String period) throws IOException {
    assertThat(cells(load(file("m.csv", text), TAZ))).isEqualTo(usual(period));
    assertThat(notes).noneMatch(note -> note.contains("totals that differ"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$V~7.5 8.00~1~1~1~5|line 2: expected hours and minutes",
        "$V~4~7.00 8.00~1~1~1~5|line 2: expected the period's begin and end",
        "$VM~7.00 8.00~1~1~1~5|line 2: expected only the means of transport",
        "$VN~2~1 2~1 2~3|ends before the 2 values from zone '2'",
        "$VN~2~1 2~1 2~3 4 5|line 5: has more values than 2 rows of 2",
        "$VN~20000|the limit of 10000",
        "$ON~1 2 1,200|could be a fraction or thousands",
        "$ON~1 2 -4|line 2: expected a number from 0",
        "$ON~1 9 4|line 2: unknown zone '9'",
        "$ON~1 2 4~$NAMES~1 a~$ON~1 2 4|line 5: starts a second matrix",
        "$E;D3~0.00 24.00|'$E;D3' is not read; save it as $V or $O",
        "<data><tazRelation from='1' to='2' count='1'/></data>|lies in no <interval>",
        "<data><interval begin='9' end='9'><tazRelation /></interval></data>|the end lie after it"
      })
  void aFaultIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> load(file("m.fma", text), TAZ))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void intervalsArePeriodsAndTheirIdsPickAType() throws IOException {
    String interval =
        "<interval id='%s' begin='%d' end='%d'><tazRelation from='1' to='2' count='%d'/></interval>";
    Path file =
        file(
            "m.xml",
            "<data>"
                + interval.formatted("car", 0, 1800, 5)
                + interval.formatted("van", 0, 1800, 2)
                + interval.formatted("car", 1800, 3600, 9)
                + "</data>");
    assertThat(cells(load(file, TAZ))).isEqualTo(Map.of("0.0-0.5 1>2", 7.0, "0.5-1.0 1>2", 9.0));
    assertThat(notes).anyMatch(note -> note.contains("several types of vehicle"));
    assertThat(cells(load(Path.of(file + "#van"), TAZ))).isEqualTo(Map.of("0.0-0.5 1>2", 2.0));
  }

  @Test
  void aTazHasEdgesOrSourcesAndSinksOrAnOutline() {
    Scenario scenario = sample("pairs.mtx");
    List<ZoneSpec> zones = scenario.spec().demand().zones();
    List<String> both = List.of("x0y0E", "x0y0N");
    assertThat(zones)
        .startsWith(
            new ZoneSpec("1", List.of(), both, both, false),
            new ZoneSpec("2", List.of(), List.of("x1y1E"), List.of("x1y1W", "x1y1S"), false));
    assertThat(zones.get(2).links()).isNotEmpty();
    assertThat(scenario.demand().expectedTrips()).isEqualTo(228);
    assertThat(notes).anyMatch(note -> note.contains("whatever their weights"));
  }

  @Test
  void aTazOfAnotherNetworkIsRefused() throws IOException {
    Path zones = file("z.xml", "<tazs><taz id='1' edges='x0y0E'/>~<taz id='2' edges='a'/></tazs>");
    assertThatThrownBy(() -> load(file("m.fma", "$ON~1 2 4"), zones))
        .hasMessageContainingAll("z.xml: line 2", "is it for another network?");
  }

  @Test
  void aTazWithNoSinkReceivesNoTripsAndLoadingSaysSo() throws IOException {
    Path zones =
        file(
            "z.xml",
            "<tazs><taz id='1' edges='x0y0E'/><taz id='2'><tazSource id='x1y1E'/></taz></tazs>");
    assertThat(load(file("m.fma", "$ON~1 2 4~2 1 7"), zones).demand().expectedTrips()).isEqualTo(7);
    assertThat(notes).anyMatch(note -> note.contains("no way"));
  }
}
