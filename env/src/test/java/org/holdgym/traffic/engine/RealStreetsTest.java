package org.holdgym.traffic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.holdgym.Roads;
import org.holdgym.gym.Feature;
import org.holdgym.gym.Mode;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.sensing.Pressures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What real streets need beyond the grid. Links run at 10 m/s, with a 2 s headway. */
class RealStreetsTest {
  /** A minor road B that crosses a major road A. */
  private static Roads crossing(double lastLinkM) {
    return new Roads()
        .link("MA", 600)
        .link("AX", lastLinkM)
        .link("XC", 100)
        .link("BX", 300)
        .link("XD", 100)
        .join("MA>AX", "AX>XC")
        .movement("BX>XD", null, 0, "AX>XC");
  }

  @ParameterizedTest
  @CsvSource({"200, 300", "500, 300", "500, 0.1"})
  void aMinorRoadHasTannersCapacity(int majorPerH, double lastLinkM) {
    // c = q (1 - q h) exp(-q (tc - h)) / (1 - exp(-q tf)), for a major stream with a least headway
    // h = 2 s. The critical gap tc is 5.3 s and 1 s to react, and the follow-up time tf is 2 s.
    Roads roads =
        crossing(lastLinkM)
            .flow(majorPerH, "random", 1e6, "MA", "XC")
            .flow(1800, "even", 1e6, "BX", "XD");
    Scenario scenario = roads.scenario("horizon_s=72000");
    double q = majorPerH / 3600.0;
    double perH = 3600 * q * (1 - 2 * q) * Math.exp(-q * 4.3) / (1 - Math.exp(-2 * q));
    assertThat(
            Roads.runTo(scenario, 72_000).crossings(scenario.network().movement("BX>XD", ""))
                / 20.0)
        .isCloseTo(perH, withinPercentage(4));
  }

  @Test
  void aPermittedTurnAgainstAnEndlessStreamSendsOneVehicleEachCycle() {
    Roads roads =
        crossing(300)
            .signal("AX>XC BX>XD", "MA>AX")
            .flow(1800, "even", 1e6, "AX", "XC")
            .flow(600, "even", 1e6, "BX", "XD");
    Scenario scenario = roads.scenario("network.green_s=26");
    int turn = scenario.network().movement("BX>XD", "");
    Engine engine = Roads.runTo(scenario, 600);
    int before = engine.crossings(turn);
    assertThat(Roads.runTo(engine, 1200).crossings(turn) - before).isEqualTo(10);
  }

  @Test
  void fourVehiclesThatEachGiveWayToTheNextDoNotLock() {
    Roads roads = new Roads();
    String in = "ABCD";
    for (int i = 0; i < 4; i++) {
      String next = in.charAt((i + 1) % 4) + "X>X" + in.charAt((i + 3) % 4);
      roads.link(in.charAt(i) + "X", 100).link("X" + in.charAt(i), 100);
      roads
          .movement(in.charAt(i) + "X>X" + in.charAt((i + 2) % 4), null, 0, next)
          .trips(20, 0, in.charAt(i) + "X", "X" + in.charAt((i + 2) % 4));
    }
    assertThat(Roads.play(roads.scenario("horizon_s=400"), "fixed").finished()).isEqualTo(80);
  }

  @Test
  void aStopCostsTheTimeToGetUpToSpeedAgain() {
    // 3 s on setting out, so at the red at 13 s; green at 50 s; 3 s again, and 10 s to go.
    Roads roads =
        new Roads()
            .link("AB", 100)
            .link("BC", 100)
            .join("AB>BC")
            .redThenGreen("AB>BC", 50, 50)
            .trips(1, 0, "AB", "BC");
    assertThat(Roads.play(roads.scenario("traffic.acceleration_loss_s=3"), "fixed").meanTripTimeS())
        .isEqualTo(63);
  }

  @Test
  void aVehicleOutOfPatienceTakesAnotherTurn() {
    // The short way, by B, never gets green and fills up with 2 + 2 vehicles.
    Roads roads =
        new Roads()
            .link("SA", 300)
            .link("AB", 10)
            .link("BD", 10)
            .link("AC", 900)
            .link("CD", 300)
            .link("DE", 100)
            .join("SA>AB", "SA>AC", "AB>BD", "AC>CD", "BD>DE", "CD>DE")
            .redThenGreen("BD>DE", 9000, 1)
            .trips(10, 0, "SA", "DE");
    Scenario scenario = roads.scenario("routing.rechoice_share=0");
    assertThat(Roads.play(scenario, "fixed").finished()).isEqualTo(6);
    assertThat(Roads.play(scenario.with("routing.patience_s=9000"), "fixed").finished()).isZero();
  }

  @Test
  void aSignalSeesTheQueueBehindATinyApproach() {
    Scenario scenario =
        crossing(0.1).redThenGreen("AX>XC", 500, 10).trips(30, 0, "MA", "XC").scenario();
    Pressures pressures = new Pressures(scenario.network(), 10);
    pressures.start(Roads.runTo(scenario, 200));
    assertThat(pressures.queue(scenario.network().movement("AX>XC", ""))).isEqualTo(30);
  }

  @Test
  void rangesThatAreNotGivenFitTheNetwork() {
    // On the study's grid they should come out near the study's own: 2-18 links, 5-45 veh/lane-km.
    Scenario grid =
        Scenario.load(
            "grid",
            "control.phi_range_links=null",
            "control.rho_range_veh_per_lane_km=null",
            "demand.scale=0.4");
    List<Feature> ranges = new TrafficEnv(grid, Mode.HOLDING).spaces().holdingRanges();
    assertThat(ranges.get(0).high()).isCloseTo(18, withinPercentage(15));
    assertThat(ranges.get(2).high()).isCloseTo(45, withinPercentage(35));
  }
}
