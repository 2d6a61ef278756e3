package org.holdgym.formats.tntp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.holdgym.formats.planning.Model.freeFlowS;
import static org.holdgym.formats.planning.Model.link;
import static org.holdgym.formats.planning.Model.notes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.Roads;
import org.holdgym.formats.planning.Model;
import org.holdgym.loading.Sources;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.engine.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TntpTest {
  private static final String NET = "bypass_net.tntp";
  private static final String TRIPS = "bypass_trips.tntp";
  private static final String NODES = "bypass_node.tntp";

  @TempDir Path folder;

  private Model sample() {
    return new Model(folder).copyOf("tntp");
  }

  /** A network in metres and seconds whose first two nodes are zones, with trips between them. */
  private Scenario network(double trips, List<String> links, String... settings) {
    List<String> all = new ArrayList<>(List.of("source.length_unit=m", "source.time_unit=s"));
    all.addAll(List.of(settings));
    return new Model(folder)
        .write("a_net.tntp", "<NUMBER OF ZONES> 2", String.join("\n", links))
        .write("a_trips.tntp", "Origin 1", "2 : " + trips + ";")
        .load(all.toArray(String[]::new));
  }

  @Test
  void theCoordinatesShowKilometresAndTheSpeedsMinutes() {
    Scenario scenario = sample().load();
    assertThat(link(scenario, "3-4").lengthM()).isEqualTo(1500);
    assertThat(freeFlowS(scenario, "3-4")).isCloseTo(120, within(0.01));
    assertThat(link(scenario, "3-4").lanes()).isEqualTo(2);
    assertThat(scenario.demand().expectedTrips()).isCloseTo(900.5, within(1e-6));
    assertThat(notes(scenario))
        .contains(
            "lengths are in km", "times are in min", "over 1 h", "no signals", "a lane for each");
    // 0.02° of longitude at 48° north are 1,492 m.
    int street = scenario.network().link("3-4", "");
    assertThat(scenario.network().end(street).xM() - scenario.network().start(street).xM())
        .isCloseTo(1492, within(2.0));
  }

  @Test
  void aFolderAnyOneFileAndAllInAnyOrderAreTheSame() {
    String whole = sample().load().toJson();
    for (List<String> names : List.of(List.of(NET), List.of(TRIPS), List.of(NODES, TRIPS, NET))) {
      assertThat(
              Sources.fromFiles(names.stream().map(folder::resolve).toList(), note -> {}).toJson())
          .isEqualTo(whole);
    }
    assertThat(Scenario.fromJson(whole).toJson()).isEqualTo(whole);
  }

  @Test
  void aNetworkTakesOnlyItsOwnCitysFiles() {
    Model model =
        sample()
            .write("other_net.tntp", "1 2 900 1 1")
            .write("other_trips.tntp", "Origin 1", "2 : 5;");
    assertThatThrownBy(model::load).hasMessageContaining("2 networks; name the one");
    assertThat(Scenario.load(folder.resolve(NET).toString()).demand().expectedTrips())
        .isCloseTo(900.5, within(1e-6));
  }

  @Test
  void aGuessedUnitIsDoubtfulUntilItIsNamed() {
    Model model = sample().without(NODES);
    assertThat(notes(model.load())).contains("doubtful: lengths are in km", "could be in mi");
    Scenario scenario = model.load("source.length_unit=miles", "source.time_unit=0.01 h");
    assertThat(link(scenario, "3-4").lengthM()).isCloseTo(2414.02, within(0.01));
    assertThat(freeFlowS(scenario, "3-4")).isCloseTo(72, within(0.01));
    assertThat(scenario.network().spec().nodes().stream().map(n -> List.of(n.xM(), n.yM())))
        .doesNotHaveDuplicates();
  }

  /** A chain of links, each given as "length time" or "length time speed". */
  private Model chain(String links) {
    String[] each = links.split(",", -1);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < each.length; i++) {
      String[] cells = (each[i].strip() + " 0").split(" ", -1);
      rows.add("%d %d 1800 %s %s 0.15 4 %s".formatted(i + 1, i + 2, cells[0], cells[1], cells[2]));
    }
    return new Model(folder).write("a_net.tntp", rows.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // 25, 35 and 45 an hour are limits in mph.
        "0.5 1.2, 0.7 1.2, 0.3 0.4|assumed: lengths are in mi|804.67|72",
        // 120 an hour is one in km/h, whether the times give it or the speed column.
        "2 1, 0.5 1, 0.5 0.6|assumed: lengths are in km|2000|60",
        "0.4 0.9 120, 0.2 0.9 30, 0.6 0.9 50|assumed: lengths are in km|400|54",
        // Links of several km are motorways, which are driven at about 100 km/h, and not at 62.
        "6.2 0.1, 9.3 0.15, 3.1 0.05|doubtful: lengths are in mi|9977.93|360",
        "0.5 0.5, 0.8 0.8, 0.3 0.3|doubtful: lengths are in km|500|30",
        "300 27, 400 36, 200 18|doubtful: lengths are in m,|300|27"
      })
  void withNoCoordinatesTheSpeedsShowTheUnits(
      String links, String note, double lengthM, double timeS) {
    Scenario scenario = chain(links).load();
    assertThat(notes(scenario)).contains(note);
    assertThat(link(scenario, "1-2").lengthM()).isCloseTo(lengthM, within(0.01));
    assertThat(freeFlowS(scenario, "1-2")).isCloseTo(timeS, within(0.01));
  }

  @Test
  void withNoTimesAndNoSpeedsNothingShowsTheUnit() {
    assertThatThrownBy(chain("0.5 0, 0.7 0")::load)
        .hasMessageContainingAll("a_net.tntp", "km or mi", "source.length_unit");
  }

  @ParameterizedTest
  @CsvSource({
    "150 5.4, source.time_unit=s, true",
    "150 5.4, demand.scale=1, true",
    "500 7, demand.scale=1, true",
    "500 200, source.time_unit=s, true",
    "150 12, demand.scale=1, false",
    "5000 180, demand.scale=1, false",
    "'500 36, 500 36, 500 1', demand.scale=1, true"
  })
  void oddSpeedsAreDoubtfulWhoeverNamesTheUnits(String links, String setting, boolean doubtful) {
    assertThat(notes(chain(links).load("source.length_unit=m", setting)).contains("doubtful"))
        .isEqualTo(doubtful);
  }

  @Test
  void anInfiniteTimeClosesOnlyALinkThatHasALength() {
    Scenario scenario =
        network(20, List.of("1 3 900 0 inf", "3 2 Inf 500 50 0.15 4 nan", "1 2 900 10 Infinity"));
    assertThat(Roads.play(scenario, "fixed").meanTripTimeS()).isCloseTo(50, within(1.0));
    assertThat(notes(scenario)).contains("infinite free-flow time: 1 (first: 1-2)");
  }

  @Test
  void connectorsCountInNeitherThePeriodsNeedNorItsSupply() {
    // 360 trips use 40 % of the one street, however long they take to reach it.
    List<String> links =
        List.of("<FIRST THRU NODE> 3", "1 3 900 5000 400", "3 4 900 500 40", "4 2 9000 900 70");
    assertThat(notes(network(360, links))).contains("over 1 h, in which they need 40 %");
  }

  @Test
  void aHeaderNamesUnitsAndTheOrderOfColumns() {
    Scenario scenario =
        new Model(folder)
            .write(
                "a_net.txt",
                "<NUMBER OF LINKS> 1",
                "~ road number\ttail node\thead node\tfftt(min)\tlength (miles)\tcapacity (veh/h)\t;",
                "7 1 2 3 2 3.6e+003;")
            .write("a_trips.txt", "Origin 1", "2:5;")
            .load();
    assertThat(link(scenario, "1-2").lengthM()).isCloseTo(3218.69, within(0.01));
    assertThat(link(scenario, "1-2").lanes()).isEqualTo(2);
    assertThat(freeFlowS(scenario, "1-2")).isCloseTo(180, within(0.01));
  }

  @Test
  void theCoordinatesOverruleAWrongHeader() {
    Scenario scenario = sample().replace(NET, "length", "length (mi)").load();
    assertThat(link(scenario, "3-4").lengthM()).isEqualTo(1500);
    assertThat(notes(scenario)).contains("though the file says mi");
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 900, 2200, 2800, 9000, 25_900, 49_500})
  void aSaturatedLinkCarriesItsCapacity(int capacity) {
    Scenario scenario =
        network(capacity, List.of("1 2 " + capacity + " 500 30"), "demand.period=07:00-07:30");
    Engine engine = Roads.runTo(scenario, 300);
    int before = Model.flow(scenario, engine, "1-2");
    assertThat(6.0 * (Model.flow(scenario, Roads.runTo(engine, 900), "1-2") - before))
        .isCloseTo(capacity, withinPercentage(2));
  }

  @Test
  void aCapacityOfOneIsTakenFromTheDelayFunction() {
    // B = 0.15 / 1000^4
    Scenario scenario = network(10, List.of("1 2 1 500 30 1.5e-13 4"));
    assertThat(scenario.network().headwayMs(scenario.network().movement("1-2>zone 2 in", "")))
        .isEqualTo(3600);
  }

  @Test
  void timesThatDoNotGoWithTheLengthsGiveWayToTheSpeeds() {
    Scenario scenario =
        new Model(folder)
            .write(
                "a_net.tntp",
                "1 2 900 0.5 100 0.15 4 50",
                "2 3 900 2 25 0.15 4 50",
                "3 4 900 0.1 500 0.15 4 50",
                "4 1 900 1 50 0.15 4 50")
            .load("source.length_unit=km");
    assertThat(freeFlowS(scenario, "2-3")).isCloseTo(144, within(0.01));
    assertThat(scenario.spec().demand().synthetic()).isTrue();
  }

  @Test
  void coordinatesInFeetShowLengthsInMiles() {
    Scenario scenario =
        sample().write(NODES, "1 -2112 0", "2 10032 0", "3 0 0", "4 7920 0", "5 3960 3492").load();
    assertThat(link(scenario, "3-4").lengthM()).isCloseTo(2414.02, within(0.01));
  }

  @Test
  void noRoutePassesACentroid() {
    List<String> links =
        List.of(
            "<FIRST THRU NODE> 4",
            "1 3 900 100 10",
            "3 2 900 100 10",
            "1 4 900 500 50",
            "4 2 900 500 50");
    assertThat(Roads.play(network(20, links), "fixed").meanTripTimeS()).isCloseTo(100, within(1.0));
  }

  @Test
  void parallelLinksStayAndZerosKeepTheTime() {
    Scenario scenario =
        network(
            20,
            List.of(
                "1 3 999999 0 0",
                "3 4 900 800 0",
                "4 5 900 0 20",
                "5 2 900 900 90",
                "5 2 900 400 40",
                "1 2 0 1 1"));
    assertThat(freeFlowS(scenario, "5-2#2")).isEqualTo(40);
    assertThat(Roads.play(scenario, "fixed").meanTripTimeS()).isCloseTo(60, within(2.0));
    assertThat(notes(scenario)).contains("left out: links with no capacity: 1 (first: 1-2)");
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 16, 29, 30, 200})
  void everyTurnOfAWideJunctionCanBeTaken(int ways) {
    List<String> links = new ArrayList<>(List.of("<FIRST THRU NODE> 3", "1 3 900 100 10"));
    IntStream.range(1, ways).forEach(i -> links.add("3 " + (3 + i) + " 900 100 10"));
    links.add("3 2 900 100 10");
    assertThat(Roads.play(network(20, links), "fixed").meanTripTimeS()).isCloseTo(20, within(1.0));
  }

  @Test
  void moreTripsThanAnHourCarriesGetALongerPeriod() {
    // 1,000 trips on a capacity of 900 use 111 % of an hour, and no more than 30 % of four.
    assertThat(network(1000, List.of("1 2 900 500 30")).spec().demand().matrices().get(0).endS())
        .isEqualTo(4 * 3600);
  }

  @Test
  void aUsersMatrixTakesThePlaceOfTheTrips() {
    sample().write("od.csv", "origin,destination,trips", "1,2,70");
    Scenario scenario =
        Sources.fromFiles(List.of(folder.resolve("od.csv"), folder.resolve(NET)), note -> {});
    assertThat(scenario.demand().expectedTrips()).isCloseTo(70, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "net|LINKS> 8|LINKS> 9|has 8 links, but <NUMBER OF LINKS> says 9",
        "net|2800|2,800|line 12: capacity: expected a number with a decimal point",
        "net|0.4|-0.4|line 8: length: '-0.4' is out of range",
        "trips|600.5;|60.5;|has 360.5 trips, but <TOTAL OD FLOW> says 900.5",
        "trips|2 : 600.5|9 : 600.5|line 6: zone 9 is not in the network",
        "trips|2 : 600.5|2 600.5|line 6: expected 'zone : trips;'",
        "trips|Origin 2|Origin 1|line 8: origin 1 is listed twice",
        "node|48.005|north|line 6: y: expected a number"
      })
  void aMistakeIsNamedWithItsPlace(String kind, String old, String text, String message) {
    String name = "bypass_" + kind + ".tntp";
    assertThatThrownBy(sample().replace(name, old, text)::load)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name, message);
  }
}
