package org.holdgym.formats.gmns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.holdgym.formats.Notes;
import org.holdgym.formats.planning.Road;
import org.holdgym.formats.planning.RoadGraph;

/**
 * Finds the junctions that signals with no timing control. Maps often mark a signal at each stop
 * line, and draw the junction of a divided road as two or four nodes.
 */
final class SignalSites {
  /** A stop line is at most this far before the middle of its junction. */
  private static final double STOP_LINE_M = 40;

  /** Nodes of one junction are joined by links of at most this length. */
  private static final double INSIDE_M = 30;

  /** More nodes than this are a quarter of small blocks, and no single junction. */
  private static final int MOST_NODES = 8;

  private final RoadGraph graph;
  private final Map<String, Junction> junctions;

  private record Reached(String node, double metres) {}

  SignalSites(RoadGraph graph, Map<String, Junction> junctions) {
    this.graph = graph;
    this.junctions = junctions;
  }

  /** The nodes of each signal, given those that are marked as one and those that have a plan. */
  List<List<String>> find(Set<String> marked, Set<String> timed, Notes notes) {
    Set<String> owners = new HashSet<>();
    for (String node : junctions.keySet()) {
      if (marked.contains(node) && !timed.contains(node)) {
        String owner = crossingAhead(node).orElse(node);
        if (!owner.equals(node)) {
          notes.add("assumed: signals up to 40 m before a junction belong to it", node);
        }
        owners.add(owner);
      }
    }
    owners.removeAll(timed);
    List<List<String>> sites = new ArrayList<>();
    for (String node : junctions.keySet()) {
      if (owners.remove(node)) {
        List<String> site = takeNear(node, owners);
        if (site.size() > MOST_NODES) {
          site.forEach(own -> sites.add(List.of(own)));
          continue;
        }
        if (site.size() > 1) {
          notes.add("assumed: junctions with signals up to 30 m apart share one", node);
        }
        sites.add(site);
      }
    }
    return sites;
  }

  /** The node itself if it is a crossing, or else the nearest that traffic from it comes to. */
  private Optional<String> crossingAhead(String start) {
    Queue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::metres));
    Set<String> seen = new HashSet<>();
    open.add(new Reached(start, 0));
    while (!open.isEmpty() && open.element().metres <= STOP_LINE_M) {
      Reached at = open.remove();
      if (seen.add(at.node)) {
        if (isCrossing(at.node)) {
          return Optional.of(at.node);
        }
        graph.outOf(at.node).forEach(r -> open.add(new Reached(r.to(), at.metres + r.lengthM())));
      }
    }
    return Optional.empty();
  }

  private boolean isCrossing(String node) {
    Junction junction = junctions.get(node);
    return junction != null && junction.isCrossing();
  }

  /** A node, and those that short links join to it, which are taken out of {@code others}. */
  private List<String> takeNear(String start, Set<String> others) {
    List<String> site = new ArrayList<>(List.of(start));
    for (int i = 0; i < site.size(); i++) {
      String node = site.get(i);
      for (Road road :
          Stream.concat(graph.outOf(node).stream(), graph.into(node).stream()).toList()) {
        String far = road.from().equals(node) ? road.to() : road.from();
        if (road.lengthM() <= INSIDE_M && others.remove(far)) {
          site.add(far);
        }
      }
    }
    return site;
  }
}
