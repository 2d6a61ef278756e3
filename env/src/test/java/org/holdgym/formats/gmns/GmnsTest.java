package org.holdgym.formats.gmns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.holdgym.formats.planning.Model.freeFlowS;
import static org.holdgym.formats.planning.Model.link;
import static org.holdgym.formats.planning.Model.notes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.Roads;
import org.holdgym.formats.planning.Model;
import org.holdgym.gym.Episode;
import org.holdgym.loading.Sources;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.traffic.engine.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GmnsTest {
  private static final String[] TIMINGS = {
    "signal_timing_plan.csv",
    "signal_timing_phase.csv",
    "signal_phase_mvmt.csv",
    "signal_coordination.csv"
  };

  @TempDir Path folder;

  private Model sample() {
    return new Model(folder).copyOf("gmns");
  }

  private static NetworkSpec.Movement movement(Scenario scenario, String id) {
    return scenario.spec().network().movements().stream()
        .filter(m -> NetworkSpec.Movement.id(m.from(), m.to()).equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static NetworkSpec.Signal signal(Scenario scenario) {
    return scenario.spec().network().signals().get(0);
  }

  @Test
  void linksKeepTheirUnitsShapesAndDirections() {
    Scenario scenario = sample().replace("link.csv", "499900 ", "499900\u00a0").load();
    assertThat(
            scenario.spec().network().links().stream()
                .map(NetworkSpec.Link::id)
                .filter(id -> !id.startsWith("zone")))
        .containsExactly("15", "51", "25", "52", "35", "-35", "45", "-45");
    assertThat(freeFlowS(scenario, "15")).isEqualTo(21);
    assertThat(freeFlowS(scenario, "-35")).isEqualTo(40);
    assertThat(link(scenario, "51").bendsM()).containsExactly(List.of(499_900.0, 5_300_030.0));
    assertThat(scenario.spec().source().projection()).contains("+zone=32");
    assertThat(scenario.demand().expectedTrips()).isCloseTo(900.5, within(1e-6));
    Episode episode = Roads.play(scenario, "fixed");
    assertThat(episode.finished()).isEqualTo(episode.trips());
  }

  @Test
  void aFolderTheLinksAloneAndAllInAnyOrderAreTheSame() throws IOException {
    String whole = sample().load().toJson();
    assertThat(Scenario.load(folder.resolve("link.csv").toString()).toJson()).isEqualTo(whole);
    assertThat(Scenario.load(folder.resolve("node.csv").toString()).toJson()).isEqualTo(whole);
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(Sources.fromFiles(files.sorted().toList(), note -> {}).toJson()).isEqualTo(whole);
    }
  }

  @Test
  void lanesAreCountedFromTheRightWithAPocketAndNoCycleLane() {
    Scenario scenario = sample().load();
    assertThat(link(scenario, "15").lanes()).isEqualTo(3);
    assertThat(movement(scenario, "15>-35").lanes()).containsExactly(0);
    assertThat(movement(scenario, "15>52").lanes()).containsExactly(0, 1);
    assertThat(movement(scenario, "15>-45").lanes()).containsExactly(2);
    assertThat(movement(scenario, "15>-35").crossingS()).isEqualTo(2.5);
    assertThat(movement(scenario, "25>51").headwayS()).isEqualTo(3600 / 1500.0);
    assertThat(scenario.network().movementsInto(scenario.network().link("52", ""))).hasSize(1);
  }

  @Test
  void twoRingsBecomeTheStagesOfOneCycle() {
    Scenario scenario = sample().load();
    assertThat(
            signal(scenario).plan().stream().map(stage -> stage.durationS() + " " + stage.green()))
        .containsExactly(
            "10.0 [15>52, 15>-35, 15>-45]",
            "5.0 [15>52, 15>-35]",
            "15.0 [15>52, 15>-35, 15>-45, 25>51]",
            "5.0 []",
            "20.0 [35>-45, 45>-35]",
            "5.0 []");
    // Phase 6 starts 15 s into the cycle, and is to start at 20 s.
    assertThat(signal(scenario).offsetS()).isEqualTo(5);
    assertThat(movement(scenario, "15>-45").yieldsTo()).contains("25>51").doesNotContain("15>52");
    assertThat(scenario.spec().signals().clearanceS()).isEqualTo(5);
  }

  @Test
  void aPlanMayEndAtTheLastSecondOfTheDay() {
    Model model = sample().replace("signal_timing_plan.csv", "0600_1000", "06:00:00_23:59:59");
    assertThat(signal(model.load("demand.period=16:00-17:00"))).isEqualTo(signal(sample().load()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SRID=32632;linestring(499800 5300000,499900 5300030,500000 5300000,)|1",
        "MULTILINESTRING Z ((499800 5300000 1, 499900 5300030 2, 500000 5300000 3))|1",
        "LINESTRING (499800 5300000, 499900 5300030, 500000 53|0",
        "LINESTRING (499800 5300000)|0",
        "POINT (499800 5300000)|0"
      })
  void aLinkBendsOnlyByAWholeLine(String line, int bends) {
    String own = "LINESTRING (499800 5300000, 499900 5300030, 500000 5300000)";
    NetworkSpec.Link link =
        sample().replace("link.csv", own, line).load().spec().network().links().get(0);
    assertThat(link.bendsM()).isEqualTo(bends == 0 ? null : List.of(List.of(499900.0, 5300030.0)));
  }

  @Test
  void thePeriodPicksThePlan() {
    Scenario scenario = sample().load("demand.period=16:00-17:00");
    assertThat(
            signal(scenario).programs().get(0).ringPhases().stream()
                .map(p -> List.of(p.minS(), p.maxS())))
        .containsExactly(List.of(10.0, 40.0), List.of(5.0, 20.0));
    Episode episode = Roads.play(scenario, "fixed");
    assertThat(episode.finished()).isEqualTo(episode.trips());
  }

  @Test
  void withNoMaxGreenAnActuatedPhaseIsExtendedOnce() {
    Scenario scenario =
        sample()
            .replace("signal_timing_phase.csv", "10,40,3", "10,,3")
            .replace("signal_timing_phase.csv", "5,20,3", "5,,")
            .load("demand.period=16:00-17:00");
    assertThat(signal(scenario).programs().get(0).ringPhases().stream().map(p -> p.maxS()))
        .containsExactly(13.0, 5.0);
  }

  @ParameterizedTest
  @CsvSource({"07:00-08:00", "16:00-17:00"})
  void aRightTurnOnRedHaltsAndGivesWay(String period) {
    Model model =
        sample().write("demand.csv", "o_zone_id,d_zone_id,volume", "10,30,100", "40,30,200");
    double withRedS = Roads.play(model.load("demand.period=" + period), "fixed").meanDelayS();
    Scenario scenario =
        model.replace("node.csv", "signal", "signal_with_RTOR").load("demand.period=" + period);
    assertThat(movement(scenario, "15>-35").stopsUnlessGreen())
        .contains("15>52")
        .doesNotContain("45>-35");
    assertThat(movement(scenario, "15>-35").yieldsTo()).containsExactly("45>-35");
    assertThat(signal(scenario).plan()).noneMatch(stage -> stage.green().contains("15>-35"));
    assertThat(Roads.play(scenario, "fixed").meanDelayS()).isLessThan(withRedS);
  }

  @Test
  void aLowCapacityAtASignalIsWhatTheLinkCarries() {
    Scenario scenario =
        sample()
            .replace("link.csv", "3,5,false,0.2,1,1800", "3,5,false,0.2,1,300")
            .write("demand.csv", "o_zone_id,d_zone_id,volume", "30,40,900")
            .load("demand.period=07:00-08:00");
    Engine engine = Roads.runTo(scenario, 600);
    int before = Model.flow(scenario, engine, "35");
    assertThat(2 * (Model.flow(scenario, Roads.runTo(engine, 2400), "35") - before)).isEqualTo(300);
  }

  @Test
  void aSignalWithNoTimingServesEachStreetInTurn() {
    Scenario scenario = sample().without(TIMINGS).load();
    assertThat(signal(scenario).phases())
        .containsExactly(
            List.of("15>52", "15>-45", "15>-35", "25>51"), List.of("35>-45", "45>-35"));
    assertThat(notes(scenario)).contains("signals with no timing");
  }

  @Test
  void aStopSignHaltsAndGivesWay() {
    Scenario scenario =
        sample()
            .without(TIMINGS)
            .replace("node.csv", "signal", "stop")
            .write(
                "movement.csv",
                "ib_link_id,ob_link_id,node_id,ctrl_type",
                "15,52,5,no_control",
                "25,51,5,",
                "35,45,5,stop",
                "45,35,5,yield")
            .load();
    assertThat(movement(scenario, "35>-45").stopsUnlessGreen()).isEmpty();
    assertThat(movement(scenario, "35>-45").yieldsTo()).containsExactly("15>52", "25>51");
    assertThat(movement(scenario, "45>-35").stopsUnlessGreen()).isNull();
    assertThat(movement(scenario, "15>52").yieldsTo()).isNull();
  }

  @Test
  void withNoConfigTheLengthsOfAMapAreMetres() {
    Scenario scenario =
        new Model(folder)
            .write(
                "node.csv",
                "name,node_id,zone_id,x_coord,y_coord",
                ",0,1.0,11.0,48.0",
                ",1,,11.01,48.0",
                ",2,2.0,11.02,48.0")
            .write(
                "link.csv",
                "link_id,from_node_id,to_node_id,dir_flag,length,lanes,free_speed,capacity,link_type_name",
                "0,0,1,0,750,2,54,4000,primary",
                "1,1,2,1,,,,,residential",
                "2,0,2,1,1500,1,5,,footway")
            .write("demand.csv", "o_zone_id,d_zone_id,volume", "1,2,30")
            .write("settings.csv", "[demand_period],demand_period,time_period", ",PM,1630_1800")
            .load();
    assertThat(freeFlowS(scenario, "-0")).isEqualTo(50);
    assertThat(link(scenario, "1").lengthM()).isCloseTo(746, within(1.0));
    assertThat(scenario.spec().traffic().saturationHeadwayS()).isEqualTo(1.8);
    assertThat(
            scenario.spec().source().startTimeS()
                + scenario.spec().demand().matrices().get(0).beginS())
        .isEqualTo(16.5 * 3600);
    assertThat(Roads.play(scenario, "fixed").meanDistanceM()).isCloseTo(1496, within(2.0));
  }

  @Test
  void webMercatorIsShrunkToTrueMetres() {
    // At 60° north, which is y = 8,399,738, the map doubles every length.
    Scenario scenario =
        new Model(folder)
            .write("config.csv", "crs,speed", "EPSG:3857,kph")
            .write("node.csv", "node_id,x_coord,y_coord", "1,1000000,8399738", "2,1002000,8399738")
            .write("link.csv", "link_id,from_node_id,to_node_id,directed", "1,1,2,false")
            .load();
    assertThat(link(scenario, "1").lengthM()).isCloseTo(1000, withinPercentage(0.5));
  }

  @Test
  void aZoneOfSeveralNodesHasTheirStreets() {
    Scenario scenario =
        sample()
            .replace("node.csv", ",,40", ",,30")
            .write("demand.csv", "o_zone_id,d_zone_id,volume", "10,30,50")
            .load();
    assertThat(scenario.spec().demand().zones().get(2).links())
        .containsExactlyInAnyOrder("35", "-35", "45", "-45");
  }

  @Test
  void withNoDemandTheTripsAreSyntheticAndCarried() {
    Scenario scenario = sample().without("demand.csv").load();
    assertThat(scenario.spec().demand().synthetic()).isTrue();
    Episode episode = Roads.play(scenario, "fixed");
    assertThat(episode.finished()).isEqualTo(episode.trips()).isGreaterThan(500);
    assertThat(episode.meanDelayS()).isLessThan(60);
  }

  @Test
  void coordinatesOfNoKnownUnitLeaveTheLengthsUnclear() {
    Model model =
        sample()
            .without("config.csv")
            .edit("link.csv", text -> text.replaceAll(",0\\.(2\\d?),", ",200,"));
    assertThatThrownBy(model::load)
        .hasMessageContainingAll("link.csv", "m or ft", "source.length_unit");
    assertThat(freeFlowS(model.load("source.length_unit=m"), "25")).isEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "link|25,2,5|25,7,5|line 4: from_node_id: unknown node '7'",
        "link|52,5,2|25,5,1|line 5: link '25' is defined twice",
        "link|false|both|line 6: directed: expected true or false",
        "link|1500|many|line 4: capacity: expected a number",
        "node|y_coord|north|lacks the columns [y_coord]",
        "config|kph|knots|speed: unknown unit 'knots'",
        "movement|25,1,,51|25,1,,15|line 5: link '25' does not lead into link '15'",
        "demand|30,40|30,41|line 5: zone '41' is neither",
        "signal_phase_mvmt|1,11,1|1,11,8|line 2: mvmt_id: unknown movement '8'",
        "signal_timing_plan|0600|early|line 2: time_day: expected days and times"
      })
  void aMistakeIsNamedWithItsPlace(String table, String old, String text, String message) {
    assertThatThrownBy(sample().replace(table + ".csv", old, text)::load)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(table + ".csv", message);
  }
}
