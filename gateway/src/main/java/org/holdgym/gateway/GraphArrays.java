package org.holdgym.gateway;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.io.Json;
import org.holdgym.network.LaneIndex;
import org.holdgym.network.Network;
import org.holdgym.network.Signal;
import org.holdgym.network.SignalNeighbours;
import org.holdgym.parking.Parking;
import org.holdgym.scenario.Scenario;

/** What never changes in a scenario, as the arrays of Python's {@code env.graph}. */
final class GraphArrays {
  private final Map<String, Object> arrays = new LinkedHashMap<>();
  private final Network network;
  private final LaneIndex lanes;

  private GraphArrays(Scenario scenario) {
    network = scenario.network();
    lanes = new LaneIndex(network);
    addLinks();
    addLanes(scenario.spec().traffic().jamDensityVehPerLaneKm());
    addMovements();
    addSignals();
    arrays.put("lot_ids", scenario.parking().sites().stream().map(Parking.Lot::id).toList());
    arrays.put("link_lot", siteByLink(scenario));
  }

  static String json(Scenario scenario) {
    return Json.compact(new GraphArrays(scenario).arrays);
  }

  /** By link, its place among {@link Parking#sites}, or -1. */
  static int[] siteByLink(Scenario scenario) {
    int[] siteOf = new int[scenario.network().linkCount()];
    Arrays.fill(siteOf, -1);
    List<Parking.Lot> sites = scenario.parking().sites();
    for (int site = 0; site < sites.size(); site++) {
      for (int link : sites.get(site).links()) {
        siteOf[link] = site;
      }
    }
    return siteOf;
  }

  private void addLinks() {
    int count = network.linkCount();
    add("link_ids", count, network::linkId);
    add("length_m", count, network::lengthM);
    add("lanes", count, network::lanes);
    add("speed_m_per_s", count, network::speedMPerS);
    add("start_xy_m", count, l -> List.of(network.start(l).xM(), network.start(l).yM()));
    add("end_xy_m", count, l -> List.of(network.end(l).xM(), network.end(l).yM()));
  }

  private void addLanes(double jamDensityVehPerLaneKm) {
    int[][] pairs = pairs(network.linkCount(), link -> IntStream.range(0, network.lanes(link)));
    arrays.put("lane_link", pairs[0]);
    arrays.put("lane_index", pairs[1]);
    add(
        "lane_places",
        lanes.count(),
        lane -> network.lengthM(pairs[0][lane]) * jamDensityVehPerLaneKm / 1000);
  }

  private void addMovements() {
    int count = network.movementCount();
    add("movement_ids", count, network::movementId);
    add("from_link", count, network::fromLink);
    add("to_link", count, network::toLink);
    arrays.put("movement_lanes", pairs(count, lanes::serving));
    arrays.put("edge_index", pairs(count, m -> movementsOutOf(network.toLink(m))));
  }

  private IntStream movementsOutOf(int link) {
    return IntStream.range(network.firstMovement(link), network.endMovement(link));
  }

  private void addSignals() {
    List<Signal> signals = network.signals();
    int count = signals.size();
    add("signal_ids", count, s -> signals.get(s).id());
    arrays.put("signal_movements", pairs(count, s -> IntStream.of(signals.get(s).movements())));
    arrays.put("signal_lanes", pairs(count, s -> IntStream.of(lanes.approaching(signals.get(s)))));
    int[][] upstream = SignalNeighbours.upstream(network);
    int[][] fedBy = pairs(count, s -> IntStream.of(upstream[s]));
    arrays.put("signal_neighbours", new int[][] {fedBy[1], fedBy[0]});
    int[][] phases = pairs(count, s -> IntStream.range(0, network.phaseCount(s)));
    arrays.put("phase_signal", phases[0]);
    arrays.put("phase_index", phases[1]);
    arrays.put(
        "phase_movements",
        pairs(
            phases[0].length,
            p -> IntStream.of(network.movementsOfPhase(phases[0][p], phases[1][p]))));
  }

  private void add(String name, int count, IntFunction<Object> value) {
    arrays.put(name, IntStream.range(0, count).mapToObj(value).toList());
  }

  /** Two rows, with a column for each index below the count and each of its partners. */
  private static int[][] pairs(int count, IntFunction<IntStream> partners) {
    IntStream.Builder first = IntStream.builder();
    IntStream.Builder second = IntStream.builder();
    for (int i = 0; i < count; i++) {
      for (int partner : partners.apply(i).toArray()) {
        first.add(i);
        second.add(partner);
      }
    }
    return Stream.of(first, second).map(row -> row.build().toArray()).toArray(int[][]::new);
  }
}
