package org.holdgym.town;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ParkingSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.town.RoadLayout.Turn;

/**
 * Internal: an irregular town, drawn from {@code network.seed}.
 *
 * <p>A stored scenario holds only the seed and the size, so these must give the same town on every
 * platform and in every release. Hence this package draws from {@link Random}, whose algorithm is
 * specified, uses {@link StrictMath}, and never walks a hash table in its own order.
 */
public final class Town {
  private static final int DEFAULT_SEED = 1;
  private static final int DEFAULT_SIZE = 12;
  private static final int LEAST_SIZE = 6;
  private static final double LARGE_TOWN_LOAD = 0.78;

  /** Neighbouring seeds would give {@link Random} nearly the same first draw. */
  private static final long SEED_SPREAD = 0x9e3779b97f4a7c15L;

  private static final String PEAK = "commute";
  private static final String CAR_PARKS = "town";

  private final int size;
  private final Random random;
  private final RoadLayout streets;
  private final List<Junction> junctions;
  private final Commuters commuters;
  private final Forecast forecast;

  private Town(int seed, int size) {
    this.size = size;
    random = new Random(seed * SEED_SPREAD);
    streets = RoadLayout.connected(new Lattice(size, random).roads());
    junctions = Junction.allOf(streets);
    commuters = new Commuters(streets, random);
    // A small town has fewer ways round a jam, so a lighter load jams it as badly.
    forecast = new Forecast(streets, junctions, commuters.commutes(), LARGE_TOWN_LOAD - 1.0 / size);
  }

  /** The scenario with what it leaves to the town written out; any other scenario as it is. */
  public static ScenarioSpec writtenOut(ScenarioSpec spec) {
    NetworkSpec network = spec.network();
    if (!network.isTown()) {
      checkNeedsNoTown(spec);
      return spec;
    }
    checkKeys(network);
    Town town =
        new Town(
            Objects.requireNonNullElse(network.seed(), DEFAULT_SEED),
            Objects.requireNonNullElse(network.size(), DEFAULT_SIZE));
    ScenarioSpec whole = spec.with(town.graph((int) Math.ceil(spec.signals().clearanceS())));
    if (spec.demand().pattern().equals(PEAK)) {
      whole =
          whole
              .with(DemandSpec::pattern, "listed")
              .with(
                  DemandSpec::flows,
                  Stream.concat(
                          spec.demand().flows().stream(),
                          town.commuters.flows(town.forecast.tripsPerH()).stream())
                      .toList());
    }
    if (spec.parking().layout().equals(CAR_PARKS)) {
      whole =
          whole
              .with(ParkingSpec::layout, "listed")
              .with(
                  ParkingSpec::lots,
                  CarParks.of(town.streets, town.forecast, town.size, town.random));
    }
    return whole;
  }

  private static void checkNeedsNoTown(ScenarioSpec spec) {
    String advice = "; start from the scenario 'city', or set network.kind=town";
    if (spec.network().seed() != null) {
      throw new InputException("network.seed: only a town is drawn from a seed" + advice);
    }
    if (spec.demand().pattern().equals(PEAK)) {
      throw new InputException("demand.pattern: only a town has the pattern 'commute'" + advice);
    }
    if (spec.parking().layout().equals(CAR_PARKS)) {
      throw new InputException("parking.layout: only a town has the layout 'town'" + advice);
    }
    if (spec.network().kind() != null && !spec.network().isGrid()) {
      throw new InputException("network.kind: makes a grid, but this network lists its links");
    }
  }

  private static void checkKeys(NetworkSpec network) {
    if (Stream.of(network.nodes(), network.links(), network.movements(), network.signals())
        .anyMatch(list -> !list.isEmpty())) {
      throw new InputException(
          "network.kind: a town draws its own nodes, links, movements and signals, but this network lists some");
    }
    if (network.linkLengthM() != null || network.speedMPerS() != null || network.greenS() != null) {
      throw new InputException(
          "network: link_length_m, speed_m_per_s and green_s do not apply to a town, which takes seed and size");
    }
    if (network.size() != null && network.size() < LEAST_SIZE) {
      throw new InputException(
          "network.size: %d is too small for a town; allowed: %d or more"
              .formatted(network.size(), LEAST_SIZE));
    }
  }

  private NetworkSpec graph(int clearanceS) {
    List<NetworkSpec.Node> nodes =
        streets.roads().stream()
            .flatMap(road -> Stream.of(road.from(), road.to()))
            .distinct()
            .map(corner -> new NetworkSpec.Node(corner.id(), corner.xM(), corner.yM()))
            .toList();
    List<NetworkSpec.Movement> movements =
        junctions.stream()
            .flatMap(junction -> junction.turns().stream().map(turn -> movement(junction, turn)))
            .toList();
    return NetworkSpec.graph(
        nodes, streets.roads().stream().map(Town::link).toList(), movements, signals(clearanceS));
  }

  private static NetworkSpec.Link link(Road road) {
    return new NetworkSpec.Link(
        road.id(),
        road.from().id(),
        road.to().id(),
        road.lengthM(),
        road.lanes(),
        road.speedMPerS(),
        null);
  }

  private NetworkSpec.Movement movement(Junction junction, Turn turn) {
    List<String> foes = ids(junction.foes(turn));
    return new NetworkSpec.Movement(
        streets.road(turn.from()).id(),
        streets.road(turn.to()).id(),
        streets.lanes(turn),
        0,
        null,
        foes.isEmpty() ? null : foes,
        null);
  }

  private List<NetworkSpec.Signal> signals(int clearanceS) {
    List<Junction> signalled = junctions.stream().filter(Junction::hasSignal).toList();
    Timings timings = new Timings(streets, signalled, forecast, clearanceS);
    List<NetworkSpec.Signal> signals = new ArrayList<>();
    for (int s = 0; s < signalled.size(); s++) {
      List<List<String>> phases = signalled.get(s).phases().stream().map(this::ids).toList();
      List<NetworkSpec.Stage> plan = new ArrayList<>();
      for (int phase = 0; phase < phases.size(); phase++) {
        plan.add(new NetworkSpec.Stage(timings.greenS(s, phase), phases.get(phase)));
        if (clearanceS > 0) {
          plan.add(new NetworkSpec.Stage(clearanceS, List.of()));
        }
      }
      signals.add(
          new NetworkSpec.Signal(signalled.get(s).corner().id(), phases, plan, timings.offsetS(s)));
    }
    return signals;
  }

  private List<String> ids(List<Turn> turns) {
    return turns.stream()
        .map(t -> NetworkSpec.Movement.id(streets.road(t.from()).id(), streets.road(t.to()).id()))
        .toList();
  }
}
