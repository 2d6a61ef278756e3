package org.holdgym.formats.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import org.holdgym.formats.osm.OsmMap.Node;
import org.holdgym.formats.osm.OsmMap.Way;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The service roads. They are no part of the network, but show where a car park joins it. */
final class Driveways {
  private static final double LONGEST_M = 400;

  /** A second way out counts if it is at most this much longer than the shortest. */
  private static final double DETOUR_M = 30;

  private final PublicStreets streets;
  private final Function<Node, Coordinate> place;
  private final Map<Node, List<Node>> neighbours = new HashMap<>();
  private final Nearby<Node> nearby = new Nearby<>();

  private record Reached(Node node, double distanceM) {}

  Driveways(OsmMap map, PublicStreets streets, Function<Node, Coordinate> place) {
    this.streets = streets;
    this.place = place;
    for (Way way : map.ways()) {
      for (List<Node> run : way.tags().isDriveway() ? way.runs() : List.<List<Node>>of()) {
        for (int i = 1; i < run.size(); i++) {
          join(run.get(i - 1), run.get(i));
          join(run.get(i), run.get(i - 1));
        }
      }
    }
  }

  private void join(Node from, Node to) {
    if (!neighbours.containsKey(from)) {
      nearby.add(new Envelope(place.apply(from)), from);
    }
    neighbours.computeIfAbsent(from, node -> new ArrayList<>(2)).add(to);
  }

  /** The nodes of streets that the driveways in or on an outline lead to, the nearest first. */
  List<Node> mouths(Outline outline) {
    Queue<Reached> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(Reached::distanceM).thenComparingLong(r -> r.node.id));
    nearby.around(outline.box(), 1).stream()
        .filter(node -> outline.distanceM(place.apply(node)) < 1)
        .forEach(node -> open.add(new Reached(node, 0)));
    Set<Node> seen = new HashSet<>();
    List<Node> mouths = new ArrayList<>();
    double limitM = LONGEST_M;
    while (!open.isEmpty() && open.element().distanceM <= limitM) {
      Reached at = open.remove();
      if (!seen.add(at.node)) {
        continue;
      }
      if (streets.passThrough(at.node)) {
        mouths.add(at.node);
        limitM = Math.min(limitM, at.distanceM + DETOUR_M);
      } else {
        for (Node next : neighbours.getOrDefault(at.node, List.of())) {
          open.add(new Reached(next, at.distanceM + at.node.distanceM(next)));
        }
      }
    }
    return mouths;
  }
}
