package org.holdgym.traffic.sensing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.holdgym.RandomCity;
import org.holdgym.gym.Mode;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.network.LaneIndex;
import org.holdgym.network.Network;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.LaneTotals;
import org.holdgym.traffic.log.TripLog;
import org.holdgym.traffic.sensing.Whereabouts.Entry;
import org.holdgym.traffic.sensing.Whereabouts.State;
import org.holdgym.traffic.simulation.Simulation;

class WhereaboutsTest {
  @Property(tries = 25, seed = "1")
  void everyTripUnderWayIsFoundOnceAndWhereTheBooksHaveIt(@ForAll long seed) {
    Scenario scenario = RandomCity.of(seed);
    TrafficEnv env = new TrafficEnv(scenario, Mode.JOINT);
    SplittableRandom random = new SplittableRandom(seed);
    env.reset(seed);
    while (!env.step(RandomCity.act(env.spaces(), random)).done()) {
      check(env.simulation(), scenario.network());
    }
  }

  private static void check(Simulation simulation, Network network) {
    List<Entry> entries = new Whereabouts(simulation).entries();
    TripLog log = simulation.log();
    assertThat(entries.stream().mapToInt(Entry::trip).toArray())
        .isEqualTo(IntStream.range(0, log.started()).filter(t -> !log.isFinished(t)).toArray());
    assertThat(count(entries, State.ON_ROAD)).isEqualTo(simulation.onRoad());
    assertThat(count(entries, State.AT_ORIGIN)).isEqualTo(simulation.waiting());
    assertThat(count(entries, State.HELD) + count(entries, State.RELEASED))
        .isEqualTo(simulation.parked());
    int nowMs = simulation.timeS() * 1000;
    assertThat(entries)
        .allMatch(e -> e.positionM() >= 0 && e.positionM() <= network.lengthM(e.link()) + 0.01)
        .allMatch(e -> e.waitingS() >= 0 && e.waitingS() <= log.tripMs(e.trip(), nowMs) / 1e3 + 0.1)
        .allMatch(e -> e.speedMPerS() == 0 || e.waitingS() == 0);
  }

  @Property(tries = 15, seed = "1")
  void laneTotalsAreTheSumsOverTheVehicles(@ForAll long seed) {
    Scenario scenario = RandomCity.of(seed);
    TrafficEnv env = new TrafficEnv(scenario, Mode.HOLDING);
    LaneIndex index = new LaneIndex(scenario.network());
    LaneTotals totals = new LaneTotals(index);
    env.reset(seed);
    while (!env.step(env.spaces().newAction()).done()) {
      LaneTotals sums = new LaneTotals(index);
      env.simulation().surveyRoads(sums::see);
      totals.take(env.simulation());
      for (int lane = 0; lane < index.count(); lane++) {
        assertThat(totals.vehicles(lane)).isEqualTo(sums.vehicles(lane));
        assertThat(totals.halting(lane)).isEqualTo(sums.halting(lane));
        assertThat(totals.waitingS(lane))
            .isCloseTo(sums.waitingS(lane), within(0.01f * (1 + sums.vehicles(lane))));
      }
    }
  }

  private static long count(List<Entry> entries, State state) {
    return entries.stream().filter(entry -> entry.state() == state).count();
  }
}
