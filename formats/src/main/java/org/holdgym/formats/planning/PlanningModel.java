package org.holdgym.formats.planning;

import java.util.List;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.matrices.Period;
import org.holdgym.network.Network;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.MatrixSpec;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.SourceSpec;
import org.holdgym.spec.TrafficSpec;
import org.holdgym.spec.ZoneSpec;
import org.jspecify.annotations.Nullable;

/**
 * A network and a trip table, which become a scenario once the trips have a period.
 *
 * @param network that of {@code graph}, with any signals
 * @param trips if there are none, some are made up
 */
public record PlanningModel(
    String name,
    RoadGraph graph,
    NetworkSpec network,
    @Nullable String projection,
    TripTable trips) {

  private static final int HOUR_S = 3600;
  private static final double MORNING_S = 7 * HOUR_S;

  /** Trips that need more than this share of all roads' capacity are not those of one hour. */
  private static final double MOST_USE = 0.5;

  /** The share that a region's roads carry in a peak, when their bottlenecks are full. */
  private static final double PEAK_USE = 0.3;

  /** Made-up trips fill the busiest link to this share of its capacity. */
  private static final double MADE_UP_USE = 0.8;

  /** The clock time at which the trips begin, given what the user has set. */
  public static double startS(ScenarioSpec asked) {
    String period = asked.demand().period();
    double setS = asked.source().startTimeS();
    return Period.parse(period == null ? "" : period)
        .map(Period::beginS)
        .orElse(setS > 0 ? setS : MORNING_S);
  }

  /** Gives a graph that has no trips the zones for made-up ones: its dead ends, or any nodes. */
  public static void addZonesIfNone(RoadGraph graph) {
    if (graph.zones().size() < 2) {
      List<String> ends =
          graph.nodes().stream()
              .filter(node -> graph.into(node).size() <= 1 && graph.outOf(node).size() <= 1)
              .filter(node -> graph.into(node).stream().noneMatch(graph::leadsOn))
              .toList();
      boolean enough = ends.size() >= 2 && 10 * ends.size() >= graph.nodes().size();
      FreeFlowLoads.spread(enough ? ends : List.copyOf(graph.nodes()))
          .forEach(node -> graph.addZone(node, node));
    }
  }

  /** Builds on what the user has set, which may name a period, or a demand in place of this one. */
  public ScenarioSpec into(ScenarioSpec asked, Notes notes) {
    Network indexed = new Network(network);
    if (network.signals().isEmpty()) {
      notes.say("assumed: no signals, as the files give none; only capacities limit a junction");
    }
    Speeds.doubt(graph.streets().toList(), notes);
    ScenarioSpec spec =
        asked
            .with(ScenarioSpec::name, name)
            .with(network)
            .with(TrafficSpec::saturationHeadwayS, graph.headwayS())
            .with(TrafficSpec::takeTurns, true)
            .with(TrafficSpec::blockedLanesSleep, true)
            .with(SourceSpec::startTimeS, startS(asked))
            .with(SourceSpec::projection, projection)
            .with(DemandSpec::pattern, "listed")
            .with(DemandSpec::zones, graph.zones());
    if (asked.demand().file() != null) {
      return spec;
    }
    boolean madeUp = trips.total() == 0;
    double periodS = madeUp || asked.demand().period() != null ? HOUR_S : periodS(indexed, notes);
    TripTable table = madeUp ? madeUp(indexed, notes) : trips;
    return spec.with(ScenarioSpec::horizonS, (int) periodS + 2 * HOUR_S)
        .with(DemandSpec::synthetic, madeUp)
        .with(
            DemandSpec::matrices, List.of(new MatrixSpec(0, periodS, List.of(1.0), table.rows())));
  }

  /** One hour, or else the fewest in which the roads are no fuller than in a peak. */
  private double periodS(Network indexed, Notes notes) {
    FreeFlowLoads loads = new FreeFlowLoads(indexed, graph.zones(), trips);
    double neededS = trips.total() * graph.streets().mapToDouble(loads::meanS).sum();
    double offeredS =
        graph
            .streets()
            .mapToDouble(
                r -> r.timeS() * Math.min(r.capacityPerH(), 2 * Road.LANE_PER_H * r.lanes()))
            .sum();
    double use = offeredS == 0 ? 0 : neededS / offeredS;
    int hours = use <= MOST_USE ? 1 : (int) Math.min(24, Math.ceil(use / PEAK_USE));
    notes.say(
        "assumed: the trips leave evenly over %d h%s (or set demand.period)",
        hours,
        use == 0
            ? ""
            : ", %s need %d %% of all roads' capacity"
                .formatted(
                    hours == 1 ? "in which they" : "as in one they would", Math.round(100 * use)));
    return hours * (double) HOUR_S;
  }

  private TripTable madeUp(Network indexed, Notes notes) {
    List<ZoneSpec> zones = FreeFlowLoads.spread(graph.zones());
    FreeFlowLoads unit = new FreeFlowLoads(indexed, zones, between(zones, 1));
    if (unit.joined().isEmpty()) {
      throw new InputException("has no trips, and no way between two zones to make some up");
    }
    double busiestS = Math.max(graph.headwayS(), unit.busiestS(graph.headwayS()));
    double each = Math.ceil(1e4 * MADE_UP_USE * HOUR_S / busiestS) / 1e4;
    TripTable table = new TripTable();
    unit.joined().forEach(pair -> table.add(pair.get(0), pair.get(1), each));
    notes.say(
        "assumed: with no trips in the files, synthetic ones between %d zones fill the busiest link to %.0f %% for an hour",
        zones.size(), 100 * MADE_UP_USE);
    return table;
  }

  private static TripTable between(List<ZoneSpec> zones, double trips) {
    TripTable table = new TripTable();
    zones.forEach(from -> zones.forEach(to -> table.add(from.id(), to.id(), trips)));
    return table;
  }
}
