package org.holdgym.formats.osm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.holdgym.formats.osm.OsmMap.Node;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;

/** The ground that something covers, in the network's metres. It may be a single point. */
final class Outline {
  private final List<Node> nodes = new ArrayList<>();
  private final List<Coordinate[]> lines = new ArrayList<>();
  private final List<Coordinate[]> closed = new ArrayList<>();
  private final Envelope box = new Envelope();
  private double areaM2;

  /** The lines may be pieces of rings, in any order and direction. There is at least one. */
  Outline(List<List<Node>> outer, List<List<Node>> inner, Function<Node, Coordinate> place) {
    rings(outer).forEach(ring -> areaM2 += add(ring, place));
    rings(inner).forEach(ring -> areaM2 -= add(ring, place));
  }

  static Outline of(Node node, Function<Node, Coordinate> place) {
    return new Outline(List.of(List.of(node)), List.of(), place);
  }

  List<Node> nodes() {
    return nodes;
  }

  Envelope box() {
    return box;
  }

  /** Zero unless some line closes. */
  double areaM2() {
    return Math.max(0, areaM2);
  }

  /** Zero for a point inside, which one in a courtyard is not. */
  double distanceM(Coordinate point) {
    return closed.stream().filter(ring -> PointLocation.isInRing(point, ring)).count() % 2 == 1
        ? 0
        : lines.stream()
            .mapToDouble(line -> Distance.pointToSegmentString(point, line))
            .min()
            .orElseThrow();
  }

  /** Returns the area that the line encloses. */
  private double add(List<Node> line, Function<Node, Coordinate> place) {
    nodes.addAll(line);
    Coordinate[] points = line.stream().map(place).toArray(Coordinate[]::new);
    lines.add(points);
    box.expandToInclude(CoordinateArrays.envelope(points));
    if (!isClosed(line)) {
      return 0;
    }
    closed.add(points);
    return Area.ofRing(points);
  }

  /** Joins pieces at their ends: a-b-c and a-d-c make a-b-c-d-a. What does not close stays open. */
  private static List<List<Node>> rings(List<List<Node>> pieces) {
    Map<Node, List<Integer>> ending = new HashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      for (Node end : List.of(pieces.get(i).get(0), last(pieces.get(i)))) {
        ending.computeIfAbsent(end, node -> new ArrayList<>()).add(i);
      }
    }
    boolean[] used = new boolean[pieces.size()];
    List<List<Node>> rings = new ArrayList<>();
    for (int first = 0; first < pieces.size(); first++) {
      List<Node> ring = new ArrayList<>();
      for (int next = first; next >= 0 && !used[next]; ) {
        used[next] = true;
        List<Node> piece = new ArrayList<>(pieces.get(next));
        if (!ring.isEmpty() && !piece.get(0).equals(last(ring))) {
          Collections.reverse(piece);
        }
        ring.addAll(piece);
        List<Integer> onward =
            isClosed(ring) ? List.of() : ending.getOrDefault(last(ring), List.of());
        next = onward.stream().filter(i -> !used[i]).findFirst().orElse(-1);
      }
      if (!ring.isEmpty()) {
        rings.add(ring);
      }
    }
    return rings;
  }

  private static boolean isClosed(List<Node> line) {
    return line.get(0).equals(last(line));
  }

  private static Node last(List<Node> line) {
    return line.get(line.size() - 1);
  }
}
