package org.holdgym.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holdgym.network.Grid;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.MatrixSpec;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.ZoneSpec;

/**
 * A network of 28,000 links with 170,000 trips in an hour: a grid of short blocks, cut into zones,
 * whose trips fall off with distance and draw towards the centre.
 */
final class Metropolis {
  private static final int SIZE = 84;
  private static final double BLOCK_M = 120;
  private static final int ZONES_A_SIDE = 14;
  private static final double TRIPS = 170_000;
  private static final double TRIP_DECAY_ZONES = 2;
  private static final double CENTRE_DECAY_ZONES = 5;

  private Metropolis() {}

  static Scenario scenario() {
    NetworkSpec network = new Grid(SIZE, BLOCK_M, 50 / 3.6, 20).graph();
    Map<String, NetworkSpec.Node> nodes =
        network.nodes().stream().collect(Collectors.toMap(NetworkSpec.Node::id, node -> node));
    List<ZoneSpec> zones = new ArrayList<>();
    for (int zone = 0; zone < ZONES_A_SIDE * ZONES_A_SIDE; zone++) {
      zones.add(new ZoneSpec("z" + zone, new ArrayList<>(), List.of(), List.of(), false));
    }
    for (NetworkSpec.Link link : network.links()) {
      NetworkSpec.Node start = requireNonNull(nodes.get(link.from()));
      zones.get(band(start.yM()) * ZONES_A_SIDE + band(start.xM())).links().add(link.id());
    }
    double total = IntStream.range(0, zones.size()).boxed().flatMapToDouble(Metropolis::pull).sum();
    List<String> ids = zones.stream().map(ZoneSpec::id).toList();
    List<MatrixSpec.Row> rows =
        IntStream.range(0, zones.size())
            .mapToObj(
                from ->
                    new MatrixSpec.Row(
                        ids.get(from), ids, pull(from).mapToObj(w -> TRIPS * w / total).toList()))
            .toList();
    return new Scenario(
        ScenarioSpec.named("metropolis")
            .with(network)
            .with(DemandSpec::pattern, "listed")
            .with(DemandSpec::zones, zones)
            .with(DemandSpec::matrices, List.of(new MatrixSpec(0, 3600, List.of(1.0), rows))));
  }

  private static int band(double metres) {
    return (int) (metres / (SIZE * BLOCK_M) * ZONES_A_SIDE);
  }

  /** The weight of each zone as a destination from one. */
  private static DoubleStream pull(int from) {
    int centre = ZONES_A_SIDE / 2 * (ZONES_A_SIDE + 1);
    return IntStream.range(0, ZONES_A_SIDE * ZONES_A_SIDE)
        .mapToDouble(
            to ->
                Math.exp(
                    -apart(from, to) / TRIP_DECAY_ZONES - apart(to, centre) / CENTRE_DECAY_ZONES));
  }

  private static double apart(int one, int other) {
    int rows = one / ZONES_A_SIDE - other / ZONES_A_SIDE;
    return Math.hypot(one % ZONES_A_SIDE - other % ZONES_A_SIDE, rows);
  }
}
