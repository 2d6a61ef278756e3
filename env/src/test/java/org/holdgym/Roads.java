package org.holdgym;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Mode;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.traffic.engine.Engine;

/** Small networks for tests, written as short lines of text. */
public final class Roads {
  private final Map<String, NetworkSpec.Node> nodes = new LinkedHashMap<>();
  private final List<NetworkSpec.Link> links = new ArrayList<>();
  private final List<NetworkSpec.Movement> movements = new ArrayList<>();
  private final List<NetworkSpec.Signal> signals = new ArrayList<>();
  private final List<DemandSpec.Trip> trips = new ArrayList<>();
  private final List<DemandSpec.Flow> flows = new ArrayList<>();

  /** A one-lane link at 10 m/s. Its two letters are its start and its end. */
  public Roads link(String id, double lengthM) {
    return link(id, lengthM, 1);
  }

  public Roads link(String id, double lengthM, int lanes) {
    String from = id.substring(0, 1);
    String to = id.substring(1, 2);
    for (String node : List.of(from, to)) {
      nodes.putIfAbsent(
          node, new NetworkSpec.Node(node, 100 * nodes.size(), 37 * (node.charAt(0) % 5)));
    }
    links.add(new NetworkSpec.Link(id, from, to, lengthM, lanes, 10, null));
    return this;
  }

  /** Movements such as "AB>BC", open to all lanes. */
  public Roads join(String... ids) {
    Stream.of(ids).forEach(id -> movement(id, null, 0));
    return this;
  }

  public Roads movement(String id, List<Integer> lanes, double crossingS, String... yieldsTo) {
    movements.add(
        new NetworkSpec.Movement(
            id.substring(0, 2), id.substring(3), lanes, crossingS, null, List.of(yieldsTo), null));
    return this;
  }

  /** A signal with one phase for each argument, a list of movements with spaces between. */
  public Roads signal(String... phases) {
    signals.add(
        new NetworkSpec.Signal(
            "s" + signals.size(),
            Stream.of(phases).map(p -> List.of(p.split(" ", -1))).toList(),
            List.of(),
            0));
    return this;
  }

  /** A fixed signal for one movement, which starts with its red. */
  public Roads redThenGreen(String movement, double redS, double greenS) {
    List<NetworkSpec.Stage> plan =
        List.of(
            new NetworkSpec.Stage(redS, List.of()),
            new NetworkSpec.Stage(greenS, List.of(movement)));
    signals.add(new NetworkSpec.Signal("s" + signals.size(), List.of(List.of(movement)), plan, 0));
    return this;
  }

  public Roads trips(int count, double departS, String from, String to) {
    trips.addAll(
        Collections.nCopies(count, new DemandSpec.Trip(departS, from, to, null, null, null)));
    return this;
  }

  public Roads flow(double perH, String arrivals, double endS, String from, String to) {
    flows.add(new DemandSpec.Flow(0, endS, perH, arrivals, from, to, null, null, null));
    return this;
  }

  public Scenario scenario(String... settings) {
    ScenarioSpec spec =
        ScenarioSpec.named("test")
            .with(NetworkSpec.graph(List.copyOf(nodes.values()), links, movements, signals))
            .with("control.rho_range_veh_per_lane_km", "[0, 40]")
            .with("demand.pattern", "listed")
            .with(DemandSpec::trips, trips)
            .with(DemandSpec::flows, flows);
    return new Scenario(spec).with(settings);
  }

  public static Episode play(Scenario scenario, String rule) {
    return new TrafficEnv(scenario, Mode.RULES, rule).play((observation, action) -> {}, 1);
  }

  /** The engine under the signals' own plans, at a time. */
  public static Engine runTo(Scenario scenario, int timeS) {
    Engine engine = new Engine(scenario);
    engine.reset(1);
    return runTo(engine, timeS);
  }

  public static Engine runTo(Engine engine, int timeS) {
    while (engine.timeS() < timeS) {
      engine.tick();
    }
    return engine;
  }

  /** A 4 × 4 grid that congests and clears within half an hour. */
  public static Scenario smallGrid(String... settings) {
    return Scenario.load(
            "grid",
            "network.size=4",
            "demand.trips_per_pair_per_h=22",
            "demand.duration_s=600",
            "horizon_s=1800",
            "control.phi_range_links=[1,5]")
        .with(settings);
  }

  /**
   * A file among the outside networks, which are in {@code HOLDGYM_DATA} or beside the checkout.
   * Without it the test fails in CI. Elsewhere it is skipped, and {@code ./check} counts such tests
   * by the words of the reason.
   */
  public static Path outside(String name) {
    String usual = System.getProperty("holdgym.data", "../../shared/data");
    Path file = Path.of(System.getenv().getOrDefault("HOLDGYM_DATA", usual), name);
    if (Files.exists(file)) {
      return file;
    }
    String reason = "no outside data at " + file;
    return "true".equals(System.getenv("CI"))
        ? fail(reason + "; CI needs it, there or in HOLDGYM_DATA")
        : abort(reason);
  }
}
