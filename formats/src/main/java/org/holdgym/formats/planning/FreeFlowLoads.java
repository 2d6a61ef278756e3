package org.holdgym.formats.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.formats.Phases;
import org.holdgym.network.FreeFlowSearch;
import org.holdgym.network.Network;
import org.holdgym.network.Place;
import org.holdgym.spec.MatrixSpec;
import org.holdgym.spec.ZoneSpec;

/** What a trip table asks of a network if every trip takes its quickest way in free flow. */
final class FreeFlowLoads {
  /** A larger table is judged by a sample of its destinations. */
  static final int MOST_DESTINATIONS = 64;

  private final Network network;
  private final double[] movementTrips;
  private final double[] linkTrips;
  private final List<List<String>> joined = new ArrayList<>();
  private double trips;

  private record Cell(String from, double trips) {}

  FreeFlowLoads(Network network, List<ZoneSpec> zones, TripTable table) {
    this.network = network;
    movementTrips = new double[network.movementCount()];
    linkTrips = new double[network.linkCount()];
    Map<String, Place> origins = new HashMap<>();
    zones.forEach(zone -> origins.put(zone.id(), place(zone, zone.entries())));
    List<ZoneSpec> sample =
        spread(zones.stream().filter(zone -> table.zones().contains(zone.id())).toList());
    Map<String, Stream.Builder<Cell>> columns = new HashMap<>();
    sample.forEach(zone -> columns.put(zone.id(), Stream.builder()));
    for (MatrixSpec.Row row : table.rows()) {
      for (int i = 0; i < row.to().size(); i++) {
        Stream.Builder<Cell> column = columns.get(row.to().get(i));
        if (column != null && !row.from().equals(row.to().get(i))) {
          column.add(new Cell(row.from(), row.trips().get(i)));
        }
      }
    }
    FreeFlowSearch search = new FreeFlowSearch(network);
    for (ZoneSpec zone : sample) {
      search.start(place(zone, zone.exits()));
      for (Cell cell : requireNonNull(columns.get(zone.id())).build().toList()) {
        OptionalInt first = search.bestLink(requireNonNull(origins.get(cell.from)));
        if (first.isPresent()) {
          joined.add(List.of(cell.from, zone.id()));
          load(search, first.getAsInt(), cell.trips);
        }
      }
    }
  }

  /** As many as are searched for, from all over a list. */
  static <T> List<T> spread(List<T> all) {
    int count = Math.min(all.size(), MOST_DESTINATIONS);
    return IntStream.range(0, count).mapToObj(i -> all.get(i * all.size() / count)).toList();
  }

  private Place place(ZoneSpec zone, List<String> connectors) {
    return new Place(
        Stream.concat(zone.links().stream(), connectors.stream())
            .mapToInt(id -> network.link(id, "zone"))
            .toArray(),
        false);
  }

  private void load(FreeFlowSearch search, int first, double count) {
    trips += count;
    linkTrips[first] += count;
    for (int m = search.nextMovement(first);
        m != FreeFlowSearch.ARRIVE;
        m = search.nextMovement(network.toLink(m))) {
      movementTrips[m] += count;
      linkTrips[network.toLink(m)] += count;
    }
  }

  /** The origin and destination of each pair that was loaded. */
  List<List<String>> joined() {
    return joined;
  }

  /** The time that the mean trip spends on a road. */
  double meanS(Road road) {
    return trips == 0 ? 0 : road.timeS() * linkTrips[network.link(road.id(), "road")] / trips;
  }

  /** The time that the busiest link needs to let its trips out, with its signal's reds. */
  double busiestS(double laneHeadwayS) {
    Map<String, Double> greenShares = new HashMap<>();
    network.spec().signals().forEach(s -> greenShares.putAll(Phases.greenShares(s.plan())));
    double mostS = 0;
    for (int link = 0; link < network.linkCount(); link++) {
      double[] laneS = new double[network.lanes(link)];
      for (int m = network.firstMovement(link); m < network.endMovement(link); m++) {
        double headwayS = Math.max(laneHeadwayS, network.headwayMs(m) / 1000.0);
        double eachS =
            movementTrips[m]
                * headwayS
                / greenShares.getOrDefault(network.movementId(m), 1.0)
                / network.movementLanes(m);
        for (int lane = 0; lane < laneS.length; lane++) {
          laneS[lane] += (network.laneMask(m) >> lane & 1) * eachS;
          mostS = Math.max(mostS, laneS[lane]);
        }
      }
    }
    return mostS;
  }
}
