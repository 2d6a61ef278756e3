package org.holdgym.traffic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.holdgym.RandomCity;
import org.holdgym.gym.Feature;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Snapshot;
import org.holdgym.gym.Step;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.gym.VectorEnv;
import org.holdgym.network.Network;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.log.TripLog;

/** What must hold on any network, under any actions. */
class InvariantsTest {
  @Property(tries = 150, seed = "1")
  void vehiclesAreConservedAndNothingOverfills(@ForAll long seed) {
    Scenario scenario = RandomCity.of(seed);
    TrafficEnv env = new TrafficEnv(scenario, Mode.JOINT, "qmp-h:repeat=" + (seed % 2 == 0));
    SplittableRandom random = new SplittableRandom(seed);
    env.reset(seed);
    double reward = 0;
    Step step;
    do {
      step = env.step(RandomCity.act(env.spaces(), random));
      reward += step.reward();
      count((Engine) env.simulation(), scenario.network());
      assertWithin(step.observation().network(), env.spaces().networkFeatures());
      assertWithin(step.observation().signals(), env.spaces().signalFeatures());
    } while (!step.done());

    TripLog log = env.simulation().log();
    int nowMs = env.simulation().timeS() * 1000;
    double totalS =
        IntStream.range(0, log.trips().count()).mapToDouble(t -> log.tripMs(t, nowMs)).sum() / 1000;
    assertThat(-reward * env.rewardUnitS()).isCloseTo(totalS, within(1e-3));
    assertThat(env.episode().meanTripTimeS()).isCloseTo(totalS / log.trips().count(), within(1e-6));
    assertThat(step.terminated()).isEqualTo(env.episode().finishedShare() == 1);
  }

  /** Counts the vehicles where they are, and sets that against the books. */
  private static void count(Engine engine, Network network) {
    Lanes lanes = engine.lanes();
    TripLog log = engine.log();
    int onRoad = 0;
    int inDriveways = 0;
    for (int lane = 0; lane < lanes.count(); lane++) {
      assertThat(lanes.vehiclesOn(lane)).isBetween(0, lanes.storage(lane));
      if (lanes.kind(lane) == Lanes.DRIVEWAY) {
        inDriveways += lanes.vehiclesOn(lane);
      } else {
        onRoad += lanes.vehiclesOn(lane);
      }
    }
    int inLots = 0;
    for (int lot = 0; lot < engine.lots().all().size(); lot++) {
      assertThat(engine.lotOccupancy(lot)).isBetween(0, engine.lots().all().get(lot).capacity());
      inLots += engine.lotOccupancy(lot);
    }
    long finished = IntStream.range(0, log.started()).filter(log::isFinished).count();
    long due =
        IntStream.range(0, log.trips().count())
            .filter(t -> log.trips().departMs(t) < engine.timeS() * 1000)
            .count();
    Set<Integer> held = new HashSet<>();
    engine.lots().forEach(vehicle -> held.add(vehicle.trip()));
    assertThat(onRoad + inDriveways + held.size() + finished).isEqualTo(due);
    assertThat(onRoad).isEqualTo(engine.onRoad());
    assertThat(inLots)
        .isEqualTo(IntStream.range(0, log.started()).filter(log::isBeingHeld).count());
    assertThat(IntStream.range(0, network.movementCount()).map(engine::vehiclesFor).sum())
        .isBetween(0, onRoad);
  }

  private static void assertWithin(float[] values, List<Feature> features) {
    for (int i = 0; i < values.length; i++) {
      Feature feature = features.get(i % features.size());
      if (!(values[i] >= feature.low() && values[i] <= feature.high())) {
        throw new AssertionError(feature + " is " + values[i]);
      }
    }
  }

  @Property(tries = 60, seed = "2")
  void lightTrafficAlwaysClearsAndNoTripBeatsFreeFlow(@ForAll long seed) {
    Scenario scenario =
        RandomCity.of(seed).with("demand.scale=0.03", "horizon_s=7200", "demand.pattern=listed");
    TrafficEnv env = new TrafficEnv(scenario, Mode.RULES, "fixed");
    assertThat(env.play((observation, action) -> {}, seed).finishedShare()).isEqualTo(1);
    TripLog log = env.simulation().log();
    for (int trip = 0; trip < log.started(); trip++) {
      assertThat(log.tripMs(trip, 0) / 1000.0)
          .isGreaterThan(log.trips().journeys().freeFlowS(log.trips().journey(trip)) - 0.01);
    }
  }

  @Property(tries = 40, seed = "3")
  void aSnapshotCarriesTheWholeFuture(@ForAll long seed) {
    Scenario scenario = RandomCity.of(seed);
    TrafficEnv env = new TrafficEnv(scenario, Mode.JOINT, "qmp-sticky");
    env.reset(seed);
    SplittableRandom random = new SplittableRandom(seed);
    IntStream.range(0, random.nextInt(35))
        .forEach(i -> env.step(RandomCity.act(env.spaces(), random)));
    Snapshot snapshot = env.snapshot();
    List<Object> future = finish(env);

    TrafficEnv other = new TrafficEnv(scenario, Mode.JOINT, "qmp-sticky");
    other.reset(seed + 1);
    finish(other);
    other.restore(Snapshot.fromBytes(snapshot.toBytes()));
    assertThat(finish(other)).isEqualTo(future);
    env.restore(snapshot);
    assertThat(finish(env)).isEqualTo(future);
  }

  private static List<Object> finish(TrafficEnv env) {
    SplittableRandom random = new SplittableRandom(5);
    List<Object> seen = new ArrayList<>();
    for (Step step = env.latest(); !step.done(); env.step(RandomCity.act(env.spaces(), random))) {
      Observation o = step.observation();
      seen.add(
          List.of(
              step.reward(),
              Arrays.hashCode(o.network()),
              Arrays.hashCode(o.signals()),
              o.rulePhase(0)));
    }
    seen.add(env.episode());
    return seen;
  }

  @Property(tries = 15, seed = "4")
  void aSeedFixesWholeEpisodesAtAnyThreadCount(@ForAll long seed) {
    Function<Integer, List<Double>> rewards =
        threads -> {
          Scenario scenario = RandomCity.of(seed);
          try (VectorEnv envs =
              new VectorEnv(() -> new TrafficEnv(scenario, Mode.JOINT), 4, threads)) {
            SplittableRandom random = new SplittableRandom(seed);
            envs.reset(seed);
            List<Double> seen = new ArrayList<>();
            for (int i = 0; i < 320; i++) {
              envs.step(envs.envs().stream().map(e -> RandomCity.act(e.spaces(), random)).toList())
                  .forEach(s -> seen.add(s.reward()));
            }
            return seen;
          }
        };
    assertThat(rewards.apply(3)).isEqualTo(rewards.apply(1));
  }
}
