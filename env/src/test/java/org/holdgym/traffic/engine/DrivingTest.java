package org.holdgym.traffic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.Roads;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.traffic.log.TripLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Vehicles that accelerate, differ and stop, and streets that change. All links allow 10 m/s. */
class DrivingTest {
  private static final String LORRY = "vehicles.types=[{'id': 'lorry', 'top_speed_m_per_s': 5}]";

  private static Scenario scenario(Roads roads, String... settings) {
    return roads
        .scenario()
        .with(Stream.of(settings).map(s -> s.replace('\'', '"')).toArray(String[]::new));
  }

  private static double[] tripTimesS(Roads roads, String... settings) {
    TripLog log = Roads.runTo(scenario(roads, settings), 900).log();
    return IntStream.range(0, log.started())
        .mapToDouble(t -> log.tripMs(t, 900_000) / 1000.0)
        .toArray();
  }

  private static Roads street(int lanes) {
    return new Roads()
        .link("AB", 200, lanes)
        .link("BC", 200, lanes)
        .join("AB>BC")
        .trips(1, 0, "AB", "BC");
  }

  /** Two trips along the street, 10 s apart; the first has some more keys. */
  private static String pair(String first) {
    return "demand.trips=[{'depart_s': 0, 'route': ['AB', 'BC'], %s}, {'depart_s': 10, 'route': ['AB', 'BC']}]"
        .formatted(first);
  }

  @Test
  void aQueueLosesTheTimeOfAcceleratingOnceAndLeavesAHeadwayApart() {
    Roads roads = street(1).trips(3, 0, "AB", "BC").redThenGreen("AB>BC", 60, 60);
    // The green at 60 s, 3 s lost, and 20 s along the second link.
    assertThat(tripTimesS(roads, "traffic.gradual_start=true", "traffic.acceleration_loss_s=3"))
        .containsExactly(new double[] {83, 85, 87, 89}, within(0.01));
  }

  @Test
  void aVehicleThatIsTooNearToStopUsesTheYellow() {
    // The green ends at 30 s and is back at 40 s. The vehicles are at the line at 30.5 s and 32.5
    // s.
    Roads roads =
        new Roads()
            .link("AB", 200)
            .link("BC", 200)
            .join("AB>BC")
            .redThenGreen("AB>BC", 10, 20)
            .trips(1, 10.5, "AB", "BC")
            .trips(1, 12.5, "AB", "BC");
    assertThat(tripTimesS(roads, "traffic.yellow_use_s=1")).containsExactly(40, 47.5);
  }

  @Test
  void aSlowVehicleHoldsUpItsLaneAlone() {
    // The lorry takes 80 s. The car follows by 2 s, and 0.5 s more for the lorry's 5 m at 5 m/s.
    assertThat(tripTimesS(street(1), LORRY, pair("'type': 'lorry'"))).containsExactly(80, 72.5);
    assertThat(tripTimesS(street(2), LORRY, pair("'type': 'lorry'"))).containsExactly(80, 40);
  }

  @Test
  void aBusAtAStopHoldsUpItsLaneUnlessThatIsItsOwn() {
    String stop = "'stops': [{'link': 'BC', 'at_m': 50, 'lane': 0, 'duration_s': 30}]";
    assertThat(tripTimesS(street(1), pair(stop))).containsExactly(70, 62);
    assertThat(tripTimesS(street(2), pair(stop))).containsExactly(70, 40);
  }

  @Test
  void carsKeepOutOfAReservedLane() {
    Scenario two = street(2).trips(1, 0, "AB", "BC").scenario();
    List<NetworkSpec.Link> links =
        two.spec().network().links().stream()
            .map(l -> l.with(NetworkSpec.Link::reservedLanes, List.of(0)))
            .toList();
    assertThat(Roads.play(two, "fixed").meanTripTimeS()).isEqualTo(40);
    // In one lane, the second car is a headway behind.
    assertThat(
            Roads.play(new Scenario(two.spec().with(NetworkSpec::links, links)), "fixed")
                .meanTripTimeS())
        .isEqualTo(41);
  }

  @Test
  void aParkedCarTakesAPlaceAndLetsOthersPass() {
    String[] settings = {
      pair("'stops': [{'link': 'AB', 'until_s': 300, 'parks': true}]"), "parking.capacity=1"
    };
    assertThat(tripTimesS(street(1), settings)).containsExactly(330, 40);
    Engine engine = Roads.runTo(scenario(street(1), settings), 100);
    assertThat(List.of(engine.lotOccupancy(0), engine.onRoad(), engine.waiting()))
        .containsExactly(1, 0, 0);
    assertThat(engine.lotFullness(0)).isEqualTo(1);
    // It is a customer itself, and does not wait for the ordinary ones.
    assertThat(tripTimesS(street(1), settings[0], settings[1], "parking.occupancy=1"))
        .containsExactly(330, 40);
  }

  @Test
  void aSpeedSignActsForAsLongAsItShows() {
    // From 20 s on 50 m at 5 m/s, then 150 m at 10 m/s.
    assertThat(
            tripTimesS(
                street(1),
                "changes.speeds=[{'link': 'BC', 'from_s': 0, 'speed_m_per_s': 5}, {'link': 'BC', 'from_s': 30}]"))
        .containsExactly(45);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'barred': false | 30",
        "'barred': false, 'signed_at': ['AB'] | 60",
        "'barred': true | 120",
        "'barred': true, 'exempt': ['passenger'] | 30"
      })
  void aClosureIsDrivenThroughGoneRoundOrWaitedFor(String closure, double tripS) {
    Roads roads =
        new Roads()
            .link("AB", 100)
            .link("BC", 100)
            .link("CD", 100)
            .link("BE", 200)
            .link("EC", 200)
            .join("AB>BC", "BC>CD", "AB>BE", "BE>EC", "EC>CD")
            .trips(1, 0, "AB", "CD");
    assertThat(
            tripTimesS(
                roads,
                "demand.trips=[{'depart_s': 0, 'route': ['AB', 'BC', 'CD']}]",
                "changes.closures=[{'link': 'BC', 'end_s': 100, " + closure + "}]"))
        .containsExactly(tripS);
  }
}
