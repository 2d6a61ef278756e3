package org.holdgym.traffic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.holdgym.Roads;
import org.holdgym.gym.Action;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Mode;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine against traffic theory. Links run at 10 m/s, with a 2 s headway and 5 m a car. */
class TheoryTest {
  @Test
  void aLoneVehicleTakesTheFreeFlowTime() {
    // 300 m + 0.1 m + 150 m at 10 m/s, and 2.5 s to cross one junction.
    Roads roads =
        new Roads()
            .link("AB", 300)
            .link("BC", 0.1)
            .link("CD", 150)
            .join("AB>BC")
            .movement("BC>CD", null, 2.5);
    Episode episode = Roads.play(roads.trips(1, 7.3, "AB", "CD").scenario(), "fixed");
    assertThat(episode.meanTripTimeS()).isCloseTo(47.51, within(1e-9));
    assertThat(episode.meanDelayS()).isCloseTo(0, within(1e-9));
    assertThat(episode.meanDistanceM()).isCloseTo(450.1, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 3, 9, 19, 31, 200})
  void aChainOfLinksOfAnyLengthCarriesTheSaturationFlow(double lengthM) {
    // Vehicle k of 100 leaves 2k s late, so the mean delay is 99 s.
    Roads roads =
        new Roads()
            .link("AB", 100)
            .link("BC", lengthM)
            .link("CD", lengthM)
            .link("DE", lengthM)
            .link("EF", 100);
    roads.join("AB>BC", "CD>DE", "DE>EF").movement("BC>CD", null, 3).trips(100, 0, "AB", "EF");
    assertThat(Roads.play(roads.scenario(), "fixed").meanDelayS()).isCloseTo(99, within(0.01));
  }

  @Test
  void twoLanesCarryTwiceAsMuchUntilTheyMerge() {
    // In pairs, the mean delay of 100 vehicles is 49 s. Into one lane it is 99 s again.
    Function<Integer, Episode> into =
        lanes ->
            Roads.play(
                new Roads()
                    .link("AB", 100, 2)
                    .link("BC", 100, lanes)
                    .join("AB>BC")
                    .trips(100, 0, "AB", "BC")
                    .scenario(),
                "fixed");
    assertThat(into.apply(2).meanDelayS()).isCloseTo(49, within(0.01));
    assertThat(into.apply(1).meanDelayS()).isCloseTo(99, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"0, 3", "2, 2"})
  void aChangeOfPhaseCostsYellowAllRedAndStartUp(int startupS, int served) {
    // 10 s less 3 s yellow and 1 s all-red leaves 6 s: 3 vehicles, or 2 after a start-up loss of
    // 2 s. A phase that is kept has all 10 s: 5 vehicles.
    Roads roads =
        new Roads().link("AX", 200).link("BX", 200).link("XC", 500).join("AX>XC", "BX>XC");
    Scenario scenario =
        roads
            .signal("AX>XC", "BX>XC")
            .trips(30, 0, "AX", "XC")
            .scenario("traffic.startup_loss_s=" + startupS);
    TrafficEnv env = new TrafficEnv(scenario, Mode.SIGNALS);
    env.reset(1);
    IntStream.range(0, 10).forEach(i -> env.step(Action.ofPhases(1)));
    assertThat(env.simulation().crossings(0)).isZero();
    env.step(Action.ofPhases(0));
    assertThat(env.simulation().crossings(0)).isEqualTo(served);
    env.step(Action.ofPhases(0));
    assertThat(env.simulation().crossings(0)).isEqualTo(served + 5);
  }

  @ParameterizedTest
  @ValueSource(ints = {317, 637, 811})
  void delayAtAFixedSignalIsWebstersUniformDelay(int perH) {
    // d = C (1 - g/C)^2 / (2 (1 - q/s)), with C = 120 s, g = 60 s and s = 1800 veh/h. Whole
    // vehicles leave at the start of their headway, not its middle, which saves up to 1 s.
    Roads roads =
        new Roads().link("AB", 1000).link("BC", 100).join("AB>BC").redThenGreen("AB>BC", 60, 60);
    Episode episode =
        Roads.play(
            roads.flow(perH, "even", 36_000, "AB", "BC").scenario("horizon_s=40000"), "fixed");
    double webster = 120 * 0.25 / (2 * (1 - perH / 1800.0));
    assertThat(episode.meanDelayS()).isBetween(webster - 1.1, webster + 0.1);
  }

