package org.holdgym.formats.gmns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.formats.matrices.Period;
import org.holdgym.formats.planning.RoadGraph;
import org.holdgym.formats.planning.TripTable;
import org.holdgym.io.Names;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.ZoneSpec;

/** The trips of demand.csv, and the nodes that its zones stand for. */
final class GmnsDemand {
  private static final Pattern PERIOD =
      Pattern.compile("\\b([01]\\d|2[0-3])([0-5]\\d)[_-]([01]\\d|2[0-4])([0-5]\\d)\\b");

  private GmnsDemand() {}

  /** Takes the period from DTALite's settings, if they name only one and the user names none. */
  static ScenarioSpec withPeriod(ScenarioSpec asked, GmnsTables tables) {
    List<String> periods =
        PERIOD
            .matcher(tables.text("settings"))
            .results()
            .map(MatchResult::group)
            .distinct()
            .limit(2)
            .toList();
    if (periods.size() != 1
        || Period.parse(periods.get(0)).isEmpty()
        || asked.demand().period() != null
        || asked.demand().file() != null) {
      return asked;
    }
    tables
        .notes()
        .say(
            "assumed: the trips leave evenly in the settings' period %s (or set demand.period)",
            periods.get(0));
    return asked.with(DemandSpec::period, periods.get(0));
  }

  /** Reads the trips, and adds the zones to the graph. */
  static TripTable read(GmnsTables tables, Map<String, GmnsNode> nodes, RoadGraph graph) {
    Map<String, List<GmnsNode>> zones = new LinkedHashMap<>();
    nodes.values().stream()
        .filter(node -> !node.zone().isEmpty())
        .forEach(node -> zones.computeIfAbsent(node.zone(), id -> new ArrayList<>()).add(node));
    TripTable trips = new TripTable();
    for (GmnsRow row : tables.rows("demand", "o_zone_id", "d_zone_id", "volume")) {
      if (!row.text("time_period").isEmpty()) {
        tables
            .notes()
            .say(
                "ignored: the column time_period of the demand; to keep it, name that file as demand.file");
      }
      double volume = row.number("volume", 0, 1e9);
      List<String> ends = List.of(row.id("o_zone_id"), row.id("d_zone_id"));
      for (String zone : ends) {
        if (volume > 0 && !zones.containsKey(zone) && !nodes.containsKey(zone)) {
          throw row.mistake(
              "zone " + Names.quote(zone) + " is neither the zone_id nor the node_id of a node");
        }
      }
      try {
        trips.add(ends.get(0), ends.get(1), volume);
      } catch (InputException e) {
        throw e.in(row.place());
      }
    }
    if (tables.has("demand") && trips.total() == 0) {
      throw new InputException(tables.file("demand") + ": lists no trips");
    }
    if (namesCentroids(trips.zones(), zones, nodes)) {
      if (trips.zones().stream()
          .anyMatch(
              zone -> !zones.getOrDefault(zone, List.of()).equals(List.of(nodes.get(zone))))) {
        tables.notes().say("assumed: a zone of the demand is the node with that node_id");
      }
      zones.keySet().retainAll(nodes.keySet());
      trips.zones().forEach(zone -> zones.put(zone, List.of()));
      zones.replaceAll((zone, own) -> List.of(nodes.get(zone)));
    }
    if (nodes.values().stream().allMatch(node -> node.zone().isEmpty())) {
      nodes.values().stream()
          .filter(GmnsNode::centroid)
          .forEach(node -> zones.putIfAbsent(node.id(), List.of(node)));
    }
    // Producers write 0 or -1 for no zone.
    zones
        .keySet()
        .removeIf(
            zone ->
                !trips.zones().contains(zone)
                    && (zone.matches("0|-1") || zones.size() > ZoneSpec.MAX_ZONES));
    zones.forEach((zone, own) -> add(zone, own, graph));
    for (String zone : trips.zones()) {
      if (!zones.containsKey(zone)) {
        tables.notes().add("left out: the trips of zones that no node has as its zone_id", zone);
        graph.addZone(zone, List.of());
      }
    }
    return trips;
  }

  /**
   * Whether zone 7 of the demand is node 7. It is so in files that give every node the zone that it
   * lies in and number the centroids as their zones, and in those with no zone_id at all.
   */
  private static boolean namesCentroids(
      Set<String> used, Map<String, List<GmnsNode>> zones, Map<String, GmnsNode> nodes) {
    List<String> known = used.stream().filter(zones::containsKey).toList();
    long namesakes =
        known.stream()
            .filter(zone -> nodes.containsKey(zone) && nodes.get(zone).zone().equals(zone))
            .count();
    return !used.isEmpty() && nodes.keySet().containsAll(used) && namesakes >= 0.9 * known.size();
  }

  private static void add(String zone, List<GmnsNode> all, RoadGraph graph) {
    List<GmnsNode> centroids = all.stream().filter(GmnsNode::centroid).toList();
    List<String> own = (centroids.isEmpty() ? all : centroids).stream().map(GmnsNode::id).toList();
    if (own.size() == 1) {
      graph.addZone(zone, own.get(0));
    } else {
      graph.addZone(zone, own);
    }
  }
}
