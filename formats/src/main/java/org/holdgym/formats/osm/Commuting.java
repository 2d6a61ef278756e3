package org.holdgym.formats.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holdgym.network.Network;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.MatrixSpec;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.SourceSpec;
import org.holdgym.spec.ZoneSpec;

/**
 * Makes up a morning peak from the streets alone, by a gravity model. People live along all
 * streets, and work where the streets lie densest. More come in by the main roads that the map cuts
 * off, which are its gates.
 */
final class Commuting {
  private static final int BEGIN_S = 7 * 3600;
  private static final int PEAK_S = 5400;
  private static final int HORIZON_S = 4 * 3600;
  private static final List<Double> PROFILE = List.of(0.4, 0.7, 1.0, 1.0, 0.7, 0.4);

  private static final int MOST_ZONES = 128;
  private static final int MOST_GATES = 64;
  private static final int FEWEST_STREETS = 4;

  /** The distance over which the streets around a zone count towards its jobs. */
  private static final double NEIGHBOURHOOD_M = 500;

  /** The distance at which a job draws the most drivers. Nearer ones are walked to. */
  private static final double USUAL_TRIP_M = 1500;

  /** The gates' largest share of all homes. With 30 % of the homes they get 15 % of the jobs. */
  private static final double MOST_FROM_OUTSIDE = 0.35;

  private final Roads roads;
  private final Network network;
  private final List<Zone> zones = new ArrayList<>();

  /** By zone of origin and of destination, the share of all trips. */
  private final double[][] shares;

  /** {@code size} counts streets, or how many streets a gate is worth. */
  private record Zone(ZoneSpec spec, double x, double y, double size) {
    boolean isGate() {
      return spec.links().isEmpty();
    }

    double distanceM(Zone other) {
      return Math.hypot(x - other.x, y - other.y);
    }
  }

  Commuting(Roads roads) {
    this.roads = roads;
    network = roads.network();
    List<int[]> joined = network.streets().stream().filter(s -> roads.isJoined(s[0])).toList();
    List<int[]> lived = joined.stream().filter(s -> roads.hasFrontage(s[0])).toList();
    divide(lived.size() > 1 ? lived : network.streets(), MOST_ZONES);
    double[] attraction = zones.stream().mapToDouble(this::attraction).toArray();
    double streets = zones.stream().mapToDouble(Zone::size).sum();
    List<Zone> gates = gates();
    double beyond = gates.stream().mapToDouble(Zone::size).sum();
    double outside = Math.min(MOST_FROM_OUTSIDE, beyond / (streets + beyond));
    zones.addAll(gates);
    double[] homes = new double[zones.size()];
    double[] jobs = new double[zones.size()];
    double allAttraction = DoubleStream.of(attraction).sum();
    for (int z = 0; z < homes.length; z++) {
      Zone zone = zones.get(z);
      if (zone.isGate()) {
        homes[z] = zone.spec.entries().isEmpty() ? 0 : outside * zone.size / beyond;
        jobs[z] = zone.spec.exits().isEmpty() ? 0 : outside / 2 * zone.size / beyond;
      } else {
        homes[z] = (1 - outside) * zone.size / streets;
        jobs[z] = (1 - outside / 2) * attraction[z] / allAttraction;
      }
    }
    double allHomes = DoubleStream.of(homes).sum();
    shares =
        IntStream.range(0, homes.length)
            .mapToObj(z -> row(zones.get(z), homes[z] / allHomes, jobs))
            .toArray(double[][]::new);
  }

  /** The scenario with a peak of so many trips. */
  ScenarioSpec into(ScenarioSpec spec, double trips) {
    List<MatrixSpec.Row> rows = new ArrayList<>();
    for (int from = 0; from < shares.length; from++) {
      List<String> to = new ArrayList<>();
      List<Double> counts = new ArrayList<>();
      for (int zone = 0; zone < shares.length; zone++) {
        double count = Math.round(1000 * trips * shares[from][zone]) / 1000.0;
        if (count > 0) {
          to.add(zones.get(zone).spec.id());
          counts.add(count);
        }
      }
      if (!to.isEmpty()) {
        rows.add(new MatrixSpec.Row(zones.get(from).spec.id(), to, counts));
      }
    }
    return spec.with(DemandSpec::zones, zones.stream().map(Zone::spec).toList())
        .with(DemandSpec::matrices, List.of(new MatrixSpec(0, PEAK_S, PROFILE, rows)))
        .with(DemandSpec::synthetic, true)
        .with(SourceSpec::startTimeS, BEGIN_S)
        .with(ScenarioSpec::horizonS, HORIZON_S);
  }