  @Test
  void aQueueSpillsBackAndClearsAtTheSpeedsOfKinematicWaves() {
    // The tail moves back at q / (kj - q/v) = 0.25 / (0.2 - 0.025) = 1.43 m/s from t = 100 s, so it
    // covers the 1000 m at t = 800 s. The start wave runs at 1 / (h kj - 1/v) = 3.33 m/s, and needs
    // 300 s from the green at t = 1200 s.
    Roads roads =
        new Roads()
            .link("AB", 1000)
            .link("BC", 100)
            .join("AB>BC")
            .redThenGreen("AB>BC", 1200, 3000);
    Engine engine = Roads.runTo(roads.flow(900, "even", 3000, "AB", "BC").scenario(), 800);
    assertThat(engine.waiting()).isZero();
    assertThat(Roads.runTo(engine, 801).waiting()).isEqualTo(1);
    assertThat(Roads.runTo(engine, 1500).started() - engine.waiting()).isEqualTo(200);
    assertThat(Roads.runTo(engine, 1501).started() - engine.waiting()).isEqualTo(201);
  }

  @Test
  void aVehicleAtRedBlocksASharedLaneButNotTheLaneBeside() {
    Function<List<Integer>, Integer> throughBy100s =
        throughLanes -> {
          Roads roads = new Roads().link("AB", 100, 2).link("BC", 50).link("BD", 50);
          roads
              .movement("AB>BC", List.of(1), 0)
              .movement("AB>BD", throughLanes, 0)
              .redThenGreen("AB>BC", 500, 10);
          return Roads.runTo(roads.trips(1, 0, "AB", "BC").trips(5, 5, "AB", "BD").scenario(), 100)
              .finished();
        };
    assertThat(throughBy100s.apply(List.of(1))).isZero();
    assertThat(throughBy100s.apply(List.of(0))).isEqualTo(5);
  }

  @Test
  void anUnfinishedTripCountsUpToTheHorizon() {
    // One trip takes 10 s. The other leaves at 40 s and never gets green: 60 s by the horizon.
    Roads roads =
        new Roads().link("AB", 100).link("BC", 100).join("AB>BC").redThenGreen("AB>BC", 500, 10);
    Episode episode =
        Roads.play(
            roads.trips(1, 0, "AB", "AB").trips(1, 40, "AB", "BC").scenario("horizon_s=100"),
            "fixed");
    assertThat(episode.meanTripTimeS()).isEqualTo(35);
    assertThat(episode.meanFinishedTripTimeS()).isEqualTo(10);
  }

  @Test
  void pointQueuesNeverSpillBack() {
    Roads roads =
        new Roads()
            .link("AB", 50)
            .link("BC", 50)
            .join("AB>BC")
            .redThenGreen("AB>BC", 900, 10)
            .trips(100, 0, "AB", "BC");
    assertThat(Roads.runTo(roads.scenario(), 800).onRoad()).isEqualTo(10);
    assertThat(Roads.runTo(roads.scenario("traffic.point_queues=true"), 800).onRoad())
        .isEqualTo(100);
  }

  @Test
  void routesOfEveryLengthAreDrivenToTheirEnd() {
    // Routes are stored eight turns to a word. Each link has a dead end as its first turn.
    for (int links = 1; links <= 34; links++) {
      Roads roads = new Roads().link("AB", 100);
      String last = "AB";
      for (char node = 'B'; node < 'A' + links; node++) {
        String next = "" + node + (char) (node + 1);
        String deadEnd = node + "z";
        roads.link(deadEnd, 100).link(next, 100).join(last + ">" + deadEnd, last + ">" + next);
        last = next;
      }
      Episode episode = Roads.play(roads.trips(1, 0, "AB", last).scenario(), "fixed");
      assertThat(episode.meanTripTimeS()).isEqualTo(10 * links);
    }
  }
}
