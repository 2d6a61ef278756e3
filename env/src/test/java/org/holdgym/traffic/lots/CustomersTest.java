package org.holdgym.traffic.lots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.holdgym.RandomCity;
import org.holdgym.Roads;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Snapshot;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.parking.Parking;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ordinary customers, mostly in one lot of ten places that ten cars pass in the first minute. */
class CustomersTest {
  private static final String HOLD_ALL = "qmp-h:phi=0,rho=0,tau=600";

  private static Scenario street(String... settings) {
    return new Roads()
        .link("AB", 200)
        .link("BC", 200)
        .join("AB>BC")
        .trips(10, 0, "AB", "BC")
        .scenario(
            "parking.layout=listed",
            "parking.lots=[{\"id\": \"yard\", \"links\": [\"AB\"], \"capacity\": 10}]")
        .with(settings);
  }

  private static TrafficEnv runTo(TrafficEnv env, int timeS) {
    while (env.simulation().timeS() < timeS && !env.latest().done()) {
      env.step(env.spaces().newAction());
    }
    return env;
  }

  private static TrafficEnv started(Scenario scenario, String rule) {
    TrafficEnv env = new TrafficEnv(scenario, Mode.RULES, rule);
    env.reset(1);
    return env;
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 10",
    "0.7, 0, 3",
    "1, 0, 0",
    "06:00=0 07:00=0.6 08:00=0, 0, 10",
    "06:00=0 07:00=0.6 08:00=0, 25200, 4"
  })
  void onlyTheFreePlacesHold(String occupancy, int startS, int held) {
    Scenario scenario = street("parking.occupancy=" + occupancy, "source.start_time_s=" + startS);
    assertThat(Roads.play(scenario, HOLD_ALL).held()).isEqualTo(held);
  }

  @Test
  void aLotsOwnOccupancyComesFirst() {
    Scenario scenario =
        street(
            "parking.occupancy=0.9",
            "parking.lots=[{\"id\": \"a\", \"links\": [\"AB\"], \"capacity\": 10, \"occupancy\": 0.2}]");
    assertThat(Roads.play(Scenario.fromJson(scenario.toJson()), HOLD_ALL).held()).isEqualTo(8);
  }

  @Test
  void customersCountAsFullness() {
    Scenario scenario = street("parking.occupancy=0.4", "demand.scale=0.3");
    Simulation simulation = runTo(started(scenario, HOLD_ALL), 60).simulation();
    assertThat(simulation.parked()).isBetween(1, 5);
    assertThat(simulation.lotFullness(0)).isEqualTo((4 + simulation.parked()) / 10.0);
  }

  @Test
  void thoseWhoCameFirstMakeWayForCustomersWhoReturn() {
    // Two customers come each minute from 00:01 to 00:04, so six have come by 250 s.
    Scenario scenario = street("parking.occupancy=00:01=0 00:04=0.6 01:00=0.6");
    TrafficEnv env = runTo(started(scenario, HOLD_ALL), 300);
    List<Integer> left = new ArrayList<>();
    env.simulation().lots().forEach(vehicle -> left.add(vehicle.trip()));
    assertThat(left).containsExactly(6, 7, 8, 9);
    assertThat(env.simulation().lotFullness(0)).isEqualTo(1);
    // The first car parks at 10 s, leaves at 120 s, and has 30 s to go.
    assertThat(env.simulation().log().tripMs(0, 300_000)).isEqualTo(150_000);
    assertThat(runTo(env, 7200).episode().finished()).isEqualTo(10);
  }

  @Property(tries = 25, seed = "3")
  void noMoreAreKeptThanThereAreFreePlacesAndSnapshotsAgree(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Scenario scenario =
        RandomCity.of(seed)
            .with(
                "parking.capacity=6",
                "parking.occupancy=00:02=0 00:05=1 00:06=0.2 00:09=" + random.nextDouble(),
                "source.start_time_s=" + random.nextInt(100));
    String rule = random.nextBoolean() ? "qmp-h:phi=0,rho=0,tau=200,repeat=true" : "qmp+route";
    TrafficEnv env = started(scenario, rule);
    Snapshot snapshot = runTo(env, 240).snapshot();
    while (!env.step(env.spaces().newAction()).done()) {
      int minuteS = (env.simulation().timeS() - 1) / 60 * 60;
      int[] kept = new int[scenario.network().linkCount()];
      env.simulation().lots().forEach(vehicle -> kept[vehicle.link()]++);
      for (Parking.Lot lot : env.simulation().lots().all()) {
        double share = lot.occupancy().at(scenario.spec().source().startTimeS() + minuteS);
        assertThat(Arrays.stream(lot.links()).map(link -> kept[link]).sum())
            .isLessThanOrEqualTo(6 - (int) Math.round(6 * share));
      }
    }
    Episode whole = env.episode();
    TrafficEnv other = new TrafficEnv(scenario, Mode.RULES, rule);
    other.restore(snapshot);
    assertThat(runTo(other, 7200).episode()).isEqualTo(whole);
  }
}