  /** Halves the streets across their longer side, again and again. */
  private void divide(List<int[]> streets, int most) {
    ToDoubleFunction<int[]> x = street -> network.middleX(street[0]);
    ToDoubleFunction<int[]> y = street -> network.middleY(street[0]);
    var xs = streets.stream().mapToDouble(x).summaryStatistics();
    var ys = streets.stream().mapToDouble(y).summaryStatistics();
    if (most == 1 || streets.size() < 2 * FEWEST_STREETS) {
      List<String> links =
          streets.stream().flatMapToInt(IntStream::of).mapToObj(network::linkId).toList();
      ZoneSpec spec =
          new ZoneSpec("zone " + (zones.size() + 1), links, List.of(), List.of(), false);
      zones.add(new Zone(spec, xs.getAverage(), ys.getAverage(), streets.size()));
      return;
    }
    boolean wide = xs.getMax() - xs.getMin() >= ys.getMax() - ys.getMin();
    List<int[]> sorted = streets.stream().sorted(Comparator.comparingDouble(wide ? x : y)).toList();
    divide(sorted.subList(0, sorted.size() / 2), most / 2);
    divide(sorted.subList(sorted.size() / 2, sorted.size()), most / 2);
  }

  private double attraction(Zone zone) {
    double around =
        zones.stream()
            .mapToDouble(other -> other.size * Math.exp(-zone.distanceM(other) / NEIGHBOURHOOD_M))
            .sum();
    return zone.size * around * around;
  }

  /** The largest of the nodes at which a main road ends. */
  private List<Zone> gates() {
    Map<NetworkSpec.Node, List<Integer>> linksAt = new LinkedHashMap<>();
    Map<NetworkSpec.Node, Set<NetworkSpec.Node>> neighbours = new HashMap<>();
    for (int link = 0; link < network.linkCount(); link++) {
      for (NetworkSpec.Node node : List.of(network.start(link), network.end(link))) {
        linksAt.computeIfAbsent(node, key -> new ArrayList<>()).add(link);
        neighbours
            .computeIfAbsent(node, key -> new HashSet<>())
            .addAll(List.of(network.start(link), network.end(link)));
      }
    }
    return linksAt.entrySet().stream()
        .filter(e -> neighbours.getOrDefault(e.getKey(), Set.of()).size() == 2)
        .map(e -> gate(e.getKey(), e.getValue()))
        .filter(gate -> gate.size > 0)
        .sorted(Comparator.comparingDouble(gate -> -gate.size))
        .limit(MOST_GATES)
        .toList();
  }

  private Zone gate(NetworkSpec.Node node, List<Integer> links) {
    List<String> entries = new ArrayList<>();
    List<String> exits = new ArrayList<>();
    double size = 0;
    for (int link : links) {
      boolean enters = network.start(link).equals(node);
      if (roads.roadClass(link).isMain()
          && (enters ? roads.hub().isReachedFrom(link) : roads.hub().reaches(link))) {
        (enters ? entries : exits).add(network.linkId(link));
        size = Math.max(size, network.lanes(link) * roads.roadClass(link).streetsPerLane());
      }
    }
    ZoneSpec spec = new ZoneSpec("gate " + node.id(), List.of(), entries, exits, false);
    return new Zone(spec, node.xM(), node.yM(), size);
  }

  /**
   * Shares out a zone's trips by jobs and distance. From a gate only the jobs count, and nobody
   * leaves again by a gate within half a usual trip.
   */
  private double[] row(Zone from, double share, double[] jobs) {
    double[] pull = new double[jobs.length];
    for (int z = 0; z < pull.length; z++) {
      Zone to = zones.get(z);
      double far = (from.distanceM(to) + 1) / USUAL_TRIP_M;
      if (from.isGate()) {
        pull[z] = to.isGate() && far < 0.5 ? 0 : jobs[z];
      } else {
        pull[z] = jobs[z] * far / (1 + far * far * far / 2);
      }
    }
    double sum = DoubleStream.of(pull).sum();
    return DoubleStream.of(pull).map(own -> share * own / sum).toArray();
  }
}
