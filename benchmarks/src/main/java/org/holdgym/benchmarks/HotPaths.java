package org.holdgym.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.holdgym.gym.Action;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Snapshot;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.policies.Policies;
import org.holdgym.routing.Route;
import org.holdgym.routing.Router;
import org.holdgym.routing.TravelTimes;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.sensing.Pressures;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The hot paths, on the study's grid half an hour into its peak. */
@State(Scope.Thread)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class HotPaths {
  private final Scenario grid = Scenario.load("grid");
  private final TrafficEnv rules = new TrafficEnv(grid, Mode.RULES, "qmp-h");
  private final TrafficEnv jammed = new TrafficEnv(grid, Mode.SIGNALS, "qmp-h");
  private final Action action = jammed.spaces().newAction();
  private final Observation observation = jammed.reset(1);
  private final Policy.Actor signals =
      Policies.load("learned-signals", grid).newActor(jammed.spaces());
  private final Pressures pressures = new Pressures(grid.network(), 10);
  private final Router router =
      new Router(
          grid.network(),
          grid.landmarks(),
          grid.spec().routing(),
          new TravelTimes(grid.network()),
          jammed.simulation().log().trips());
  private final float[] due = new float[grid.network().movementCount()];
  private final float[] dueSoon = due.clone();
  private int trip;

  public HotPaths() {
    while (observation.timeS() < 1800) {
      Arrays.setAll(action.phases(), observation::rulePhase);
      jammed.step(action);
    }
    router.reset(1);
    pressures.start(jammed.simulation());
  }

  @Benchmark
  public Episode episode() {
    return rules.play((o, a) -> {}, 1);
  }

  @Benchmark
  public Observation reset() {
    return rules.reset(1);
  }

  @Benchmark
  public void routingUpdate() {
    router.tick(60);
  }

  /** Beside {@link #routingUpdate}, this shows that the JIT does vectorise its loops. */
  @Benchmark
  @Fork(
      value = 1,
      jvmArgs = {"-XX:+UseSerialGC", "-XX:-UseSuperWord"})
  public void routingUpdateWithoutVectors() {
    router.tick(60);
  }

  @Benchmark
  public Route routeChoice() {
    trip = (trip + 1) % jammed.simulation().log().trips().count();
    return router.depart(trip);
  }

  @Benchmark
  public void pressures() {
    pressures.update(jammed.simulation());
  }

  @Benchmark
  public void queuesForSignalObservation() {
    jammed.simulation().countDue(10, due, dueSoon);
  }

  @Benchmark
  public void signalPolicyInference() {
    signals.act(observation, action);
  }

  @Benchmark
  public Snapshot snapshot() {
    return jammed.snapshot();
  }
}
